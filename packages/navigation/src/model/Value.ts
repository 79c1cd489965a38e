import * as Effect from "effect/Effect"

/** The synchronous side of a value. A listener may be called when nothing has changed. */
export interface Source<A> {
  readonly get: () => A
  readonly subscribe: (listener: () => void) => () => void
}

export const SourceKey = "~effect-navigation/Value"

/** An Effect that reads something that changes. Follow it with `changes(value)`. */
export interface Value<A, R = never> extends Effect.Effect<A, never, R> {
  readonly [SourceKey]: Effect.Effect<Source<A>, never, R>
}

export const makeValue = <A>(get: () => A, subscribe: Source<A>["subscribe"]): Value<A> =>
  Object.assign(Effect.sync(get), { [SourceKey]: Effect.succeed({ get, subscribe }) })
