import type { UnknownError } from "effect/Cause"
import type { Input } from "effect/Duration"
import type { Effect } from "effect/Effect"
import type { Option } from "effect/Option"
import type { NavigationError } from "../../index.ts"

export interface Options {
  /** How long the old page stays while loaders run. Then the move commits, and the view is `Loading`. Default: 300 ms. */
  readonly wait?: Input | undefined
  /** `"document"` has the browser load a link that matches no route, such as `/report.pdf`. Default: `"notFound"`. */
  readonly unmatched?: "notFound" | "document" | undefined
  /** How many prefetched results are kept. Default: 20. */
  readonly prefetchSize?: number | undefined
  /** How long after its loader began a prefetched result may be used. Default: 30 seconds. */
  readonly prefetchAge?: Input | undefined
}

/** The guards allowed the current entry, and the parser knew its path. */
export interface Matched<Route> {
  readonly _tag: "Matched"
  readonly path: string
  readonly route: Route
}

/** The guards allowed the current entry, but the parser did not know its path. */
export interface NotFound {
  readonly _tag: "NotFound"
  readonly path: string
}

/** The guards refused the entry that the page loaded on, or came back to from the browser's cache. */
export interface Refused {
  readonly _tag: "Refused"
  readonly path: string
  readonly error: NavigationError
}

/** Where the app is. It is `Starting` until the guards have judged an entry. */
export type Current<Route> = { readonly _tag: "Starting" } | Matched<Route> | NotFound | Refused

/** What a view has. A defect in `load` or `show` is logged, and reads as an `UnknownError` whose cause it is. */
export type ViewState<Key, Data, E = never> =
  | { readonly _tag: "Absent" }
  | { readonly _tag: "Loading"; readonly key: Key }
  | { readonly _tag: "Ready"; readonly key: Key; readonly data: Data }
  | { readonly _tag: "Failed"; readonly key: Key; readonly error: E | UnknownError }

/**
 * `show`, `loading` and `failed` each run in a Scope that closes when the view leaves that state. The move waits for
 * them, so they draw and return: fork what goes on with `Effect.forkScoped`.
 */
export interface ViewOptions<Route, Key, Data, ELoad, EShow, RShow, RLoading, RFailed> {
  /** The view is open while this gives an equal key, as by `Equal.equals`. */
  readonly key: (route: Route) => Option<Key>
  /** Draws the view. If it fails, so does the view. */
  readonly show?: ((data: Data, key: Key) => Effect<unknown, EShow, RShow>) | undefined
  /** Draws the view while `load` runs on after the commit. */
  readonly loading?: ((key: Key) => Effect<unknown, NavigationError, RLoading>) | undefined
  /** Draws the view once `load` or `show` has failed. */
  readonly failed?:
    | ((error: NoInfer<ELoad> | NoInfer<EShow> | UnknownError, key: Key) => Effect<unknown, NavigationError, RFailed>)
    | undefined
}
