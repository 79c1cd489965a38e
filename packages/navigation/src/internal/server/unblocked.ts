import type { Navigation } from "../../index.ts"
import { internalsOf } from "../service.ts"

/** Nobody on a server can answer a blocker, so a move that it held would hold the request for ever. */
export const ignoreBlockers = (navigation: Navigation): void => {
  internalsOf(navigation).engine.observers.add((attempt) => {
    attempt.move = { ...attempt.move, settings: { ...attempt.move.settings, ignoreBlockers: true } }
    return () => {}
  })
}
