/**
 * Puts requests in one order for every backend.
 *
 * Memory commits at once, while a browser takes its time over a traversal and allows nothing else meanwhile. So a
 * commit locks the queue, and what was asked for meanwhile starts afterwards, just as it would have in memory.
 * A task never starts inside another, which is what lets a guard or handler navigate.
 */
export class Turns {
  locked = false
  /** The backend is at work. What is asked for now would in memory have come after all that follows from that work. */
  isAway = false
  #running = false
  readonly #later: Array<() => void> = []
  readonly #tasks: Array<() => void> = []
  readonly #onRest: () => void

  constructor(onRest: () => void) {
    this.#onRest = onRest
  }

  get isResting(): boolean {
    return !this.locked && !this.#running
  }

  run(task: () => void): void {
    const queue = this.isAway ? this.#later : this.#tasks
    queue.push(task)
    this.#drain()
  }

  /** For a move that the browser has already made: it came before everything that still waits. */
  runFirst(task: () => void): void {
    this.#tasks.unshift(task)
    this.#drain()
  }

  unlock(): void {
    this.locked = false
    this.#drain()
  }

  #drain(): void {
    if (!this.isResting) return
    this.#running = true
    try {
      for (let task; !this.locked && (task = this.#tasks.shift() ?? this.#later.shift());) task()
    } finally {
      this.#running = false
    }
    if (!this.locked) this.#onRest()
  }
}
