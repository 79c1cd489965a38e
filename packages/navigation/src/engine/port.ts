// All that a module may ask of the engine beyond the public API. Each function is dropped from an app that lacks it.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { Scope } from "effect/Scope"
import type { Destination } from "../model/Destination.ts"
import type { BeforeNavigationEvent } from "../model/Events.ts"
import type { GuardError } from "../model/Hooks.ts"
import type { NavigationError } from "../model/NavigationError.ts"
import type { PageOptions } from "../model/Options.ts"
import type { Navigation } from "../model/Service.ts"
import { makeEntry } from "../rules/entries.ts"
import { exitOf } from "../rules/errors.ts"
import type { Site } from "../rules/url.ts"
import { makeAttempt } from "./attempt.ts"
import { keepState, type Step } from "./backend.ts"
import { addGuard, runGuards } from "./hooks.ts"
import { planNavigate, planReload } from "./move.ts"
import { internalsOf } from "./service.ts"

export { type Role, withRole } from "./roles.ts"
export { onOutcome } from "./outcomes.ts"
export { connectRouter, routerStateOf } from "./router.ts"
export type { Draft, Edit, WriteOptions } from "./writes/batch.ts"
export { rewrite, rewriteTarget } from "./writes/queue.ts"

/** Where the layer's app lives. */
export const siteOf = (navigation: Navigation): Site => internalsOf(navigation).site

/** The layer's `scroll` and `focusReset`. */
export const defaultsOf = (navigation: Navigation): PageOptions => internalsOf(navigation).defaults ?? {}

/**
 * What comes after the app's guards and blockers, in this order.
 *
 * - `send` asks a server, whose answer may still refuse or redirect, as for a form.
 * - `exit` may take an agreed move out of the app, as a server does with a redirect.
 * - `load` fetches what the next page needs.
 * - `capture` may freeze the page, as for a view transition.
 */
const stages = ["send", "exit", "load", "capture"] as const

/** Adds a guard that runs only once all of the app's have agreed, even those that are added later. */
export const addLateGuard = <R>(
  navigation: Navigation,
  stage: (typeof stages)[number],
  run: (event: BeforeNavigationEvent) => Effect.Effect<unknown, GuardError, R>
): Effect.Effect<void, never, R | Scope> => {
  const { engine, site, own } = internalsOf(navigation)
  return own((context) =>
    addGuard(engine.guards, {
      run: (event) => run(event) as Effect.Effect<unknown, GuardError>,
      context,
      site,
      stage: stages.indexOf(stage) + 1
    })
  )
}

/** `askGuards`, in the caller's own fiber. */
export const askGuardsHere = /*#__PURE__*/ Effect.fnUntraced(function* (
  navigation: Navigation,
  url: string | URL
): Effect.fn.Return<Destination, NavigationError> {
  const { engine, site } = internalsOf(navigation)
  const move = yield* exitOf(() => planNavigate(engine.backend, site, url, { history: "push", ignoreBlockers: true }))
  const attempt = makeAttempt(move, Context.empty())
  const mark = () => Object.assign(attempt.move.event, { prefetch: true })
  mark()
  const verdict = yield* Effect.exit(runGuards(engine.backend, engine.guards, attempt, mark))
  // What a guard has forked may navigate from now on.
  attempt.phase = "ended"
  yield* verdict
  return attempt.move.event.to
})

/**
 * Asks the app's guards about a URL, as for a push, without moving. Their event has `prefetch`. No blocker or late
 * guard runs, and `Transition` does not change. It gives the target that redirects lead to, or fails as the move would.
 */
export const askGuards = (navigation: Navigation, url: string | URL): Effect.Effect<Destination, NavigationError> =>
  // Guards may tell one move from another by its fiber.
  Effect.flatMap(Effect.forkChild(askGuardsHere(navigation, url), { startImmediately: true }), Fiber.join)

/** Warns before the page closes whenever `shouldWarn` says so. Returns the way to stop, where there is a page. */
export const onUnload = (navigation: Navigation, shouldWarn: () => boolean): (() => void) | undefined =>
  internalsOf(navigation).engine.backend.onUnload?.(shouldWarn)

/** From now on, no move waits for a blocker. */
export const ignoreBlockers = (navigation: Navigation): void => {
  internalsOf(navigation).engine.observers.add((attempt) => {
    attempt.move = { ...attempt.move, settings: { ...attempt.move.settings, ignoreBlockers: true } }
    return () => {}
  })
}

/** Step back one entry, or put a new entry in the current one's slot. */
export type Restacking = "back" | { readonly url: URL; readonly state: unknown }

/**
 * Takes the step that `plan` gives when its turn comes, if any, and pushes the current entry again with its key, id and
 * state. To guards and handlers, the two are one reload. Blockers are not asked, since the user stays where they are.
 * `plan` may throw a `NavigationError`.
 */
export const pushAgainAfter = (
  navigation: Navigation,
  plan: (entries: ReadonlyArray<Destination>, index: number) => Restacking | undefined,
  info: unknown
): Effect.Effect<Destination, NavigationError> => {
  const { engine, submit } = internalsOf(navigation)
  const { list, newId } = engine.backend
  const trigger = "program"
  const stepOf = (first: Restacking): Step =>
    first === "back"
      ? { type: "traverse", to: list.items[list.index - 1]!, delta: -1, trigger }
      : { type: "replace", to: makeEntry(newId(), newId(), first.url, first.state), delta: 0, trigger }
  return submit(() => {
    const first = plan(list.items, list.index)
    return (
      first &&
      planReload(engine.backend, trigger, {
        info,
        ignoreBlockers: true,
        steps: (to) => [stepOf(first), { type: "push", to, delta: 1, trigger, amend: keepState }]
      })
    )
  })
}

/** Whether the pending move is one of `pushAgainAfter`, which reads as a reload but asks for no new content. */
export const isRestacking = (navigation: Navigation): boolean =>
  !!internalsOf(navigation).engine.pending?.move.settings.steps

const keptNames = /*#__PURE__*/ new WeakMap<Navigation, Set<ReadonlyArray<string>>>()

/** Says, until the scope closes, that every new entry keeps these query parameters. */
export const keepParameters = (navigation: Navigation, names: Iterable<string>): Effect.Effect<void, never, Scope> =>
  internalsOf(navigation).own(() => {
    const calls = keptNames.get(navigation) ?? new Set()
    const mine = [...names]
    keptNames.set(navigation, calls.add(mine))
    return () => calls.delete(mine)
  })

/** The names that `keepParameters` was given. */
export const keptParameters = (navigation: Navigation): ReadonlyArray<string> => [
  ...new Set([...(keptNames.get(navigation) ?? [])].flat())
]
