import type { Clock } from "effect/Clock"
import type { Settings } from "./settings.ts"
import { close, isFor, type Task, type View } from "./view.ts"

/** Prefetched loads. Each is used once, and one that has failed is not used. */
export const makeCache = ({ prefetchSize, prefetchAge }: Settings, clock: Clock) => {
  /** When each began, oldest first. */
  const loads = new Map<Task, number>()
  let clearings = 0

  const prune = (size: number) => {
    for (const [load, began] of loads) {
      const isSpoilt = load.exit?._tag === "Failure" || clock.currentTimeMillisUnsafe() - began > prefetchAge
      if (!isSpoilt && loads.size <= size) continue
      loads.delete(load)
      close(load)
    }
  }

  const find = (view: View, key: unknown): Task | undefined => {
    prune(prefetchSize)
    return [...loads.keys()].find((load) => load.view === view && isFor(load, key))
  }

  return {
    find,
    /** Lets a prefetch that was still asking the guards notice that the cache has been cleared. */
    clearings: () => clearings,
    clear: () => {
      clearings++
      prune(0)
    },
    take: (view: View, key: unknown): Task | undefined => {
      const load = find(view, key)
      if (load && loads.delete(load)) load.isPrefetch = false
      return load
    },
    add: (load: Task): Task => {
      loads.set(load, clock.currentTimeMillisUnsafe())
      prune(prefetchSize)
      return load
    }
  }
}

export type Cache = ReturnType<typeof makeCache>
