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

/**
 * Times our calls around the browser's own moves. Engines disagree about calls that overlap, so only one traversal is
 * in flight, and nothing is written during it or in the task that ends it.
 */
export class Pacer {
  /** The browser moved in the middle of an operation, which must give way. */
  isDisturbed = false
  #flight: { readonly slot: Slot; readonly end: (error?: NavigationError) => void } | undefined
  #lastPress = 0
  #onCalm: (() => void) | undefined
  readonly #deadline = new Timer()
  readonly #settling = new Timer()

  /** Whether the browser has only just moved. Whoever moved it must first read back what it wrote. */
  get isSettling(): boolean {
    return this.#settling.isSet
  }

  /** Waits until the browser may be called. Fails `Superseded` if it moves meanwhile. */
  readonly calm: Effect.Effect<void, NavigationError> = Effect.callback((resume) => {
    const proceed = () => resume(this.isDisturbed ? superseded() : Effect.void)
    if (this.isSettling) this.#onCalm = proceed
    else proceed()
  })

  holdOff(millis = 0): void {
    this.#settling.set(millis, () => {
      const next = this.#onCalm
      this.#onCalm = undefined
      next?.()
    })
  }

  /** The browser has traversed to this slot. Returns whether that was our doing. */
  arrived(slot: Slot): boolean {
    const flight = this.#flight
    if (flight?.slot !== slot) {
      this.#lastPress = Date.now()
      return false
    }
    this.isDisturbed = false
    flight.end()
    return true
  }

  disturb(): void {
    this.isDisturbed = true
    if (this.#flight) this.#deadline.set(QUIET_PERIOD, () => this.#flight?.end(superseded()))
  }

  /** Like `calm`, and also keeps clear of the user's presses. */
  calmForTraversal(): Effect.Effect<void, NavigationError> {
    const sincePress = Math.abs(Date.now() - this.#lastPress)
    this.#lastPress = 0
    if (sincePress < PRESS_GAP) this.holdOff(PRESS_GAP - sincePress)
    return this.calm
  }

  traverse(driver: Driver, slot: Slot): Effect.Effect<void, NavigationError> {
    return Effect.callback((resume) => {
      const end = (error?: NavigationError) => {
        if (this.#flight?.end !== end) return
        this.#flight = undefined
        this.#deadline.clear()
        resume(error ?? Effect.void)
      }
      const fail = (error: unknown) => this.isDisturbed || end(explain(error))
      this.#flight = { slot, end }
      this.#deadline.set(TRAVERSAL_DEADLINE, () => end(refused()))
      try {
        driver.traverse(slot, fail)
      } catch (error) {
        fail(error)
      }
    })
  }

  stop(): void {
    this.#settling.clear()
  }
}
