import * as Effect from "effect/Effect"
import * as Atom from "effect/reactivity/Atom"
import type { Destination, Navigation, NavigationError } from "../../index.ts"
import type { Connection } from "./connection.ts"

/**
 * Not `runtime.fn`, which would repeat the last move whenever the layer is rebuilt. It is kept alive, or a menu that
 * closes on a click would abandon the move while a guard or a prompt holds it.
 */
export const operationAtom = <Input, E>(
  { runtime, anchor }: Connection<E>,
  run: (input: Input) => Effect.Effect<Destination, NavigationError, Navigation>
): Atom.AtomResultFn<Input, Destination, NavigationError | E> =>
  Atom.keepAlive(
    Atom.fn((input: Input, get) => {
      get(anchor)
      return Effect.flatMap(get.result(runtime, { suspendOnWaiting: true }), (services) =>
        Effect.provideContext(run(input), services)
      )
    })
  )
