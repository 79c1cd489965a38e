/** One entry of the history stack. */
export interface Destination {
  /** Names the entry's content. It changes on a replace, and survives traversal and a page reload. */
  readonly id: string
  /** Names the entry's slot in the stack. It survives a replace, traversal and a page reload. */
  readonly key: string
  /** Shared with every other reader: copy it with `new URL(url)` before you change it. */
  readonly url: URL
  /** A structured clone of what was written. It is separate from `history.state`. */
  readonly state: unknown
  /** `false` for a destination outside the app, which the browser loads as a new page. */
  readonly sameDocument: boolean
}
