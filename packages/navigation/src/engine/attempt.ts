import type { Context } from "effect/Context"
import type { Exit } from "effect/Exit"
import type { Fiber } from "effect/Fiber"
import type { Destination } from "../model/Destination.ts"
import type { NavigationError } from "../model/NavigationError.ts"
import type { Move } from "./move.ts"

export type Outcome = Exit<Destination, NavigationError>

/** One navigation, from its first guard to its last handler. */
export interface Attempt {
  /** Changes with each redirect. */
  move: Move
  phase: "guarding" | "prompting" | "committing" | "handling"
  /** The targets that guards have turned it away from. */
  readonly redirects: Array<Destination>
  /** The services of the guard that ran last, whose logger hears of a failure that has no caller. */
  context: Context<never>
  /** Redirects so far, counting the navigations that guards began on the way here. */
  hops: number
  /** The blockers that have had their one prompt. */
  readonly asked: Array<unknown>
  /** Its own fiber and its handlers'. A later navigation interrupts them. */
  readonly fibers: Array<Fiber<unknown, unknown>>
  /** The caller and the observers. Each is told once. */
  readonly waiting: Array<(outcome: Outcome) => void>
}

/** Watches navigations from outside. It is called as one begins, with the services of whoever began it. */
export type Observer = (attempt: Attempt) => (outcome: Outcome) => void

export const makeAttempt = (move: Move, context: Context<never>, hops = 0): Attempt => ({
  move,
  phase: "guarding",
  redirects: [],
  context,
  hops,
  asked: [],
  fibers: [],
  waiting: []
})
