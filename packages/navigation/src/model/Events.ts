import type { Destination } from "./Destination.ts"
import type { NavigationError } from "./NavigationError.ts"

/** What a navigation does to the stack. `start` is a `reload`. */
export type NavigationType = "push" | "replace" | "traverse" | "reload"

/**
 * Who began a navigation.
 *
 * - `program`: this API.
 * - `link`, `form`: a click or a submission.
 * - `browser`: Back, Forward, a fragment edit or `history.back()`.
 * - `script`: other code's `pushState` or `replaceState`.
 * - `start`: the entry that the page loaded on.
 * - `unload`: the page is about to close. Only a blocker's `shouldBlock` sees it.
 */
export type NavigationTrigger = "program" | "link" | "form" | "browser" | "script" | "start" | "unload"

/** What a guard sees: a move that has not been committed. */
export interface BeforeNavigationEvent {
  readonly type: NavigationType
  readonly from: Destination
  readonly to: Destination
  /** How far the position moves: 1 for a push, 0 for a replace or reload, the distance for a traversal. */
  readonly delta: number
  /** The caller's `info`, as it was given. It is never stored. */
  readonly info: unknown
  readonly trigger: NavigationTrigger
  /** Whether the two URLs differ in their fragment and nothing else. */
  readonly hashChange: boolean
  /** `"manual"` when the caller or the layer asked to leave scrolling alone. */
  readonly scroll: "auto" | "manual"
  /** The link, or the form's submitter (the form itself when it had none). */
  readonly sourceElement?: Element
  readonly formData?: FormData
  /** Present when the guard is only being asked, ahead of a click, whether this move would be allowed. */
  readonly prefetch?: true
}

/** What a handler sees: a committed move. */
export interface NavigationEvent extends Omit<BeforeNavigationEvent, "to" | "prefetch"> {
  readonly destination: Destination
  /** Where the move was heading before its first redirect. */
  readonly redirectedFrom: Destination | undefined
}

interface Decided<Tag> {
  readonly _tag: Tag
  /** The move as the last guard saw it. */
  readonly move: BeforeNavigationEvent
  /** The targets that guards turned it away from, in order. */
  readonly redirects: ReadonlyArray<Destination>
}

/** How a move ended. `Left` was handed to the browser, to be loaded as a page. */
export type NavigationOutcome =
  | Decided<"Committed">
  | Decided<"Left">
  | (Decided<"Refused"> & { readonly error: NavigationError })
