import * as Effect from "effect/Effect"
import type { Destination } from "../model/Destination.ts"
import { logFault } from "../rules/faults.ts"
import type { Attempt } from "./attempt.ts"
import { forAttempt, type Handler, runHandler } from "./hooks.ts"
import { handlerEvent } from "./move.ts"
import type { Run, Runs } from "./runs.ts"

const isHandler = (run: Run) => run.handler

/**
 * The handlers' work for the latest commit.
 *
 * - `clearing`: the old page's handlers have been interrupted, and their finalizers have not ended.
 * - `starting`: the new ones are being called, one after the other.
 * - `drawing`: some have not ended.
 * - `drawn`: all have.
 * - `undrawn`: the entry has yet to be judged, or was refused.
 */
export type ViewState = "clearing" | "starting" | "drawing" | "drawn" | "undrawn"

/** Keeps the page that handlers draw on the committed entry. */
export class View {
  readonly handlers = new Set<Handler>()
  /** Until `start`, the page is as the server drew it. */
  state: ViewState = "drawn"
  /** The committed move, until its handlers have ended. */
  attempt: Attempt | undefined
  readonly #runs: Runs
  #onStart: (() => void) | undefined

  constructor(runs: Runs) {
    this.#runs = runs
  }

  /** Interrupts the handlers, and says whether the next ones must wait for their finalizers. */
  clear(): boolean {
    this.#runs.interrupt(isHandler)
    return this.#runs.live.some(isHandler)
  }

  /** Starts the handlers once the old ones are gone, and says whether they have ended. Call it within a turn. */
  advance(entry: Destination): boolean {
    const { attempt } = this
    if (!attempt || this.#runs.live.some(isHandler)) return false
    if (this.state === "clearing") this.#start(attempt, entry)
    return !this.#runs.live.some(isHandler)
  }

  /** Holds the pending move back until the last commit's handlers have started, so that they start for every commit. */
  readonly started: Effect.Effect<void> = Effect.callback((resume) => {
    this.#onStart = () => resume(Effect.void)
  })

  stopHolding(): void {
    const proceed = this.#onStart
    this.#onStart = undefined
    proceed?.()
  }

  #start(attempt: Attempt, entry: Destination): void {
    const event = handlerEvent(attempt.move, entry, attempt.redirects[0])
    this.state = "starting"
    // oxlint-disable-next-line unicorn/no-useless-spread -- a handler that another one adds has missed this commit
    for (const handler of [...this.handlers]) {
      if (!this.handlers.has(handler)) continue
      const run = { attempt, handler }
      this.#runs.start(run, forAttempt(handler.context, run), runHandler(handler, event, attempt), (exit) => {
        if (exit._tag === "Failure") logFault(handler.context, exit.cause)
      })
    }
    this.state = "drawing"
  }
}
