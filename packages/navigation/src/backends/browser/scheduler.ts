import * as Effect from "effect/Effect"
import type { NavigationError } from "../../model/NavigationError.ts"
import { refused, superseded } from "../../rules/errors.ts"
import { Timer } from "../../dom/dom.ts"
import type { Driver, Slot } from "./drivers/driver.ts"
import { explain } from "./writes.ts"

/** A traversal that is out of range, throttled or taken by a frame fires nothing. This is how long one may take. */
export const TRAVERSAL_DEADLINE = 3000

/** When the user moves during our traversal, ours may still be to come. This much quiet says that it is not. */
const QUIET_PERIOD = 200

/**
 * Firefox and WebKit may load the page again when the user's traversal crosses ours. So ours waits this long after the
 * user's last: more than a held key takes to repeat, and well under the time between two clicks.
 */
const PRESS_GAP = 70

interface PendingTraversal {
  readonly slot: Slot
  readonly end: (error?: NavigationError) => void
}

/**
 * Says when the browser may be called. Engines disagree about calls that overlap, so only one traversal of ours is
 * pending, and nothing is written during it or in the task that ends it.
 */
export class Scheduler {
  #pending: PendingTraversal | undefined
  #lastPress = 0
  #onReady: (() => void) | undefined
  readonly #deadline = new Timer()
  readonly #pause = new Timer()
  readonly #isOvertaken: () => boolean

  constructor(isOvertaken: () => boolean) {
    this.#isOvertaken = isOvertaken
  }

  /** Whether the browser has only just moved. Whoever moved it must first read back what it wrote. */
  get isPaused(): boolean {
    return this.#pause.isSet
  }

  /** Waits until the browser may be called. Fails `Superseded` if it moves meanwhile. */
  readonly ready: Effect.Effect<void, NavigationError> = Effect.callback((resume) => {
    const proceed = () => resume(this.#isOvertaken() ? superseded() : Effect.void)
    if (this.isPaused) this.#onReady = proceed
    else proceed()
  })

  pause(millis = 0): void {
    this.#pause.set(millis, () => {
      const next = this.#onReady
      this.#onReady = undefined
      next?.()
    })
  }

  /** The browser has traversed to this slot. If that was our doing, this gives the traversal, for the caller to end. */
  claim(slot: Slot): PendingTraversal | undefined {
    if (this.#pending?.slot === slot) return this.#pending
    this.#lastPress = Date.now()
    return undefined
  }

  /** A newer move has come, which the browser may have made in place of our traversal. */
  giveUpSoon(): void {
    if (this.#pending) this.#deadline.set(QUIET_PERIOD, () => this.#pending?.end(superseded()))
  }

  /** Like `ready`, and also keeps clear of the user's presses. */
  readyToTraverse(): Effect.Effect<void, NavigationError> {
    const sincePress = Math.abs(Date.now() - this.#lastPress)
    if (sincePress < PRESS_GAP) this.pause(PRESS_GAP - sincePress)
    return this.ready
  }

  traverse(driver: Driver, slot: Slot): Effect.Effect<void, NavigationError> {
    return Effect.callback((resume) => {
      const end = (error?: NavigationError) => {
        if (this.#pending?.end !== end) return
        this.#pending = undefined
        this.#deadline.clear()
        resume(error ?? Effect.void)
      }
      const fail = (error: unknown) => this.#isOvertaken() || end(explain(error))
      this.#pending = { slot, end }
      this.#deadline.set(TRAVERSAL_DEADLINE, () => end(refused()))
      try {
        driver.traverse(slot, fail)
      } catch (error) {
        fail(error)
      }
    })
  }

  stop(): void {
    this.#pause.clear()
  }
}
