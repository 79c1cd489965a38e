// Works out which of the waiting writes the next navigation makes. It changes nothing.
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Exit from "effect/Exit"
import type { Destination } from "../../index.ts"
import type { PageOptions } from "../../model/Options.ts"

/** An entry with the edits so far. `key` is that of the entry which they started from. */
export interface Draft {
  readonly key: string
  readonly href: string
  readonly state: unknown
}

/** Synchronous and pure: it runs again when the entry changes before the commit. */
export type Edit<E> = (draft: Draft) => Effect.Effect<Draft, E>

export interface WriteOptions extends PageOptions {
  readonly history?: "push" | "replace" | undefined
  readonly ignoreBlockers?: boolean | undefined
  /** An earlier entry to go back to first. The edit is made there, if it is still needed. */
  readonly rewind?: ((current: Destination, entries: ReadonlyArray<Destination>) => Destination | undefined) | undefined
}

export interface Write {
  readonly edit: Edit<unknown>
  readonly options: WriteOptions
}

/** One navigation: a traversal to `back` if there is one, and otherwise a push or a replace that leads to `draft`. */
export interface Batch<W extends Write> {
  readonly writes: ReadonlyArray<W>
  readonly base: Destination
  readonly draft: Draft
  readonly back?: Destination | undefined
  readonly options: WriteOptions
}

export interface Misfit<W extends Write> {
  readonly write: W
  readonly failure: Exit.Exit<never, unknown>
}

export const draftOf = ({ key, url, state }: Destination): Draft => ({ key, href: url.href, state })

export const isSameState = (one: unknown, other: unknown): boolean => Equal.equals(one ?? {}, other ?? {})

export const isSame = (one: Draft, other: Draft): boolean =>
  one === other || (one.href === other.href && isSameState(one.state, other.state))

const tryEdit = ({ edit }: Write, draft: Draft) => Effect.runSyncExit(Effect.suspend(() => edit(draft)))

export const changesNothing = (write: Write, draft: Draft): boolean => {
  const exit = tryEdit(write, draft)
  return Exit.isSuccess(exit) && isSame(exit.value, draft)
}

/** An edit that fails is passed over. */
export const applyEdits = (writes: ReadonlyArray<Write>, entry: Destination): Draft =>
  writes.reduce((draft, write) => {
    const exit = tryEdit(write, draft)
    return Exit.isSuccess(exit) ? exit.value : draft
  }, draftOf(entry))

/** Takes writes up to the first one that needs an entry or a traversal of its own, or gives the first that fails. */
export const planBatch = <W extends Write>(
  waiting: ReadonlyArray<W>,
  base: Destination,
  entries: ReadonlyArray<Destination>
): Batch<W> | Misfit<W> => {
  const writes: Array<W> = []
  let draft = draftOf(base)
  /** Those of the first write that changes something, which decides between a push and a replace. */
  let options: WriteOptions | undefined
  for (const write of waiting) {
    const exit = tryEdit(write, draft)
    if (Exit.isFailure(exit)) return { write, failure: Exit.failCause(exit.cause) }
    if (!isSame(exit.value, draft)) {
      const { history, rewind, ignoreBlockers } = write.options
      if (options && (history === "push" || rewind)) break
      const back = rewind?.(base, entries)
      if (back) return { writes: [...writes, write], base, draft: draftOf(back), back, options: write.options }
      options = options ? { ...options, ignoreBlockers: options.ignoreBlockers && ignoreBlockers } : write.options
      draft = exit.value
    }
    writes.push(write)
  }
  return { writes, base, draft, options: options ?? {} }
}
