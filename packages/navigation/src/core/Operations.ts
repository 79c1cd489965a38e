import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { Destination } from "../model/Destination.ts"
import type { BeforeNavigationEvent, NavigationEvent } from "../model/Events.ts"
import type { FollowUpFailsWith, GuardError, HookServices } from "../model/Hooks.ts"
import type { NavigationError } from "../model/NavigationError.ts"
import type { BackOptions, MoveOptions, NavigateOptions, ReloadOptions } from "../model/Options.ts"
import { Navigation } from "../model/Service.ts"

type Operation = Effect.Effect<Destination, NavigationError, Navigation>

/**
 * Goes to a URL: runs the guards, commits, runs the handlers, and returns the final entry.
 *
 * `/x` is a path under the app's base. `?q` and `#h` keep the current path. A URL outside the app fails with
 * `ExternalUrl` unless `external` is set, so a `?returnTo=` value is safe to pass as it is.
 */
export const navigate = (url: string | URL, options?: NavigateOptions): Operation =>
  Navigation.use((navigation) => navigation.navigate(url, options))

/** Goes one entry back. It never leaves the app: with no earlier entry, it takes `fallback` or fails `NoSuchEntry`. */
export const back = (options?: BackOptions): Operation => Navigation.use((navigation) => navigation.back(options))

/** Goes one entry forward, or fails `NoSuchEntry`. */
export const forward = (options?: MoveOptions): Operation => Navigation.use((navigation) => navigation.forward(options))

/** Goes `delta` entries from the committed one. Unlike `history.go(0)`, `go(0)` does nothing. */
export const go = (delta: number, options?: MoveOptions): Operation =>
  Navigation.use((navigation) => navigation.go(delta, options))

/** Goes to the entry with this key, or fails `NoSuchEntry`. */
export const traverseTo = (key: string, options?: MoveOptions): Operation =>
  Navigation.use((navigation) => navigation.traverseTo(key, options))

/** Runs the guards and handlers again for the current entry. It stays in the page unless `document` is set. */
export const reload = (options?: ReloadOptions): Operation => Navigation.use((navigation) => navigation.reload(options))

/** Sets the current entry's state, at once. It is no navigation: no guard or handler runs, and the id stays. */
export const updateCurrentEntry = (options: { readonly state: unknown }): Operation =>
  Navigation.use((navigation) => navigation.updateCurrentEntry(options))

/**
 * Runs the guards and handlers for the entry that the page loaded on, so that a deep link is guarded too.
 * Run it once, after registering them. A redirect replaces the entry, and blockers are not asked.
 */
export const start: Operation = /*#__PURE__*/ Effect.flatMap(Navigation, (navigation) => navigation.start)

/**
 * Adds a guard until the scope closes. Guards run one at a time, in the order they were added, with the services
 * present here. Fail with `cancelNavigation`, `refuse` or `redirectToPath` to stop a move. A success allows it, after
 * the effect of an `Option.some(effect)` has run too.
 */
export const beforeNavigation = <Guard extends Effect.Effect<unknown, GuardError, unknown>>(
  guard: ((event: BeforeNavigationEvent) => Guard) & FollowUpFailsWith<NoInfer<Guard>, GuardError>
): Effect.Effect<void, never, HookServices<Guard> | Navigation | Scope> =>
  Navigation.use((navigation) => navigation.beforeNavigation<Guard>(guard))

/**
 * Adds a handler until the scope closes. Every handler starts on every commit, and they run side by side.
 * The next commit interrupts those still running, and its handlers wait for their finalizers.
 * One that fails is logged and harms no other.
 */
export const onNavigation = <Handler extends Effect.Effect<unknown, NavigationError, unknown>>(
  handler: ((event: NavigationEvent) => Handler) & FollowUpFailsWith<NoInfer<Handler>, NavigationError>
): Effect.Effect<void, never, HookServices<Handler> | Navigation | Scope> =>
  Navigation.use((navigation) => navigation.onNavigation<Handler>(handler))
