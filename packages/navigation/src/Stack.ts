/** The app's entries as a stack: looking back, going back, and reshaping it. Handlers hear only of the final result. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import {
  type BackOptions,
  CurrentEntry,
  type Destination,
  Entries,
  type MoveOptions,
  navigate,
  Navigation,
  NavigationError,
  NoSuchEntry,
  Refused,
  traverseTo,
  type Value
} from "./index.ts"
import { type Backend, keepState, type Step } from "./internal/backend.ts"
import { planReload } from "./internal/engine/move.ts"
import { cloneState, makeEntry } from "./internal/entries.ts"
import { exitOf } from "./internal/errors.ts"
import { isSameList } from "./internal/searchParams/query.ts"
import { withSticky } from "./internal/searchParams/sticky.ts"
import { internalsOf } from "./internal/service.ts"
import { pathOf, resolveUrl, type Site } from "./internal/url.ts"
import { SourceKey } from "./model/Value.ts"

type Operation = Effect.Effect<Destination, NavigationError, Navigation>

/** A URL as for `navigate`, or a test. Only the parameters and the fragment that the URL has must match. */
export type Target = string | URL | ((entry: Destination) => boolean)

const depthSource = /*#__PURE__*/ Effect.gen(function* () {
  const { get: entries, subscribe } = yield* Entries[SourceKey]
  const { get: current } = yield* CurrentEntry[SourceKey]
  return { get: () => entries().lastIndexOf(current()), subscribe }
})

/** How many of the app's entries lie before the current one: 0 on the first. */
export const depth: Value<number, Navigation> = /*#__PURE__*/ Object.assign(
  /*#__PURE__*/ Effect.map(depthSource, ({ get }) => get()),
  { [SourceKey]: depthSource }
)

const earlierEntries = /*#__PURE__*/ Effect.zipWith(Entries, depth, (entries, count) => entries.slice(0, count))

/** Compares paths in the app, in which the base with and without its slash are the same. */
const matches = (site: Site, wanted: URL, url: URL): boolean => {
  const [a, b] = [wanted, url].map((it) => pathOf(site, it).split(/[?#]/, 1)[0])
  const hasValues = (name: string) => isSameList(wanted.searchParams.getAll(name), url.searchParams.getAll(name))
  return a === b && [...wanted.searchParams.keys()].every(hasValues) && (!wanted.hash || wanted.hash === url.hash)
}

/** The nearest earlier entry that matches. It fails only for a URL that `navigate` would not take. */
export const findBack: (target: Target) => Effect.Effect<Option.Option<Destination>, NavigationError, Navigation> =
  /*#__PURE__*/ Effect.fnUntraced(function* (target: Target) {
    const earlier = yield* earlierEntries
    if (typeof target === "function") return Option.fromUndefinedOr(earlier.findLast((entry) => target(entry)))
    const { site } = internalsOf(yield* Navigation)
    const current = yield* CurrentEntry
    const wanted = yield* exitOf(() => resolveUrl(site, current.url, target))
    return Option.fromUndefinedOr(earlier.findLast(({ url }) => matches(site, wanted, url)))
  })

/** Goes to the entry that `findBack` gives, in one traversal. With none, it takes `fallback` or fails `NoSuchEntry`. */
export const backTo = (target: Target, { fallback, ...options }: BackOptions = {}): Operation =>
  Effect.flatMap(findBack(target), (found) => {
    if (Option.isSome(found)) return traverseTo(found.value.key, options)
    if (fallback !== undefined) return navigate(fallback, { ...options, history: "replace" })
    const message = "No earlier entry matches. Check with findBack, or give backTo a fallback."
    return Effect.fail(new NavigationError({ reason: new NoSuchEntry({ message }) }))
  })

/** Goes to the app's first entry, whatever its URL, in one traversal. There, it does nothing. */
export const home = (options?: MoveOptions): Operation =>
  Effect.flatMap(Entries, (entries) => traverseTo(entries[0]!.key, options))

/**
 * Takes the step that `plan` gives and pushes the current entry again, which keeps its key, id and state.
 * To guards and handlers, the two are one reload. Blockers are not asked, since the user stays where they are.
 */
const pushAgainAfter = (
  plan: (backend: Backend, navigation: Navigation) => (() => Step) | undefined,
  info: unknown
): Operation =>
  Navigation.use((navigation) => {
    const { engine, submit } = internalsOf(navigation)
    return submit(() => {
      const first = plan(engine.backend, navigation)
      if (!first) return undefined
      return planReload(engine.backend, "program", {
        info,
        ignoreBlockers: true,
        steps: (entry) => [first(), { type: "push", to: entry, delta: 1, trigger: "program", amend: keepState }]
      })
    })
  })

/**
 * Drops the entries after the current one, so that Forward cannot lead back into a finished wizard.
 * Guards and handlers see one `reload`, or nothing when there is nothing to drop.
 *
 * Browsers drop entries only for a push, so on the app's first entry it fails `Refused`, in memory too.
 */
export const cut = (options?: Pick<MoveOptions, "info">): Operation =>
  pushAgainAfter(({ list }) => {
    if (list.index === list.items.length - 1) return undefined
    if (list.index === 0) {
      const message = "No browser can drop the entries after the app's first one. Push an entry, which drops them."
      throw new NavigationError({ reason: new Refused({ message }) })
    }
    return () => ({ type: "traverse", to: list.items[list.index - 1]!, delta: -1, trigger: "program" })
  }, options?.info)

/**
 * Gives a deep link an entry to go back to, by putting `url` before the app's first entry. It does nothing on a later
 * entry, or where the current one matches `url`. Guards and handlers see one `reload`, and meet the parent on Back.
 *
 * Run it after `start`. Like any push, it drops the forward entries.
 */
export const ensureParent = (
  url: string | URL,
  options?: Pick<MoveOptions, "info"> & { readonly state?: unknown }
): Operation =>
  Effect.flatMap(
    Effect.suspend(() => exitOf(() => cloneState(options?.state))),
    (state) =>
      pushAgainAfter(({ list, newId }, navigation) => {
        const { site } = internalsOf(navigation)
        const parent = resolveUrl(site, list.current.url, url)
        if (list.index > 0 || matches(site, parent, list.current.url)) return undefined
        return () => ({
          type: "replace",
          to: makeEntry(newId(), newId(), withSticky(navigation, list.current.url, parent), state),
          delta: 0,
          trigger: "program"
        })
      }, options?.info)
  )

/**
 * Waits until an entry has left the stack, to free what was cached for it. Fork it in a scope.
 * Given an entry, a replace ends the wait too. Given a `key`, it lasts as long as the slot does.
 */
export const whenDisposed = (entry: Destination | string): Effect.Effect<void, never, Navigation> =>
  Effect.flatMap(Entries[SourceKey], ({ get, subscribe }) =>
    Effect.callback((resume) => {
      const check = () => {
        if (get().some(({ key, id }) => (Predicate.isString(entry) ? key === entry : id === entry.id))) return
        stop()
        resume(Effect.void)
      }
      const stop = subscribe(check)
      check()
      return Effect.sync(stop)
    })
  )
