// The two ways in which a request's engine differs from a page's.
import type * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { BeforeNavigationEvent, GuardError, Navigation } from "../../index.ts"
import { internalsOf } from "../service.ts"

/** Nobody on a server can answer a blocker, so a move that it held would hold the request for ever. */
export const ignoreBlockers = (navigation: Navigation): void => {
  internalsOf(navigation).engine.observers.add((attempt) => {
    attempt.move = { ...attempt.move, settings: { ...attempt.move.settings, ignoreBlockers: true } }
    return () => {}
  })
}

/** Adds a guard that runs after all the others, even those that are added later. */
export const addLastGuard = (
  navigation: Navigation,
  run: (event: BeforeNavigationEvent) => Effect.Effect<unknown, GuardError>
): Effect.Effect<void, never, Scope> => {
  const { engine, site, own } = internalsOf(navigation)
  return own((context) => {
    const guard = { run, context, site }
    // The engine announces a move, and each redirect, just before it lists the guards.
    const stop = engine.changed.subscribe(() => {
      engine.guards.delete(guard)
      engine.guards.add(guard)
    })
    return () => {
      stop()
      engine.guards.delete(guard)
    }
  })
}
