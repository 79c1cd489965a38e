import { tryOrSkip } from "./dom.ts"

/** The format of what is stored. Changing it takes a new version, and a reader for this one. */
const VERSION = 1

/** More than any browser keeps entries for. */
const MAX_ITEMS = 200

/** Something small about each entry, by key, that outlasts a page reload. It is stored as `{ v: 1, items }`. */
export class EntryNotes<A> {
  readonly #items: Map<string, A>
  readonly #window: Window
  readonly #name: string

  constructor(window: Window, name: string, isSound: (value: unknown) => value is A) {
    this.#window = window
    this.#name = `effect-navigation:${name}`
    this.#items = new Map(
      tryOrSkip(() => {
        const { v, items } = JSON.parse(window.sessionStorage.getItem(this.#name)!) as {
          v: unknown
          items: Array<[string, A]>
        }
        return v === VERSION ? items.filter(([, value]) => isSound(value)) : []
      })
    )
  }

  get(key: string): A | undefined {
    return this.#items.get(key)
  }

  set(key: string, value: A): void {
    const items = this.#items
    items.delete(key)
    items.set(key, value)
    if (items.size > MAX_ITEMS) items.delete(items.keys().next().value!)
  }

  delete(key: string): void {
    this.#items.delete(key)
  }

  save(): void {
    tryOrSkip(() =>
      this.#window.sessionStorage.setItem(this.#name, JSON.stringify({ v: VERSION, items: [...this.#items] }))
    )
  }
}
