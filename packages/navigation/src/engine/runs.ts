import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import type { Context } from "effect/Context"
import type { Fiber } from "effect/Fiber"
import { type Handler, type Occasion, occasionOf } from "./hooks.ts"

/** One handler's fiber for one commit, or without `handler`, the fiber that all guards of one move share. */
export interface Run extends Occasion {
  readonly handler?: Handler
  fiber?: Fiber<unknown, unknown>
  isInterrupted?: boolean
  /** It has let the event loop turn, so a move that it now asks for is not part of a loop. */
  hasPaused?: boolean
}

/** The hooks' fibers, each until its last finalizer has ended. */
export class Runs {
  readonly live: Array<Run> = []
  readonly #onEnd: () => void

  /** `onEnd` hears of each run that did not end at once. */
  constructor(onEnd: () => void) {
    this.#onEnd = onEnd
  }

  start<A, E>(run: Run, context: Context<never>, effect: Effect.Effect<A, E>, then: (exit: Exit<A, E>) => void): void {
    const { live } = this
    live.push(run)
    const fiber = Effect.runForkWith(context)(effect)
    const exit = fiber.pollUnsafe()
    if (exit) {
      // Runs start one at a time, each in a turn, so this is still the last.
      live.pop()
      return then(exit)
    }
    run.fiber = fiber
    fiber.currentDispatcher.scheduleTask(() => (run.hasPaused = true), 0)
    fiber.addObserver((exit) => {
      live.splice(live.indexOf(run), 1)
      then(exit)
      this.#onEnd()
    })
  }

  interrupt(test: (run: Run) => unknown): void {
    for (const run of this.live.filter(test)) {
      run.isInterrupted = true
      run.fiber?.interruptUnsafe()
    }
  }

  /** Waits for the finalizers of the interrupted runs that pass `test`. A hook never waits for itself. */
  ended(test: (run: Run) => unknown): Effect.Effect<void> {
    return Effect.withFiber(({ context }) =>
      Effect.callback((resume) => {
        const own = occasionOf(context)
        let left = 1
        const done = () => --left || resume(Effect.void)
        for (const run of this.live) {
          if (!run.isInterrupted || !run.fiber || run === own || !test(run)) continue
          left++
          run.fiber.addObserver(done)
        }
        done()
      })
    )
  }
}
