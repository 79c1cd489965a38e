import type { Context } from "effect/Context"
import type { Exit } from "effect/Exit"
import type { Destination } from "../model/Destination.ts"
import type { NavigationError } from "../model/NavigationError.ts"
import type { Move } from "./move.ts"

export type Outcome = Exit<Destination, NavigationError>

/** Works out a move when its turn comes, from the entry that is then committed. It may throw a `NavigationError`. */
export type Plan = () => Move | undefined

/** A wish to move. It becomes an `Attempt` when its turn comes, and a background one may do so more than once. */
export interface Request {
  readonly plan: Plan
  /** The caller's services. */
  readonly context: Context<never>
  /** Absent when there is no caller. */
  reply?: ((outcome: Outcome) => void) | undefined
  /** Asked at its first turn: whether it lines up behind a pending move, rather than supersede it. */
  readonly waits?: (() => boolean) | undefined
  /** It never ends another move, and if another ends it, it lines up again. */
  readonly background?: boolean | undefined
  /** It edits the current entry, so other such requests may follow it. */
  readonly isWrite?: boolean
  /** The navigation under way whose hook made the request. */
  parent?: Attempt | undefined
  /** Redirects so far, counting the navigations that hooks began on the way here. */
  hops?: number
  /** The old page's finalizers may be waiting for the caller, so the caller must not wait for them. */
  isAwaited?: boolean
  /** The move's own handlers may wait for the caller, so the caller hears at the commit. */
  endsAtCommit?: boolean
  /** Its caller was interrupted, or a newer request stands in for it. */
  isAbandoned?: boolean
}

/** One navigation, from its first guard to its last handler. */
export interface Attempt {
  /** Changes with each redirect. */
  move: Move
  phase: "guarding" | "prompting" | "committing" | "handling" | "ended"
  /** The targets that guards have turned it away from. */
  readonly redirects: Array<Destination>
  /** The services of the guard that ran last, whose logger hears of a failure that has no caller. */
  context: Context<never>
  hops: number
  /** The blockers that have had their one prompt. */
  readonly asked: Array<unknown>
  /** Each is told once how it ended. */
  readonly listeners: Array<(outcome: Outcome) => void>
  /** Dropped at the end, or a slide show would keep every slide before it alive. */
  request: Request | undefined
  /** Adds to the services with which its hooks run. */
  adapt?: ((context: Context<never>) => Context<never>) | undefined
}

/** Watches navigations from outside. It is called as one begins, with the services of whoever began it. */
export type Observer = (attempt: Attempt) => (outcome: Outcome) => void

export const makeAttempt = (move: Move, context: Context<never>, request?: Request): Attempt => ({
  move,
  phase: "guarding",
  redirects: [],
  context,
  hops: request?.hops ?? 0,
  asked: [],
  listeners: [],
  request,
  adapt: undefined
})

export const isUndecided = ({ phase }: Attempt): boolean => phase === "guarding" || phase === "prompting"
