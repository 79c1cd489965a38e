import { Effect } from "effect"
import { KeyValueStore } from "effect/persistence"

/** A piece of text that outlasts a reload. Where the storage fails, the demo goes on without it. */
export const stored = Effect.fnUntraced(function* (name: string) {
  const store = yield* KeyValueStore.KeyValueStore
  const key = `trailhead:v1:${name}`
  return {
    read: Effect.orElseSucceed(store.get(key), () => undefined),
    write: (text: string | undefined) =>
      Effect.catch(text === undefined ? store.remove(key) : store.set(key, text), Effect.logWarning)
  }
})
