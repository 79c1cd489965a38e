import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { BeforeNavigationEvent, Destination } from "../../index.ts"
import { changesView, type MoveListener, type Moves, onClose } from "./moves.ts"

export interface AnnounceOptions {
  /** Which moves are announced. Default: those that change the path, and pushes and traversals that change the query. */
  readonly when?: ((move: BeforeNavigationEvent) => boolean) | undefined
  /** What to say, asked after the handlers. Default: the title, else the first `h1`, else the path. */
  readonly message?: ((entry: Destination) => string) | undefined
}

/** Out of sight, but not `display: none`, which screen readers skip. Fixed, so that it adds nothing to scroll to. */
const HIDDEN =
  "position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap"

export const announcer = (
  { document }: Window,
  moves: Moves,
  options: AnnounceOptions
): Effect.Effect<MoveListener, never, Scope> => {
  const {
    when = changesView,
    message = ({ url }) => document.title || document.querySelector("h1")?.textContent?.trim() || url.pathname
  } = options
  const region = document.createElement("div")
  region.setAttribute("aria-live", "polite")
  region.setAttribute("aria-atomic", "true")
  region.setAttribute("data-navigation-announcer", "")
  region.style.cssText = HIDDEN
  let isOwed = false

  // Screen readers speak changes to a region that they already know, so it is there from the start.
  const attach = () => region.isConnected || document.body?.append(region)

  attach()
  return Effect.as(
    onClose(() => region.remove()),
    {
      began: attach,
      committed: (move) => {
        isOwed ||= when(move)
      },
      ended: () => {
        if (!isOwed) return
        isOwed = false
        attach()
        // A new element, so that the same words twice are still a change.
        region.replaceChildren(Object.assign(document.createElement("p"), { textContent: message(moves.entry()) }))
      }
    }
  )
}
