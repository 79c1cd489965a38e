import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { AsyncResult } from "effect/reactivity/AsyncResult"
import * as Atom from "effect/reactivity/Atom"
import type { Node } from "effect/reactivity/AtomRegistry"
import { type Destination, type NavigationError, type NavigationEvent, onNavigation, start } from "../../index.ts"
import type { Connection } from "./connection.ts"
import type { Screen } from "./screen.ts"

/** Whether anything has mounted it, or an atom that reads it. */
export const isHeld = (node: Node<unknown>): boolean =>
  node.atom.keepAlive || node.listeners.size > 0 || [...node.children].some(isHeld)

/**
 * Holds a registration while it is mounted. The registry disposes of an atom only a task after its last unmount, which
 * is what lets a double mount share one registration. `isMounted` is for the hook to stand aside in the meantime.
 */
export const hookAtom = <A, E>(
  { runtime, anchor, screen }: Connection<E>,
  register: (isMounted: () => boolean, screen: Screen) => Effect.Effect<A, never, unknown>
): Atom.Atom<AsyncResult<A, E>> => {
  const registration: Atom.Atom<AsyncResult<A, E>> = Atom.setIdleTTL(
    runtime.atom((get) => {
      get.once(anchor)
      const node = get.registry.ensureNode(registration)
      return register(() => isHeld(node), get.once(screen))
    }),
    0
  )
  // Combinators such as `Atom.keepAlive` copy an atom. Copies of this one still share the registration.
  return Atom.setIdleTTL(
    Atom.readable((get) => get(registration)),
    0
  )
}

type Handling = Effect.Effect<unknown, NavigationError, unknown>

/** A handler may set atoms after the commit has been drawn, so it waits for a draw of its own. */
export const handlerAtom = <E>(
  connection: Connection<E>,
  handler: (event: NavigationEvent) => Handling
): Atom.Atom<AsyncResult<void, E>> =>
  hookAtom(connection, (isMounted, screen) =>
    onNavigation((event): Handling => {
      if (!isMounted()) return Effect.void
      const handling = handler(event)
      // The engine explains that mistake.
      if (!Effect.isEffect(handling)) return handling
      return Effect.flatMap(Effect.exit(Effect.flatMap(handling, followUp)), (exit) =>
        Effect.andThen(screen.drawn(event), exit)
      )
    })
  )

const followUp = (result: unknown): Handling =>
  Option.isOption(result) && Option.isSome(result) && Effect.isEffect(result.value)
    ? (result.value as Handling)
    : Effect.void

export const startAtom = <E>(
  { runtime }: Connection<E>,
  hooks: ReadonlyArray<Atom.Atom<unknown>>
): Atom.Atom<AsyncResult<Destination, NavigationError | E>> => {
  const started = runtime.atom(start)
  return Atom.readable((get) => {
    // Mounted first, so that they are also the first to hear when the layer is ready.
    for (const hook of hooks) get.mount(hook)
    return get(started)
  }).pipe(Atom.keepAlive, Atom.setLazy(false))
}
