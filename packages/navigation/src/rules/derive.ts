import * as Effect from "effect/Effect"
import type { Navigation } from "../model/Service.ts"
import { SourceKey, type Value } from "../model/Value.ts"

/**
 * A value that is worked out from another. It stays the same object while `fingerprint` does, which keeps
 * `changes` quiet when some other part of the source changes.
 */
export const derive = <S, A>(
  from: Value<S, Navigation>,
  fingerprint: (source: S) => unknown,
  compute: (source: S) => A
): Value<A, Navigation> =>
  Object.assign(Effect.map(from, compute), {
    [SourceKey]: Effect.map(from[SourceKey], ({ get, subscribe }) => {
      let last: { readonly source: S; readonly print: unknown; readonly value: A } | undefined
      const read = () => {
        const source = get()
        // Most signals are about the transition, and a fingerprint may decode.
        if (last && last.source === source) return last.value
        const print = fingerprint(source)
        last = { source, print, value: last && last.print === print ? last.value : compute(source) }
        return last.value
      }
      return { get: read, subscribe }
    })
  })
