import * as Effect from "effect/Effect"
import type { AsyncResult } from "effect/reactivity/AsyncResult"
import * as Atom from "effect/reactivity/Atom"
import type { Destination, Navigation, NavigationError } from "../../index.ts"
import type { Connection } from "./connection.ts"
import { operationAtom } from "./operations.ts"

/** Reads as `A`, and is written with `W`. */
export interface Bound<A, W = A, E = never> extends Atom.Writable<A, W> {
  /** How the latest write went. */
  readonly result: Atom.Atom<AsyncResult<Destination, NavigationError | E>>
}

export const boundAtom = <A, W, E>(
  connection: Connection<E>,
  value: Atom.Atom<A>,
  write: (
    input: W,
    context: Atom.WriteContext<A>
  ) => Effect.Effect<Destination, NavigationError | NoInfer<E>, Navigation>
): Bound<A, W, E> => {
  const result = operationAtom(connection, (run: () => ReturnType<typeof write>) => Effect.suspend(run))
  const atom = Atom.writable(
    (get) => get(value),
    (context, input: W) => context.set(result, () => write(input, context))
  )
  return Object.assign(atom, { result })
}
