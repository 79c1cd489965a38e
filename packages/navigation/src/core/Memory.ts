import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { Engine } from "../engine/engine.ts"
import { makeIds } from "../rules/entries.ts"
import { makeMemoryBackend, type MemorySettings, type MemoryStack, readMemoryOptions } from "../backends/memory.ts"
import { makeQuickClone } from "../backends/quickClone.ts"
import { type LayerOptions, provideAlone } from "../engine/service.ts"
import { Navigation } from "../model/Service.ts"

export interface MemoryOptions extends MemoryStack, LayerOptions {}

export interface InitialMemoryOptions extends MemorySettings, LayerOptions {
  /** An absolute URL, a path that lies under the base, or a path in the app. */
  readonly url: string | URL
  readonly state?: unknown
}

const layer = (options: MemoryOptions, names?: readonly [string, string]): Layer.Layer<Navigation> =>
  Layer.effect(
    Navigation,
    Effect.withFiber(({ context }) => {
      const newId = makeIds()
      const { site, list, maxEntries } = readMemoryOptions(options, newId, names)
      const engine = new Engine(context, () => makeMemoryBackend(list, maxEntries, newId))
      return provideAlone({ engine, site, tracing: options.tracing, clone: makeQuickClone() })
    })
  )

/** A stack in memory that starts with the given entries. A bad option is a defect when the layer is built. */
export const memory = (options: MemoryOptions): Layer.Layer<Navigation> => layer(options)

/** A stack in memory that starts with one entry: for tests, servers and widgets. */
export const initialMemory = ({ url, state, ...options }: InitialMemoryOptions): Layer.Layer<Navigation> =>
  layer({ ...options, entries: [{ url, state }] }, ["url", "state"])
