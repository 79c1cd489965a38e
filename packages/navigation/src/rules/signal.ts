/** A set of listeners. They run synchronously, so that none misses a state. */
export class Signal {
  readonly #listeners = new Set<() => void>()

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  emit(): void {
    if (this.#listeners.size) for (const listener of this.#listeners) listener()
  }
}
