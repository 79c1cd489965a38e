import * as Effect from "effect/Effect"
import type { Destination } from "../../model/Destination.ts"
import { type Backend, type Host, isInStack, type Step } from "../../engine/backend.ts"
import { cloneState, type EntryList, makeEntry } from "../../rules/entries.ts"
import { exitOf, noSuchEntry } from "../../rules/errors.ts"
import { applyStep } from "../../backends/memory.ts"

/** Where the simulated browser is while guards decide on a move that it has already made. */
interface Drift {
  readonly entries: ReadonlyArray<Destination>
  readonly index: number
  readonly step: Step
}

/** A memory backend that, like a browser, moves first and asks the guards afterwards. */
export class SimulatedTab implements Backend {
  readonly name = "memory"
  readonly list: EntryList
  readonly newId: () => string
  private readonly host: Host
  private readonly maxEntries: number
  private readonly unloadChecks = new Set<() => boolean>()
  private drift: Drift | undefined

  constructor(host: Host, list: EntryList, maxEntries: number, newId: () => string) {
    this.host = host
    this.list = list
    this.maxEntries = maxEntries
    this.newId = newId
  }

  readonly commit: Backend["commit"] = (steps) =>
    Effect.suspend(() =>
      exitOf(() => {
        for (const step of steps) this.take(step)
      })
    )

  readonly restore: Effect.Effect<void> = Effect.sync(() => this.putBack())

  readonly update = (entry: Destination): void => this.list.set(this.list.index, entry)

  readonly leave: NonNullable<Backend["leave"]> = () => this.restore

  readonly onUnload = (shouldWarn: () => boolean): (() => void) => {
    this.unloadChecks.add(shouldWarn)
    return () => this.unloadChecks.delete(shouldWarn)
  }

  /** The entry that the address bar shows. */
  get shown(): Destination {
    return this.drift?.step.to ?? this.list.current
  }

  get warnsOnUnload(): boolean {
    return [...this.unloadChecks].some((shouldWarn) => shouldWarn())
  }

  /** Returns `false` when the app has no entry there. */
  traverse(delta: number): boolean {
    const { entries, index } = this.position
    const to = entries[index + delta]
    if (!to) return false
    const from = entries.findIndex(({ key }) => key === this.list.current.key)
    const distance = index + delta - (from < 0 ? entries.length : from)
    this.move(entries, index + delta, { type: "traverse", to, delta: distance, trigger: "browser" })
    return true
  }

  push(url: URL, trigger: "browser" | "script"): void {
    const { entries, index } = this.position
    // A new fragment carries the state along.
    const to = makeEntry(this.newId(), this.newId(), url, trigger === "browser" ? this.shown.state : undefined)
    const kept = [...entries.slice(0, index + 1), to].slice(-this.maxEntries)
    this.move(kept, kept.length - 1, { type: "push", to, delta: 1, trigger })
  }

  replace(url: URL): void {
    const { entries, index } = this.position
    const to = { ...this.shown, id: this.newId(), url }
    const earlier = this.drift?.step
    const step: Step = earlier?.delta ? { ...earlier, to } : { type: "replace", to, delta: 0, trigger: "script" }
    this.move(step.type === "push" ? entries.with(index, to) : entries, index, step)
  }

  /** Ends what was pending, and keeps only what a browser stores. */
  unload(): void {
    const { list } = this
    this.host.report({ type: "traverse", to: list.current, delta: 0, trigger: "unload" })
    list.reset(
      list.items.map((entry) => ({ ...entry, state: cloneState(entry.state) })),
      list.index
    )
  }

  private get position(): Pick<Drift, "entries" | "index"> {
    const { current, items, index } = this.list
    if (!this.drift) return { entries: items, index }
    return { ...this.drift, entries: this.drift.entries.map((entry) => (entry.key === current.key ? current : entry)) }
  }

  private move(entries: ReadonlyArray<Destination>, index: number, step: Step): void {
    this.drift = { entries: [...entries], index, step }
    this.host.report(step)
  }

  /** An entry that the browser added stays behind as a forward entry: no page can remove one. */
  private putBack(): void {
    if (!this.drift) return
    const { current } = this.list
    const { entries, index } = this.position
    this.drift = undefined
    const home = entries.indexOf(current)
    this.list.reset(home < 0 ? entries.with(index, current) : [...entries], home < 0 ? index : home)
  }

  private take(step: Step): void {
    if (!isInStack(step)) {
      this.putBack()
      return applyStep(this.list, step, this.maxEntries)
    }
    const { entries } = this.position
    const index = entries.findLastIndex(({ key }) => key === step.to.key)
    if (index >= 0) {
      this.drift = undefined
      this.list.reset(entries.with(index, step.to), index)
    } else if (step.type === "traverse") {
      throw noSuchEntry()
    } else {
      this.take({ ...step, trigger: "program" })
    }
  }
}
