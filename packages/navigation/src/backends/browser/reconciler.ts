import * as Effect from "effect/Effect"
import type { Destination } from "../../model/Destination.ts"
import type { NavigationError } from "../../model/NavigationError.ts"
import { entryOfStep, type Host, isInStack, type Step } from "../../engine/backend.ts"
import { EntryList } from "../../rules/entries.ts"
import { noSuchEntry, superseded } from "../../rules/errors.ts"
import { listen, Timer } from "../../dom/dom.ts"
import type { Driver, DriverHost, Slot, Surroundings } from "./drivers/driver.ts"
import { Pacer, TRAVERSAL_DEADLINE } from "./pacer.ts"
import { makeAllowance, tryWrite, WRITE_INTERVAL } from "./writes.ts"

/** With a traversal's deadline between them, enough to outlast the ten seconds for which a browser throttles. */
const RESTORE_TRIES = 5

/** A move that began outside, and is neither committed nor undone. */
interface Drift {
  readonly slot: Slot
  readonly to: Destination
  readonly isPush: boolean
  readonly trigger: Step["trigger"]
}

/**
 * Keeps the browser where the app is.
 *
 * The app is on the `committed` slot. The browser may be elsewhere, because it does not wait for guards. Every
 * operation here starts from wherever the browser is and ends with the two in agreement, or reports a newer move.
 */
export class Reconciler {
  readonly driver: Driver
  readonly list = new EntryList([], 0)
  readonly #host: Host
  readonly #surroundings: Surroundings
  readonly #pacer = new Pacer()
  readonly #flushing = new Timer()
  readonly #mayWrite = makeAllowance()
  #committed: Slot
  #drift: Drift | undefined
  /** The latest drift that the browser has made. It outlasts a later traversal that the driver only holds. */
  #made: Drift | undefined
  #isBusy = false

  constructor(host: Host, surroundings: Surroundings, makeDriver: (host: DriverHost) => Driver) {
    this.#host = host
    this.#surroundings = surroundings
    const flushNow = () => this.#isBusy || this.#flush(true)
    surroundings.cleanups.push(() => {
      flushNow()
      this.#flushing.clear()
      this.#pacer.stop()
      this.#isBusy = true
    })
    this.driver = makeDriver({
      ...surroundings,
      moved: (type, slot, trigger) => this.#moved(type, slot, trigger),
      pruned: () => queueMicrotask(() => this.#pruned()),
      isBusy: () => this.#isBusy
    })
    // Firefox takes a write made this late, and then reloads the entry without it. So the driver saves its record first.
    surroundings.cleanups.push(listen(surroundings.window, "pagehide", flushNow))
    this.#committed = this.driver.current()
    this.#flush()
    this.#publish()
  }

  get isWriting(): boolean {
    return this.#flushing.isSet
  }

  commit(steps: ReadonlyArray<Step>): Effect.Effect<void, NavigationError> {
    return this.#operate(() => this.#takeSteps(steps))
  }

  /** Brings the browser back to the committed entry and writes what was put off, as before leaving the page. */
  align(): Effect.Effect<void, NavigationError> {
    return this.#operate(() => Effect.flatMap(this.#goHome(), () => this.#write(true)))
  }

  restore(): Effect.Effect<void> {
    return this.#operate(() => this.#insist())
  }

  update(entry: Destination): void {
    const { list } = this
    const before = list.current
    const slot = this.#slotOf(entry) ?? this.#committed
    slot.entry = entry
    const error = this.#isBusy ? undefined : this.#flush()
    list.set(list.index, error ? (slot.entry = before) : entry)
    if (error) throw error
  }

  #slotOf({ key }: Destination): Slot | undefined {
    return this.driver.slots().find((slot) => slot.entry.key === key)
  }

  #moved(type: "push" | "replace" | "traverse", slot: Slot, trigger: Drift["trigger"]): void {
    const isMade = slot === this.driver.current()
    if (isMade) {
      this.#pacer.holdOff()
      if (type === "traverse" && this.#pacer.arrived(slot)) return
    }
    // Rewriting the entry of a move that is pending does not change what kind of move it is.
    const earlier = type === "replace" && this.#made?.slot === slot && slot !== this.#committed ? this.#made : undefined
    const isPush = earlier?.isPush ?? type === "push"
    if (isPush) slot.entry = slot.shown
    const to = type === "traverse" ? slot.entry : slot.shown
    this.#drift = { slot, to, isPush, trigger: earlier?.trigger ?? trigger }
    if (isMade) this.#made = this.#drift
    if (this.#isBusy) this.#pacer.disturb()
    else this.#report(this.#drift)
  }

  #report({ slot, to, isPush, trigger }: Drift): void {
    if (slot === this.#committed) {
      this.#host.report({ type: to.id === slot.entry.id ? "traverse" : "replace", to, delta: 0, trigger })
    } else if (isPush) {
      this.#host.report({ type: "push", to, delta: 1, trigger })
    } else {
      const slots = this.driver.slots()
      const from = slots.includes(this.#committed) ? slots.indexOf(this.#committed) : slots.length
      this.#host.report({ type: "traverse", to, delta: slots.indexOf(slot) - from, trigger })
    }
  }

  #pruned(): void {
    if (this.#isBusy || this.#drift) return
    this.#publish()
    this.#host.changed()
  }

  #publish(): void {
    const slots = this.driver.slots()
    const entries = slots.map((slot) => slot.entry)
    if (slots.includes(this.#committed)) this.list.reset(entries, slots.indexOf(this.#committed))
  }

  #operate<E>(operation: () => Effect.Effect<void, E>): Effect.Effect<void, E> {
    return Effect.suspend(() => {
      this.#isBusy = true
      return Effect.flatMap(Effect.exit(operation()), (exit) => {
        const newer = this.#pacer.isDisturbed && this.#drift
        this.#isBusy = this.#pacer.isDisturbed = false
        if (exit._tag === "Success" || !this.#drift) this.#publish()
        if (newer) this.#report(newer)
        else if (this.#isStale) this.#flushLater(0)
        return exit
      })
    })
  }

  readonly #takeSteps = Effect.fnUntraced(function* (this: Reconciler, steps: ReadonlyArray<Step>) {
    const origin = this.#committed
    for (const step of steps) {
      const exit = yield* Effect.exit(this.#takeStep(step))
      if (exit._tag === "Success") continue
      this.#committed = origin
      origin.entry = this.list.current
      return yield* exit
    }
  })

  readonly #takeStep = Effect.fnUntraced(function* (this: Reconciler, step: Step) {
    const { type, to } = step
    const slot = isInStack(step) ? this.#slotOf(to) : undefined
    if (type === "traverse" && !slot) return yield* noSuchEntry()
    yield* slot ? this.#goTo(slot) : this.#goHome()

    const isPush = type === "push" && !slot
    const target = slot ?? this.#committed
    const keepsEntry = type === "traverse" && to.id === target.entry.id
    if (isPush || target.shown !== (keepsEntry ? target.entry : entryOfStep(step, this.list))) yield* this.#pacer.calm

    // Nothing waits from here on, so no `update` comes between.
    const entry = entryOfStep(step, this.list)
    if (isPush) {
      this.#mayWrite()
      const error = this.#flush(true) ?? tryWrite(this.#surroundings, this.driver, "pushState", entry)
      if (error) return yield* error
      this.#committed = this.driver.current()
    } else {
      const kept = target.entry
      this.#committed = target
      if (!keepsEntry) target.entry = entry
      const error = this.#flush()
      if (!error) return
      target.entry = kept
      return yield* error
    }
  })

  /** A refusal must hold, so this outlasts a throttle, and at worst shows the committed entry where the browser is. */
  readonly #insist = Effect.fnUntraced(function* (this: Reconciler) {
    const pacer = this.#pacer
    for (let tries = 1; ; tries++) {
      const next = Date.now() + TRAVERSAL_DEADLINE
      const exit = yield* Effect.exit(this.#goHome())
      if (exit._tag === "Success" || pacer.isDisturbed) break
      if (tries === RESTORE_TRIES) this.#adoptCurrentSlot()
      // Firefox fails at once while it throttles.
      else pacer.holdOff(next - Date.now())
      yield* Effect.exit(pacer.calm)
    }
    yield* Effect.exit(this.#write(false))
  })

  #adoptCurrentSlot(): void {
    const { newId } = this.#surroundings
    const lost = this.#committed
    this.#committed = this.driver.current()
    this.#committed.entry = lost.entry
    lost.entry = { ...lost.entry, key: newId(), id: newId() }
  }

  #goHome(): Effect.Effect<void, NavigationError> {
    // Other code pushed from an earlier entry while guards decided, and so dropped the committed one.
    if (this.driver.current() !== this.#committed && !this.driver.slots().includes(this.#committed)) {
      this.#adoptCurrentSlot()
    }
    return this.#goTo(this.#committed)
  }

  readonly #goTo = Effect.fnUntraced(function* (this: Reconciler, slot: Slot) {
    const { driver } = this
    const pacer = this.#pacer
    if (pacer.isDisturbed) return yield* superseded()
    if (driver.release?.(slot)) {
      pacer.holdOff()
      yield* pacer.calm
    }
    if (driver.current() !== slot) {
      yield* pacer.calmForTraversal()
      this.#flush(true)
      yield* pacer.traverse(driver, slot)
    }
    this.#drift = this.#made = undefined
  })

  get #isStale(): boolean {
    const slot = this.#committed
    return slot.entry !== slot.shown && slot === this.driver.current() && !this.#drift
  }

  #write(now: boolean): Effect.Effect<void, NavigationError> {
    return this.#isStale ? Effect.flatMap(this.#pacer.calm, () => this.#flush(now) ?? Effect.void) : Effect.void
  }

  /** Rewrites the committed slot if it is stale. Unless that must be `now`, the rate limit only puts it off. */
  #flush(now = false): NavigationError | undefined {
    if (!this.#isStale) return undefined
    const { isSettling } = this.#pacer
    let error: NavigationError | undefined
    if ((!isSettling && this.#mayWrite()) || now) {
      error = tryWrite(this.#surroundings, this.driver, "replaceState", this.#committed.entry)
      if (!error) this.#flushing.clear()
      if (error?.reason._tag !== "RateLimited") return error
    }
    this.#flushLater(isSettling ? 0 : WRITE_INTERVAL)
    return now ? error : undefined
  }

  #flushLater(millis: number): void {
    if (this.isWriting) return
    this.#flushing.set(millis, () => {
      // An operation that is under way schedules this again when it ends.
      const error = this.#isBusy ? undefined : this.#flush()
      if (error) {
        this.#committed.entry = this.#committed.shown
        this.#publish()
        this.#host.log(error)
      }
      this.#host.changed()
    })
  }
}
