import type { Destination } from "../model/Destination.ts"
import type { BeforeNavigationEvent, NavigationEvent, NavigationTrigger } from "../model/Events.ts"
import type { RedirectError } from "../model/Hooks.ts"
import type { HistoryMode, NavigateOptions, RedirectOptions } from "../model/Options.ts"
import { type Amend, type Backend, keepState, type Step } from "./backend.ts"
import { cloneState, makeEntry } from "../rules/entries.ts"
import { noSuchEntry } from "../rules/errors.ts"
import { isHashChange, isInside, resolveUrl, type Site, isWithinPage } from "../rules/url.ts"

// Planning a move changes nothing. These functions throw a `NavigationError` for one that cannot be made.

export interface MoveSettings extends NavigateOptions {
  /** For a link that has no element. */
  readonly trigger?: NavigationTrigger | undefined
  /** Only the guards run, unless they redirect: the handlers have drawn this entry already. */
  readonly keepsView?: boolean | undefined
  /** The key of the entry that a traversal was heading for when a guard sent it to another page. */
  readonly leavesAt?: string | undefined
  /** Has the last word on the entry's state, at the commit. */
  readonly amend?: Amend | undefined
  /** Steps to commit in place of the event's own. They must end on the entry that they are given. */
  readonly steps?: ((entry: Destination) => ReadonlyArray<Step>) | undefined
}

export interface Move {
  readonly event: BeforeNavigationEvent
  readonly settings: MoveSettings
}

/** These two fields are absent, rather than undefined, where they do not exist. */
const withSource = <Event extends object>(event: Event, { sourceElement, formData }: NavigateOptions): Event =>
  sourceElement || formData ? Object.assign(event, sourceElement && { sourceElement }, formData && { formData }) : event

export const handlerEvent = (
  { event, settings }: Move,
  destination: Destination,
  redirectedFrom: Destination | undefined
): NavigationEvent => {
  const { type, from, delta, info, trigger, hashChange, scroll } = event
  return withSource({ type, from, destination, delta, info, trigger, hashChange, scroll, redirectedFrom }, settings)
}

const planStep = ({ list }: Backend, { type, to, delta, trigger }: Step, settings: MoveSettings): Move => {
  const from = list.current
  const { info, scroll = "auto" } = settings
  const event = { type, from, to, delta, info, trigger, hashChange: isHashChange(from.url, to.url), scroll }
  return { event: withSource(event, settings), settings }
}

/** A push or a replace. `to` has a new key, which a replace gives up for that of the current entry. */
const planWrite = (backend: Backend, to: Destination, trigger: NavigationTrigger, settings: MoveSettings): Move => {
  const from = backend.list.current
  const { history = "auto" } = settings
  const step: Step =
    history === "replace" || (history === "auto" && to.url.href === from.url.href)
      ? { type: "replace", to: to.sameDocument ? { ...to, key: from.key } : to, delta: 0, trigger }
      : { type: "push", to, delta: 1, trigger }
  return planStep(backend, step, settings)
}

/** `settings.state` is already cloned. */
export const planVisit = (backend: Backend, url: URL, sameDocument: boolean, settings: MoveSettings): Move => {
  const from = backend.list.current
  const trigger = settings.trigger ?? (settings.formData ? "form" : settings.sourceElement ? "link" : "program")
  // As in a browser, a link within the page carries the state along.
  const inPage = trigger === "link" && isWithinPage(from.url, url)
  const carries = inPage && settings.state === undefined
  const to = makeEntry(backend.newId(), backend.newId(), url, carries ? from.state : settings.state, sameDocument)
  return planWrite(backend, to, trigger, carries ? { ...settings, amend: keepState } : settings)
}

const staysInPage = (site: Site, url: URL, { document, external }: RedirectOptions = {}): boolean =>
  !document && (!external || isInside(site, url))

export const planNavigate = (backend: Backend, site: Site, input: string | URL, settings: MoveSettings): Move => {
  const url = resolveUrl(site, backend.list.current.url, input, settings.external)
  return planVisit(backend, url, staysInPage(site, url, settings), settings)
}

/** There is nothing to do for a distance of 0. */
export const planTraverse = (backend: Backend, delta: number, settings: MoveSettings): Move | undefined => {
  const to = backend.list.items[backend.list.index + delta]
  if (!to || !Number.isInteger(delta)) throw noSuchEntry()
  return delta ? planStep(backend, { type: "traverse", to, delta, trigger: "program" }, settings) : undefined
}

export const planReload = (backend: Backend, trigger: NavigationTrigger, settings: MoveSettings): Move => {
  const from = backend.list.current
  const amend = settings.state === undefined ? keepState : undefined
  const to = amend ? from : { ...from, state: settings.state }
  return planStep(backend, { type: "reload", to, delta: 0, trigger }, { ...settings, amend })
}

/** A move that the backend reported. */
export const planReported = (backend: Backend, step: Step, settings: MoveSettings): Move =>
  planStep(backend, step, {
    ...settings,
    history: step.type === "replace" ? "replace" : "push",
    amend: step.type === "replace" ? keepState : undefined
  })

export const planRedirect = (backend: Backend, site: Site, move: Move, { url, options }: RedirectError): Move => {
  const { type, from, to, delta, trigger } = move.event
  const { amend } = move.settings
  const resolved = resolveUrl(site, from.url, url, options?.external)
  const inside = staysInPage(site, resolved, options)
  const keepsSlot = type === "traverse" && inside
  // A push keeps its key, by which a backend finds an entry that other code has already added.
  const key = keepsSlot || (type === "push" && inside) ? to.key : backend.newId()
  const target = makeEntry(key, backend.newId(), resolved, cloneState(options?.state), inside)
  const history: HistoryMode | undefined =
    trigger === "start" ? "replace" : (options?.history ?? (type === "reload" ? "replace" : move.settings.history))
  const settings: MoveSettings = {
    ...move.settings,
    info: options && "info" in options ? options.info : move.settings.info,
    history,
    document: false,
    keepsView: false,
    leavesAt: type === "traverse" ? to.key : move.settings.leavesAt,
    // A redirect has state of its own. Any other `amend` judges for itself whether it still applies.
    amend: amend === keepState ? undefined : amend,
    steps: undefined
  }
  return keepsSlot
    ? planStep(backend, { type, to: target, delta, trigger }, settings)
    : planWrite(backend, target, trigger, settings)
}
