import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Atom from "effect/reactivity/Atom"
import { href, type Value } from "../../index.ts"
import { SourceKey } from "../../model/Value.ts"
import { type Connection, servicesOf } from "./connection.ts"

/** Reads a value now, and keeps the atom that is being built up to date with it. */
export const follow = <A, E>(
  connection: Connection<E>,
  get: Atom.AtomContext,
  services: Context.Context<unknown>,
  value: Value<A, unknown>
): A => {
  const source = Effect.runSyncWith(services)(value[SourceKey])
  const updates = get.once(connection.updates)
  let last = source.get()
  const update = () => {
    const next = source.get()
    if (!Object.is(next, last)) get.setSelf((last = next))
  }
  const unsubscribe = source.subscribe(() => {
    if (Object.is(source.get(), last)) return
    try {
      // All at once, so that an atom derived from two values never sees one of them out of date.
      Atom.batch(() => updates.forEach((run) => run()))
    } catch (error) {
      // The registry rethrows what a subscriber throws, and this runs in the middle of a commit.
      Effect.runForkWith(services)(Effect.logError("effect-navigation:", error))
    }
  })
  updates.add(update)
  get.addFinalizer(() => {
    updates.delete(update)
    unsubscribe()
  })
  return last
}

export const valueAtom = <A, E>(connection: Connection<E>, value: Value<A, unknown>): Atom.Atom<A> =>
  Atom.readable((get) => follow(connection, get, servicesOf(connection, get), value))

export const hrefAtom = <E>(connection: Connection<E>, currentEntry: Atom.Atom<unknown>, path: string) =>
  Atom.readable((get): string => {
    // A relative path leads somewhere else after each move.
    get(currentEntry)
    return Effect.runSyncWith(servicesOf(connection, get))(href(path))
  })
