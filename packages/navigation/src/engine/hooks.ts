import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import type * as Option from "effect/Option"
import type { BeforeNavigationEvent, NavigationEvent } from "../model/Events.ts"
import { type GuardError, isVerdict } from "../model/Hooks.ts"
import type { NavigationError } from "../model/NavigationError.ts"
import { cancelled, exitOf, redirectLoop } from "../rules/errors.ts"
import { errorOf } from "../rules/faults.ts"
import { MAX_REDIRECTS, type Site } from "../rules/url.ts"
import type { Attempt } from "./attempt.ts"
import type { Backend } from "./backend.ts"
import { planRedirect } from "./move.ts"

export interface Hook<Event> {
  readonly run: (event: Event, attempt: Attempt) => Effect.Effect<unknown, GuardError>
  readonly context: Context.Context<never>
  /** The app that registered it, against which its redirects resolve. */
  readonly site: Site
}

export interface Guard extends Hook<BeforeNavigationEvent> {
  /** Guards run by stage, and within a stage in the order they were added. The app's own have none, and run first. */
  readonly stage?: number
  hasWarned?: boolean
}

export type Handler = Hook<NavigationEvent>

/** Returns the way to remove it. */
export const addGuard = (guards: Set<Guard>, guard: Guard): (() => void) => {
  const later = [...guards].filter(({ stage = 0 }) => stage > (guard.stage ?? 0))
  for (const other of later) guards.delete(other)
  for (const next of [guard, ...later]) guards.add(next)
  return () => guards.delete(guard)
}

/** What a hook runs for. Once a prompt is `answered`, its navigation no longer waits for the hook. */
export interface Occasion {
  readonly attempt: Attempt
  readonly answered?: boolean
  /** The services of the guard that is running. */
  context?: Context.Context<never>
}

const HookOf = /*#__PURE__*/ Context.Service<never, Occasion>("effect-navigation/HookOf")

/** The services with which a hook runs for this navigation. */
export const forAttempt = (context: Context.Context<never>, occasion: Occasion): Context.Context<never> =>
  Context.add(occasion.attempt.adapt?.(context) ?? context, HookOf, occasion)

/** That of the hook which has these services, or forked the fiber that has them. */
export const occasionOf = (context: Context.Context<never>): Occasion | undefined => {
  const occasion = Context.getOrUndefined(context, HookOf)
  return occasion?.answered ? undefined : occasion
}

/** Anything but an Effect would end the fiber without unwinding it, and leave the move pending for good. */
export const expectEffect = <A extends Effect.Effect<unknown, unknown>>(result: A): A => {
  if (Effect.isEffect(result)) return result
  throw new TypeError("effect-navigation: a guard, handler or shouldBlock must return an Effect, such as Effect.void.")
}

const followUp = (result: unknown): Effect.Effect<unknown, GuardError> => {
  const option = result as Option.Option<unknown> | undefined
  return option?._tag === "Some" && Effect.isEffect(option.value)
    ? (option.value as Effect.Effect<unknown, GuardError>)
    : Effect.succeed(result)
}

export const runHook = <Event>(hook: Hook<Event>, event: Event, attempt: Attempt): Effect.Effect<unknown, GuardError> =>
  Effect.flatMap(
    Effect.suspend(() => expectEffect(hook.run(event, attempt))),
    followUp
  )

/** A slip must not open a door: a verdict that lacks its `yield*` counts, and `false` is pointed out. */
const runGuard = (guard: Guard, attempt: Attempt): Effect.Effect<unknown, GuardError> =>
  Effect.flatMap(runHook(guard, attempt.move.event, attempt), (result) => {
    if (isVerdict(result)) return result
    if (result !== false || guard.hasWarned) return Effect.void
    guard.hasWarned = true
    return Effect.logWarning("effect-navigation: a guard gave false, which allows the move. Use cancelNavigation.")
  })

/** Runs the guards in order, and again after each redirect. It leaves the final move in `attempt`. */
export const runGuards = /*#__PURE__*/ Effect.fnUntraced(function* (
  backend: Backend,
  guards: ReadonlySet<Guard>,
  attempt: Attempt,
  onRedirect: () => void,
  occasion: Occasion = { attempt }
): Effect.fn.Return<void, NavigationError> {
  if (attempt.hops > MAX_REDIRECTS) return yield* redirectLoop(attempt.move.event.to.url)
  let waiting = [...guards]
  for (let next = 0; next < waiting.length;) {
    const guard = waiting[next++]!
    const { move } = attempt
    // Late guards prepare a page, and a move that keeps the view has none to prepare.
    if (!guards.has(guard) || (guard.stage && move.settings.keepsView)) continue
    attempt.context = occasion.context = guard.context
    const exit = yield* Effect.exit(Effect.setContext(runGuard(guard, attempt), forAttempt(guard.context, occasion)))
    if (exit._tag === "Success") continue

    const error = errorOf(exit.cause)
    if (error?._tag === "CancelNavigation") return yield* cancelled()
    if (error?._tag !== "RedirectError") return yield* exit as Exit<never, NavigationError>
    if (++attempt.hops > MAX_REDIRECTS) return yield* redirectLoop(move.event.to.url)
    attempt.move = yield* exitOf(() => planRedirect(backend, guard.site, move, error))
    attempt.redirects.push(move.event.to)
    onRedirect()
    waiting = [...guards]
    next = 0
  }
})
