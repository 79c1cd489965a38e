import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import { listen } from "../browser/dom.ts"
import { type MoveListener, type Moves, onClose } from "./moves.ts"
import { makeNotes } from "./notes.ts"

export const titleKeeper = (window: Window, moves: Moves): Effect.Effect<MoveListener, never, Scope> => {
  const { document } = window
  const titles = makeNotes(window, "page-titles", (title) => typeof title === "string")
  let shown = moves.entry()

  const restore = () => {
    const title = titles.get(shown)
    if (title !== undefined && title !== document.title) document.title = title
  }
  const save = () => {
    titles.set(shown, document.title)
    titles.save()
  }

  restore()
  return Effect.as(onClose(listen(window, "pagehide", save), save), {
    committed: ({ type }) => {
      titles.set(shown, document.title)
      shown = moves.entry()
      if (type === "traverse") restore()
    }
  })
}
