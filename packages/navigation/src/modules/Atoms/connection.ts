import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Atom from "effect/reactivity/Atom"
import { onNavigation } from "../../index.ts"
import { Screen } from "./screen.ts"

/** What the atoms of one runtime share. */
export interface Connection<E> {
  readonly runtime: Atom.AtomRuntime<unknown, E>
  /**
   * Reading it keeps the layer open. Otherwise a memory stack would be lost whenever no component was looking.
   * It also holds the handler that waits for the draw.
   */
  readonly anchor: Atom.Atom<unknown>
  readonly screen: Atom.Atom<Screen>
  /** One function for each live value atom, which brings it up to date. */
  readonly updates: Atom.Atom<Set<() => void>>
}

export const connect = <E>(runtime: Atom.AtomRuntime<unknown, E>): Connection<E> => {
  const screen = Atom.keepAlive(Atom.readable(() => new Screen()))
  const anchor = runtime.atom((get) => {
    const ui = get(screen)
    return onNavigation((event) => ui.drawn(event))
  })
  return {
    runtime,
    anchor: Atom.keepAlive(anchor),
    screen,
    updates: Atom.keepAlive(Atom.readable(() => new Set<() => void>()))
  }
}

/** The layer's services, for an atom whose value has no way to say "not yet". */
export const servicesOf = <E>({ runtime, anchor }: Connection<E>, get: Atom.AtomContext): Context.Context<unknown> => {
  get.once(anchor)
  const result = get(runtime)
  if (result._tag === "Success") return result.value
  if (result._tag === "Failure") throw Cause.squash(result.cause)
  throw new Error("effect-navigation: the layer is still being built. Wait for the start atom or the runtime first.")
}
