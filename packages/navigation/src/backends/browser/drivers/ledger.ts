import type { Destination } from "../../../model/Destination.ts"
import { afterHost } from "../../../rules/url.ts"
import { listen, Timer } from "../../../dom/dom.ts"
import { MAX_ENTRIES, type Surroundings } from "./driver.ts"
import { type Away, type Journal, type PlacedSlot, saveJournal } from "./journal.ts"

/** What the History backend knows of a stack that the browser does not show it. Positions may have gaps. */
export class Ledger {
  slots: Array<PlacedSlot>
  current!: PlacedSlot
  /** Whether the layer itself is loading another page. */
  isLeaving = false
  #away: Away | undefined
  /** `history.length` when we last knew where we were. */
  #length = 0
  /** Other pages' entries may follow ours, until a push drops them. */
  #othersAhead: boolean
  readonly #saving = new Timer()
  readonly #surroundings: Surroundings
  readonly #run: string

  constructor(surroundings: Surroundings, run: string, journal: Journal | undefined) {
    const { window, cleanups } = surroundings
    this.slots = journal?.slots ?? []
    this.#away = journal?.away
    this.#othersAhead = journal !== undefined
    this.#surroundings = surroundings
    this.#run = run
    const onHide = () => {
      const { at, shown } = this.current
      this.#away = { at, length: this.#length, path: afterHost(shown.url).slice(0, 2000), known: this.isLeaving }
      this.#save()
    }
    cleanups.push(listen(window, "pagehide", onHide), () => this.#save())
  }

  /** A push changes the length, unless it drops exactly one entry or the stack is full. */
  get mayHavePushed(): boolean {
    const { length } = this.#surroundings.window.history
    return (
      length !== this.#length ||
      length >= MAX_ENTRIES ||
      this.#othersAhead ||
      this.slots.at(-1)!.at === this.current.at + 1
    )
  }

  get hasGrown(): boolean {
    return this.#surroundings.window.history.length > this.#length
  }

  /** Call it after each change. */
  changed(): void {
    this.#length = this.#surroundings.window.history.length
    if (!this.#saving.isSet) this.#saving.set(0, () => this.#save())
  }

  /** The browser is on an entry that we did not know. */
  discover(at: number, entry: Destination): void {
    this.current = { at, entry, shown: entry }
    this.slots = [...this.slots, this.current].sort((one, other) => one.at - other.at)
  }

  append(entry: Destination): void {
    const at = this.current.at + 1
    this.slots = this.slots.filter((slot) => slot.at < at && slot.at > at - MAX_ENTRIES)
    this.discover(at, entry)
    this.#othersAhead = this.isLeaving = false
  }

  /** The browser's copy of an entry is the truth, unless a write to it was put off. */
  arrive(at: number, entry: Destination): void {
    const slot = this.slots.find((known) => known.at === at)
    if (!slot) return this.discover(at, entry)
    const had = (this.current = slot).entry
    const lostState = had.state === undefined && entry.state !== undefined
    if (had !== slot.shown) slot.shown = entry
    else if (lostState || entry.id !== had.id || !this.#surroundings.shows(had.url)) slot.entry = slot.shown = entry
  }

  /** Loading another page drops our later entries. When we did not see how it was left, this is the safer guess. */
  comeBack(isReload: boolean): void {
    const left = this.#away
    this.#away = undefined
    this.isLeaving = false
    if (isReload || !left || this.current.at > left.at) return
    this.#othersAhead = true
    if (left.known || left.length !== this.#surroundings.window.history.length || left.at !== this.slots[0]!.at) {
      this.slots = this.slots.filter((slot) => slot.at <= left.at || slot === this.current)
    }
  }

  #save(): void {
    this.#saving.clear()
    saveJournal(this.#surroundings.window, this.#run, { slots: this.slots, away: this.#away })
  }
}
