// The engine as a fiber meets it: asking for a move, giving up on one, and waiting for rest.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Fiber } from "effect/Fiber"
import type { Destination } from "../model/Destination.ts"
import type { NavigationError } from "../model/NavigationError.ts"
import { cancelled } from "../rules/errors.ts"
import { logFault, wasInterruptedBy } from "../rules/faults.ts"
import { isUndecided, type Outcome, type Plan, type Request } from "./attempt.ts"
import type { Engine } from "./engine.ts"
import { occasionOf } from "./hooks.ts"
import type { Run } from "./runs.ts"

/** Fills in a request from work that is no hook's own, and says whether it is refused. `withRole` provides it. */
export const Sponsor = /*#__PURE__*/ Context.Service<never, (engine: Engine, request: Request) => boolean>(
  "effect-navigation/Sponsor"
)

/** Sends a request for `fiber`, with what the engine must know if that fiber belongs to a hook. */
export const sendFrom = (engine: Engine, fiber: Fiber<unknown, unknown>, request: Request): void => {
  const run = occasionOf(fiber.context) as Run | undefined
  // Finalizers cannot be interrupted, which tells them apart even where they have the services of no hook.
  request.isAwaited = (fiber as { readonly interruptible?: boolean }).interruptible === false
  if (Context.getOrUndefined(fiber.context, Sponsor)?.(engine, request)) return request.reply?.(Exit.fail(cancelled()))
  if (run) {
    const { attempt } = run
    // A guard that is only being asked must not move the app. To navigate is its way of saying no.
    if (attempt.move.event.prefetch && isUndecided(attempt)) return request.reply?.(Exit.fail(cancelled()))
    const isHandling = !!run.handler && engine.runs.live.includes(run)
    request.isAwaited ||= isHandling
    if (attempt === engine.pending || attempt === engine.view.attempt) {
      request.parent = attempt
      // A hook that navigates is as good as a redirect, and can loop in the same way.
      if (isUndecided(attempt) || (isHandling && !run.hasPaused)) request.hops = attempt.hops + 1
    }
  }
  engine.send(request)
}

const always = () => true

/** Gives up a request whose caller is being interrupted, and waits for its guard's finalizers. */
const abandon = (engine: Engine, request: Request): Effect.Effect<void> =>
  // Letting the interruption through again is the way to learn who sent it. A guard that did is not waited for.
  Effect.onExit(Effect.interruptible(Effect.void), (exit) => {
    if (exit._tag === "Success") return Effect.void
    request.reply = (outcome) => outcome._tag === "Failure" && logFault(request.context, outcome.cause)
    // A hook that navigates is interrupted by that very navigation, which must go on without it.
    if (request.parent) return Effect.void
    request.isAbandoned = true
    const { pending, runs } = engine
    if (pending?.request !== request) return Effect.void
    runs.interrupt(({ attempt }) => attempt === pending)
    return runs.ended(({ attempt, fiber }) => attempt === pending && !wasInterruptedBy(exit, fiber!.id))
  })

/** Navigates for a caller, who hears how it went. Interrupting the caller before the commit abandons the move. */
export const submit = (
  engine: Engine,
  fiber: Fiber<unknown, unknown>,
  plan: Plan,
  background?: boolean
): Effect.Effect<Destination, NavigationError> =>
  Effect.callback((resume) => {
    let isAnswered = false
    const reply = (outcome: Outcome) => {
      isAnswered = true
      resume(outcome)
    }
    const waits = background ? always : undefined
    const request: Request = { plan, context: fiber.context, reply, background, waits, isAwaited: false }
    sendFrom(engine, fiber, request)
    return isAnswered ? undefined : abandon(engine, request)
  })

/** Waits until the backend has done all that it was asked, and `isBusy` says no. */
export const waitForRest = (engine: Engine, isBusy: () => unknown): Effect.Effect<void> =>
  Effect.callback((resume) => {
    const check = () => {
      if (isBusy() || !engine.turns.isResting || engine.backend.isWriting?.()) return
      stop()
      resume(Effect.void)
    }
    const stop = engine.rested.subscribe(check)
    check()
    return Effect.sync(stop)
  })
