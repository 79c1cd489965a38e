import * as Equal from "effect/Equal"
import { discard, type Load, type View } from "./view.ts"

/** Prefetched loads. Each is used once, and one that has failed is not used. */
export const makeCache = (size: number, age: number, now: () => number) => {
  /** When each began, oldest first. */
  const loads = new Map<Load, number>()

  const prune = (keep: number) => {
    for (const [load, began] of loads) {
      const isSpoilt = load.closing || load.fiber.pollUnsafe()?._tag === "Failure" || now() - began > age
      if (loads.size <= keep && !isSpoilt) continue
      loads.delete(load)
      discard(load.view, load)
    }
  }

  const find = (view: View, key: unknown): Load | undefined => {
    prune(size)
    return [...loads.keys()].find((load) => load.view === view && Equal.equals(load.key, key))
  }

  const cache = {
    /** Changes with each `clear`, so that a prefetch that was asking the guards then can give up. */
    generation: 0,
    find,
    take: (view: View, key: unknown): Load | undefined => {
      const load = find(view, key)
      loads.delete(load!)
      return load
    },
    add: (load: Load): Load => {
      loads.set(load, now())
      prune(size)
      return load
    },
    clear: () => {
      cache.generation++
      prune(0)
    }
  }
  return cache
}
