import type { Destination } from "../../index.ts"
import { EntryNotes } from "../../dom/storage.ts"

export interface Notes<A> {
  readonly get: (entry: Destination) => A | undefined
  readonly set: (entry: Destination, value: A) => void
  readonly save: () => void
}

/** One note for each slot, which holds only for the content that it was made for: a redirect may replace that. */
export const makeNotes = <A>(window: Window, name: string, isSound: (value: unknown) => value is A): Notes<A> => {
  const isNote = (note: unknown): note is readonly [id: string, value: A] => Array.isArray(note) && isSound(note[1])
  const notes = new EntryNotes(window, name, isNote)
  return {
    get: ({ key, id }) => {
      const note = notes.get(key)
      return note?.[0] === id ? note[1] : undefined
    },
    set: ({ key, id }, value) => notes.set(key, [id, value]),
    save: () => notes.save()
  }
}
