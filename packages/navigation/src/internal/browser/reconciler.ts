import * as Effect from "effect/Effect"
import type { Destination } from "../../model/Destination.ts"
import type { NavigationError } from "../../model/NavigationError.ts"
import { type Host, isInStack, type Step } from "../backend.ts"
import { EntryList } from "../entries.ts"
import { noSuchEntry, refused, superseded } from "../errors.ts"
import { listen, Timer } from "./dom.ts"
import type { Driver, DriverHost, Slot } from "./driver.ts"
import { explain, makeAllowance, tryWrite, WRITE_INTERVAL } from "./writes.ts"

/** A traversal that is out of range, throttled or taken by a frame fires nothing. This is how long one may take. */
const TRAVERSAL_DEADLINE = 3000
/** When the user moves during our traversal, ours may still be to come. This much quiet says that it is not. */
const QUIET_PERIOD = 200
/**
 * Firefox and WebKit may load the page again when the user's traversal crosses ours. So ours waits this long after the
 * user's last: more than a held key takes to repeat, and well under the time between two clicks.
 */
const PRESS_GAP = 70
/** Enough to outlast the ten seconds for which a browser throttles. */
const RESTORE_TRIES = 4

/** A move that began outside, and is neither committed nor undone. */
interface Drift {
  readonly slot: Slot
  readonly to: Destination
  readonly isPush: boolean
  readonly trigger: Step["trigger"]
}

export type Surroundings = Omit<DriverHost, "moved" | "pruned" | "isBusy">

/**
 * Keeps the browser where the app is.
 *
 * The app is on the `committed` slot. The browser may be elsewhere, because it does not wait for guards. Every
 * operation here starts from wherever the browser is and ends with the two in agreement, or reports a newer move.
 * Engines disagree about overlapping calls, so only one traversal is in flight, with no write during it.
 */
export class Reconciler {
  readonly driver: Driver
  readonly list: EntryList
  private readonly host: Host
  private readonly surroundings: Surroundings
  private committed: Slot
  private drift: Drift | undefined
  /** `disturbed`: the browser moved in the middle of an operation, which must give way. */
  private status: "resting" | "working" | "disturbed" = "resting"
  private flight: { readonly slot: Slot; readonly end: (error?: NavigationError) => void } | undefined
  private readonly deadline = new Timer()
  /** Set until the task in which the browser moved is over. Whoever moved it must first read back what it wrote. */
  private readonly cooling = new Timer()
  private lastPress = 0
  private onCool: (() => void) | undefined
  private readonly flushing = new Timer()
  private readonly mayWrite = makeAllowance()

  constructor(host: Host, surroundings: Surroundings, makeDriver: (host: DriverHost) => Driver) {
    this.host = host
    this.surroundings = surroundings
    const flushNow = () => this.status === "resting" && this.flush(true)
    // Before the driver's own listener, which saves what this writes.
    surroundings.cleanups.push(listen(surroundings.window, "pagehide", flushNow), flushNow)
    this.driver = makeDriver({
      ...surroundings,
      moved: (type, slot, trigger) => this.moved(type, slot, trigger),
      pruned: () => queueMicrotask(() => this.pruned()),
      isBusy: () => this.status !== "resting"
    })
    surroundings.cleanups.push(() => {
      this.flushing.clear()
      this.cooling.clear()
      this.status = "working"
    })
    this.committed = this.driver.current()
    this.list = new EntryList([], 0)
    this.flush()
    this.publish()
  }

  get isWriting(): boolean {
    return this.flushing.isSet
  }

  commit(steps: ReadonlyArray<Step>): Effect.Effect<void, NavigationError> {
    return this.operate(this.takeSteps(steps))
  }

  /** Brings the browser back to the committed entry and writes what was put off, as before leaving the page. */
  readonly align: Effect.Effect<void, NavigationError> = Effect.suspend(() =>
    this.operate(Effect.flatMap(this.goHome(), () => this.write(true)))
  )

  readonly restore: Effect.Effect<void> = Effect.suspend(() => this.operate(this.insist()))

  update(entry: Destination): void {
    const { list } = this
    const before = list.current
    const slot = this.driver.slots().find((slot) => slot.entry.key === entry.key) ?? this.committed
    slot.entry = entry
    const error = this.status === "resting" ? this.flush() : undefined
    list.set(list.index, error ? (slot.entry = before) : entry)
    if (error) throw error
  }

  private moved(type: "push" | "replace" | "traverse", slot: Slot, trigger: Drift["trigger"]): void {
    if (slot === this.driver.current()) this.heat()
    if (type === "traverse" && slot === this.flight?.slot) {
      this.status = "working"
      return this.flight.end()
    }
    if (type === "traverse" && slot === this.driver.current()) this.lastPress = Date.now()
    const earlier = type === "replace" && this.drift?.slot === slot && slot !== this.committed ? this.drift : undefined
    const isPush = earlier?.isPush ?? type === "push"
    if (isPush) slot.entry = slot.shown
    this.drift = {
      slot,
      isPush,
      to: type === "traverse" ? slot.entry : slot.shown,
      trigger: earlier?.trigger ?? trigger
    }
    if (this.status === "resting") return this.report(this.drift)
    this.status = "disturbed"
    if (this.flight) this.deadline.set(QUIET_PERIOD, () => this.flight?.end(superseded()))
  }

  private report({ slot, to, isPush, trigger }: Drift): void {
    const { list, committed } = this
    if (slot === committed) {
      this.host.report({ type: to.id === slot.entry.id ? "traverse" : "replace", to, delta: 0, trigger })
    } else if (isPush) {
      this.host.report({ type: "push", to, delta: 1, trigger })
    } else {
      const slots = this.driver.slots()
      const from = slots.includes(committed) ? slots.indexOf(committed) : Math.max(list.index, slots.length)
      this.host.report({ type: "traverse", to, delta: slots.indexOf(slot) - from, trigger })
    }
  }

  private pruned(): void {
    if (this.status !== "resting" || this.drift) return
    this.publish()
    this.host.changed()
  }

  private publish(): void {
    const slots = this.driver.slots()
    const index = slots.indexOf(this.committed)
    if (index < 0) return
    this.list.reset(
      slots.map((slot) => slot.entry),
      index
    )
  }

  private operate<E>(operation: Effect.Effect<void, E>): Effect.Effect<void, E> {
    return Effect.suspend(() => {
      this.status = "working"
      return Effect.flatMap(Effect.exit(operation), (exit) => {
        const newer = this.status === "disturbed" ? this.drift : undefined
        this.status = "resting"
        if (exit._tag === "Success" || !this.drift) this.publish()
        if (newer) this.report(newer)
        else if (this.isStale && !this.flushing.isSet) this.flushLater(0)
        return exit
      })
    })
  }

  private readonly takeSteps = Effect.fnUntraced(function* (this: Reconciler, steps: ReadonlyArray<Step>) {
    const origin = this.committed
    for (const step of steps) {
      const exit = yield* Effect.exit(this.takeStep(step))
      if (exit._tag === "Success") continue
      this.committed = origin
      origin.entry = this.list.current
      return yield* exit
    }
  })

  private readonly takeStep = Effect.fnUntraced(function* (this: Reconciler, step: Step) {
    const { type, to } = step
    const slot = isInStack(step) ? this.driver.slots().find((slot) => slot.entry.key === to.key) : undefined
    if (type === "traverse" && !slot) return yield* noSuchEntry()
    yield* slot ? this.goTo(slot) : this.goHome()

    if (type === "push" && !slot) {
      yield* this.write(true)
      yield* this.cool
      this.mayWrite()
      const error = this.send("pushState", to)
      if (error) return yield* error
      this.committed = this.driver.current()
      return
    }
    const target = (this.committed = slot ?? this.committed)
    const before = target.entry
    if (type !== "traverse" || to.id !== before.id) target.entry = to
    const written = yield* Effect.exit(this.write(false))
    if (written._tag === "Failure") target.entry = before
    return yield* written
  })

  /** A refusal must hold, so this outlasts a throttle, and at worst shows the committed entry where the browser is. */
  private readonly insist = Effect.fnUntraced(function* (this: Reconciler) {
    for (let tries = 1; ; tries++) {
      const started = Date.now()
      const exit = yield* Effect.exit(this.goHome())
      if (exit._tag === "Success" || this.status === "disturbed") break
      if (tries === RESTORE_TRIES) this.adoptCurrentSlot()
      else {
        // Firefox fails at once while it throttles.
        const wait = Math.max(0, started + TRAVERSAL_DEADLINE + QUIET_PERIOD * tries - Date.now())
        yield* Effect.callback<void>((resume) => this.deadline.set(wait, () => resume(Effect.void)))
      }
    }
    yield* Effect.exit(this.write(false))
  })

  private adoptCurrentSlot(): void {
    const { committed, surroundings } = this
    this.committed = this.driver.current()
    this.committed.entry = committed.entry
    committed.entry = { ...committed.entry, key: surroundings.newId(), id: surroundings.newId() }
  }

  private goHome(): Effect.Effect<void, NavigationError> {
    // Other code pushed from an earlier entry while guards decided, and so dropped the committed one.
    if (this.driver.current() !== this.committed && !this.driver.slots().includes(this.committed)) {
      this.adoptCurrentSlot()
    }
    return this.goTo(this.committed)
  }

  private readonly goTo = Effect.fnUntraced(function* (this: Reconciler, slot: Slot) {
    const { driver } = this
    if (this.status === "disturbed") return yield* superseded()
    if (driver.release?.(slot)) {
      this.heat()
      yield* this.cool
    }
    if (driver.current() !== slot) {
      const sincePress = Math.abs(Date.now() - this.lastPress)
      if (sincePress < PRESS_GAP) this.heat(PRESS_GAP - sincePress)
      yield* this.cool
      this.flush(true)
      yield* Effect.callback<void, NavigationError>((resume) => {
        const end = (error?: NavigationError) => {
          if (this.flight?.end !== end) return
          this.flight = undefined
          this.deadline.clear()
          resume(error ?? Effect.void)
        }
        const fail = (error: unknown) => this.status !== "disturbed" && end(explain(error))
        this.flight = { slot, end }
        this.deadline.set(TRAVERSAL_DEADLINE, () => end(refused()))
        try {
          driver.traverse(slot, fail)
        } catch (error) {
          fail(error)
        }
      })
    }
    this.drift = undefined
  })

  private heat(millis = 0): void {
    this.cooling.set(millis, () => {
      const next = this.onCool
      this.onCool = undefined
      next?.()
    })
  }

  private readonly cool: Effect.Effect<void, NavigationError> = Effect.callback((resume) => {
    const proceed = () => resume(this.status === "disturbed" ? superseded() : Effect.void)
    if (this.cooling.isSet) this.onCool = proceed
    else proceed()
  })

  private get isStale(): boolean {
    const { committed } = this
    return committed.entry !== committed.shown && committed === this.driver.current() && !this.drift
  }

  private write(now: boolean): Effect.Effect<void, NavigationError> {
    return this.isStale ? Effect.flatMap(this.cool, () => this.flush(now) ?? Effect.void) : Effect.void
  }

  /** Rewrites the committed slot if it is stale. Unless that must be `now`, the rate limit only puts it off. */
  private flush(now = false): NavigationError | undefined {
    if (!this.isStale) return undefined
    const slot = this.committed
    if ((!this.cooling.isSet && this.mayWrite()) || now) {
      const error = this.send("replaceState", slot.entry)
      if (!error) this.flushing.clear()
      if (error?.reason._tag !== "RateLimited") return error
      this.flushLater(WRITE_INTERVAL)
      if (now) return error
    } else {
      this.flushLater(this.cooling.isSet ? 0 : WRITE_INTERVAL)
    }
    this.driver.remember(slot)
    return undefined
  }

  private flushLater(millis: number): void {
    if (this.flushing.isSet) return
    this.flushing.set(millis, () => {
      // An operation that is under way schedules this again when it ends.
      const error = this.status === "resting" ? this.flush() : undefined
      if (error) {
        this.committed.entry = this.committed.shown
        this.publish()
        this.host.log(error)
      }
      this.host.changed()
    })
  }

  private send(method: "pushState" | "replaceState", entry: Destination): NavigationError | undefined {
    const { window, toBrowser } = this.surroundings
    return tryWrite(window, this.driver, method, entry, toBrowser(entry.url))
  }
}
