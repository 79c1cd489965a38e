import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Atom from "effect/reactivity/Atom"
import type { Destination, Navigation, NavigationError } from "../../index.ts"
import type { Connection } from "./connection.ts"

/**
 * Not `runtime.fn`, which would repeat the last move whenever the layer is rebuilt. It is kept alive, or a menu that
 * closes on a click would abandon the move while a guard or a prompt holds it.
 */
export const operationAtom = <Input, E>(
  { runtime, anchor }: Connection<E>,
  run: (input: Input) => Effect.Effect<Destination, NavigationError | NoInfer<E>, Navigation>
): Atom.AtomResultFn<Input, Destination, NavigationError | E> => {
  // `Atom.fn` interrupts its last run on every write, but which move wins is the engine's to say.
  const moves = Atom.keepAlive(Atom.readable(() => new Set<Fiber.Fiber<unknown, unknown>>()))
  const latest = Atom.fn((input: Input, get) => {
    get(anchor)
    const running = get(moves)
    return Effect.flatMap(get.result(runtime, { suspendOnWaiting: true }), (services) =>
      Effect.flatMap(
        Effect.forkDetach(Effect.provideContext(run(input), services), { startImmediately: true }),
        (move) => {
          running.add(move)
          move.addObserver(() => running.delete(move))
          return Fiber.join(move)
        }
      )
    )
  })
  return Atom.keepAlive(
    Atom.writable(latest.read, (context, input) => {
      latest.write(context, input)
      if (input === Atom.Interrupt) for (const move of context.get(moves)) move.interruptUnsafe()
    })
  )
}
