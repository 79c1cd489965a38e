import * as Data from "effect/Data"

interface Explained {
  readonly message: string
}

/** A guard or blocker refused the move, or the layer closed. `cause` is what the guard gave to `refuse`. */
export class Cancelled extends Data.TaggedError("Cancelled")<Explained & { readonly cause?: unknown }> {}

/** A later navigation began before this one committed. */
export class Superseded extends Data.TaggedError("Superseded")<Explained> {}

/** Guards or handlers redirected more than 20 times in a row. */
export class RedirectLoop extends Data.TaggedError("RedirectLoop")<Explained> {}

/** A traversal aimed past either end of the stack, or at an unknown key. */
export class NoSuchEntry extends Data.TaggedError("NoSuchEntry")<Explained> {}

/** The URL cannot be parsed, uses a script scheme, or is too long. */
export class InvalidUrl extends Data.TaggedError("InvalidUrl")<Explained> {}

/** The URL lies outside the origin or the base, and `external` was not set. */
export class ExternalUrl extends Data.TaggedError("ExternalUrl")<Explained> {}

/** The state cannot be structured-cloned. */
export class InvalidState extends Data.TaggedError("InvalidState")<Explained> {}

/** The browser's limit on history calls was reached. */
export class RateLimited extends Data.TaggedError("RateLimited")<Explained> {}

/** The browser would not make the move. `cause` is its own error, where it gave one. */
export class Refused extends Data.TaggedError("Refused")<Explained & { readonly cause?: unknown }> {}

export type NavigationErrorReason =
  | Cancelled
  | Superseded
  | RedirectLoop
  | NoSuchEntry
  | InvalidUrl
  | ExternalUrl
  | InvalidState
  | RateLimited
  | Refused

/** Why a move did not happen. Tell the reasons apart with `Effect.catchReason`. */
export class NavigationError extends Data.TaggedError("NavigationError")<{ readonly reason: NavigationErrorReason }> {
  override get message(): string {
    return this.reason.message
  }
}
