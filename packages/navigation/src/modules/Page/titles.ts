import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { Destination } from "../../index.ts"
import { listen } from "../../dom/dom.ts"
import { type MoveListener, type Moves, onClose } from "./moves.ts"
import { makeNotes } from "./notes.ts"

export const titleKeeper = (window: Window, moves: Moves): Effect.Effect<MoveListener, never, Scope> => {
  const { document } = window
  const titles = makeNotes(window, "page-titles", (title) => typeof title === "string")
  /** The title is noted as a move begins, since a router may set the next one while the guards decide. */
  let isNoted = false
  let shown = moves.entry()

  const note = () => {
    if (!isNoted) titles.set(shown, document.title)
  }
  const restore = (entry: Destination) => {
    const title = titles.get(entry)
    if (title !== undefined && title !== document.title) document.title = title
  }
  const forget = () => {
    isNoted = false
  }
  const save = () => {
    note()
    titles.save()
  }

  restore(shown)
  return Effect.as(onClose(listen(window, "pagehide", save), save), {
    began: () => {
      note()
      isNoted = true
    },
    committed: (_, visited) => {
      note()
      isNoted = false
      shown = moves.entry()
      if (visited) restore(visited)
    },
    resumed: forget,
    ended: forget
  })
}
