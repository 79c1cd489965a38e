import type { Destination } from "../model/Destination.ts"
import { invalidState } from "./errors.ts"
import { withoutFragment } from "./url.ts"

export const makeEntry = (key: string, id: string, url: URL, state?: unknown, sameDocument = true): Destination => ({
  id,
  key,
  url,
  state,
  sameDocument
})

/** As in a browser, a new fragment of the same page carries the state along. */
export const carriedState = (from: Destination, url: URL): unknown =>
  withoutFragment(url) === withoutFragment(from.url) ? from.state : undefined

/** Ids need only differ from those of other page loads in the same tab, so a counter does most of the work. */
export const makeIds = (): (() => string) => {
  const prefix = `${Math.random().toString(36).slice(2)}-`
  let count = 0
  return () => prefix + count++
}

/** Throws `InvalidState`. The browser's own error is dropped, because it quotes the state. */
export const cloneState = (state: unknown): unknown => {
  try {
    return state === undefined ? state : structuredClone(state)
  } catch {
    throw invalidState()
  }
}

/** The committed stack. It changes in place, so that a move costs the same however long the stack is. */
export class EntryList {
  items: Array<Destination>
  index: number
  #copy: ReadonlyArray<Destination> | undefined

  /** What the current entry's URL was when it became current. */
  #href: string | undefined

  constructor(items: Array<Destination>, index: number) {
    this.items = items
    this.index = index
    this.#href = items[index]?.url.href
  }

  get current(): Destination {
    return this.items[this.index]!
  }

  /** A copy that stays the same array until the entries change. */
  get snapshot(): ReadonlyArray<Destination> {
    return (this.#copy ??= this.items.slice())
  }

  set(index: number, entry: Destination): void {
    this.#href = entry.url.href
    if (this.items[index] === entry) return
    this.items[index] = entry
    this.#copy = undefined
  }

  reset(items: Array<Destination>, index: number): void {
    if (items.length !== this.items.length || items.some((entry, at) => entry !== this.items[at])) {
      this.items = items
      this.#copy = undefined
    }
    this.index = index
    this.#href = this.current.url.href
  }

  /** It is natural to edit the current entry's URL and navigate to it. This gives the edit, and mends the entry. */
  takeEdit(url: string | URL): string | URL {
    const shared = this.current.url
    if (url !== shared || shared.href === this.#href) return url
    const edited = shared.href
    shared.href = this.#href!
    return edited
  }
}
