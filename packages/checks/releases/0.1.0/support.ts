import { deepStrictEqual } from "node:assert"
import { test } from "node:test"
import { Effect, type Layer, Option, type Scope, Stream } from "effect"
import * as Navigation from "effect-navigation"

export const same = <A>(actual: A, expected: NoInfer<A>): void => deepStrictEqual(actual, expected)

export const scenario = <R>(
  name: string,
  layer: Layer.Layer<R>,
  body: () => Generator<Effect.Effect<unknown, unknown, NoInfer<R> | Scope.Scope>, void>
): void =>
  void test(name, { timeout: 40_000 }, () => Effect.runPromise(Effect.provide(Effect.scoped(Effect.gen(body)), layer)))

export const at = (url: string): Layer.Layer<Navigation.Navigation> => Navigation.initialMemory({ url })

/** `/ [/a] /b`, with the current entry in brackets. */
export const stack: Effect.Effect<string, never, Navigation.Navigation> = Effect.gen(function* () {
  const current = yield* Navigation.CurrentEntry
  const entries = yield* Navigation.Entries
  const paths = yield* Effect.forEach(
    entries.map(({ url }) => url),
    Navigation.pathOf
  )
  return paths.map((path, index) => (entries[index]?.key === current.key ? `[${path}]` : path)).join(" ")
})

export const reasonOf = <A, R>(operation: Effect.Effect<A, Navigation.NavigationError, R>) =>
  Effect.match(operation, { onSuccess: () => "none" as const, onFailure: ({ reason }) => reason._tag })

export const first = <A, E, R>(stream: Stream.Stream<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.map(Stream.runHead(stream), Option.getOrThrow)

export const until = (holds: () => boolean): Effect.Effect<void> =>
  Effect.asVoid(Effect.repeat(Effect.sleep(2), { until: holds })).pipe(Effect.timeout("30 seconds"), Effect.orDie)
