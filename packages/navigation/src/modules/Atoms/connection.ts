import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Atom from "effect/reactivity/Atom"

/** What the atoms of one runtime share. */
export interface Connection<E> {
  readonly runtime: Atom.AtomRuntime<unknown, E>
  /** Reading it keeps the layer open. Otherwise a memory stack would be lost whenever no component was looking. */
  readonly anchor: Atom.Atom<void>
  /** One function for each live value atom, which brings it up to date. */
  readonly updates: Atom.Atom<Set<() => void>>
}

export const connect = <E>(runtime: Atom.AtomRuntime<unknown, E>): Connection<E> => ({
  runtime,
  anchor: Atom.keepAlive(Atom.readable((get) => void get(runtime))),
  updates: Atom.keepAlive(Atom.readable(() => new Set<() => void>()))
})

/** The layer's services, for an atom whose value has no way to say "not yet". */
export const servicesOf = <E>({ runtime, anchor }: Connection<E>, get: Atom.AtomContext): Context.Context<unknown> => {
  get.once(anchor)
  const result = get(runtime)
  if (result._tag === "Success") return result.value
  if (result._tag === "Failure") throw Cause.squash(result.cause)
  throw new Error("effect-navigation: the layer is still being built. Wait for the start atom or the runtime first.")
}
