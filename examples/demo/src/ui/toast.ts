// Says why a move was refused. A click has no caller to catch the error, so this hears it from `outcomes`.
import { Effect, Stream } from "effect"
import * as Navigation from "effect-navigation"
import { explain } from "../guards.ts"
import { byId } from "./dom.ts"

const toast = (outcome: Navigation.NavigationOutcome) =>
  Effect.gen(function* () {
    // A refused deep link has a whole page to say so.
    const text = outcome._tag === "Refused" && outcome.move.trigger !== "start" && explain(outcome.error)
    if (!text) return
    yield* Effect.addFinalizer(() => Effect.sync(() => byId("toast").replaceChildren()))
    byId("toast").textContent = text
    yield* Effect.sleep("6 seconds")
  }).pipe(Effect.scoped)

/** The next outcome takes the toast away early. */
export const showToasts = Navigation.outcomes.pipe(
  Stream.switchMap((outcome) => Stream.fromEffect(toast(outcome))),
  Stream.runDrain,
  Effect.forkScoped({ startImmediately: true })
)
