import * as Cause from "effect/Cause"
import type * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { NavigationOutcome } from "../model/Events.ts"
import { Cancelled, NavigationError } from "../model/NavigationError.ts"
import type { Navigation } from "../model/Service.ts"
import { errorOf } from "../rules/faults.ts"
import type { Attempt, Observer, Outcome } from "./attempt.ts"
import { internalsOf } from "./service.ts"

const died = (cause: Cause.Cause<unknown>) =>
  new NavigationError({
    reason: new Cancelled({ message: "A guard died. Its defect is the cause.", cause: Cause.squash(cause) })
  })

const describe = ({ move: { event: move, settings }, redirects }: Attempt, outcome?: Outcome): NavigationOutcome =>
  outcome?._tag === "Failure"
    ? { _tag: "Refused", move, redirects, error: errorOf(outcome.cause) ?? died(outcome.cause) }
    : { _tag: outcome && (!move.to.sameDocument || settings.document) ? "Left" : "Committed", move, redirects }

/** Calls `listener` once for each move that begins from now on: at its commit, before any handler, or as it fails. */
export const onOutcome = (
  navigation: Navigation,
  listener: (outcome: NavigationOutcome) => void
): Effect.Effect<void, never, Scope> => {
  const { engine, own } = internalsOf(navigation)
  return own(() => {
    const observe: Observer = (attempt) => {
      let isTold = false
      const tell = (outcome?: Outcome) => {
        stop()
        if (isTold || !engine.observers.has(observe)) return
        isTold = true
        listener(describe(attempt, outcome))
      }
      const stop = engine.changed.subscribe(() => attempt.phase === "handling" && tell())
      return tell
    }
    engine.observers.add(observe)
    return () => engine.observers.delete(observe)
  })
}
