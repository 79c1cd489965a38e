// The router's own history saves the positions that `scrollBehavior` is given, so one that replaces it has to as well.
import { listen } from "../../dom/dom.ts"
import { EntryNotes } from "../../dom/storage.ts"
import type { Position, RouterInsides } from "./shapes.ts"

export interface Positions {
  readonly get: (key: string) => Position | undefined
  /** Notes where the page is now, as the position of an entry that is being left. */
  readonly note: (key: string) => void
  readonly close: () => void
}

const isPosition = (value: unknown): value is Position => Number.isFinite((value as Position | null)?.top)

/** Has `scrollBehavior`, if there is one, take its position from `saved`, and skips it when that gives `undefined`. */
export const keepScroll = (
  options: RouterInsides["options"],
  currentKey: () => string,
  saved: () => Position | null | undefined
): Positions | undefined => {
  const { scrollBehavior } = options
  if (!scrollBehavior || !globalThis.document) return undefined
  const positions = new EntryNotes(window, "vue-scroll", isPosition)
  const note = (key: string) => positions.set(key, { left: window.scrollX, top: window.scrollY })
  options.scrollBehavior = (to, from) => saved() !== undefined && scrollBehavior(to, from, saved())
  const close = listen(window, "pagehide", () => {
    note(currentKey())
    positions.save()
  })
  return { get: (key) => positions.get(key), note, close }
}
