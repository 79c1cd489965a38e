import * as Context from "effect/Context"
import type { Effect } from "effect/Effect"
import type { Option } from "effect/Option"
import type { Scope } from "effect/Scope"
import type { Destination } from "./Destination.ts"
import type { BeforeNavigationEvent, NavigationEvent } from "./Events.ts"
import type { FollowUpFailsWith, GuardError, HookServices } from "./Hooks.ts"
import type { NavigationError } from "./NavigationError.ts"
import type { BackOptions, MoveOptions, NavigateOptions, ReloadOptions } from "./Options.ts"
import type { Value } from "./Value.ts"

/** The service. Each member is described at the export of the same name. */
export interface Navigation {
  readonly origin: string
  /** The path under which the app lives: `/`, or a path with no trailing slash. */
  readonly base: string
  readonly backend: "memory" | "native" | "history"

  readonly currentEntry: Value<Destination>
  readonly currentPath: Value<string>
  readonly entries: Value<ReadonlyArray<Destination>>
  readonly canGoBack: Value<boolean>
  readonly canGoForward: Value<boolean>
  readonly transition: Value<Option<BeforeNavigationEvent>>
  readonly href: (path: string | URL) => Effect<string, NavigationError>
  readonly pathOf: (url: URL) => Effect<string>
  readonly idle: Effect<void>

  readonly navigate: (url: string | URL, options?: NavigateOptions) => Effect<Destination, NavigationError>
  readonly back: (options?: BackOptions) => Effect<Destination, NavigationError>
  readonly forward: (options?: MoveOptions) => Effect<Destination, NavigationError>
  readonly go: (delta: number, options?: MoveOptions) => Effect<Destination, NavigationError>
  readonly traverseTo: (key: string, options?: MoveOptions) => Effect<Destination, NavigationError>
  readonly reload: (options?: ReloadOptions) => Effect<Destination, NavigationError>
  readonly updateCurrentEntry: (options: { readonly state: unknown }) => Effect<Destination, NavigationError>
  readonly start: Effect<Destination, NavigationError>

  readonly beforeNavigation: <Guard extends Effect<unknown, GuardError, unknown>>(
    guard: ((event: BeforeNavigationEvent) => Guard) & FollowUpFailsWith<NoInfer<Guard>, GuardError>
  ) => Effect<void, never, HookServices<Guard> | Scope>
  readonly onNavigation: <Handler extends Effect<unknown, NavigationError, unknown>>(
    handler: ((event: NavigationEvent) => Handler) & FollowUpFailsWith<NoInfer<Handler>, NavigationError>
  ) => Effect<void, never, HookServices<Handler> | Scope>
}

/** The tag of the service. `fromWindow`, `initialMemory` and `memory` provide it. */
export const Navigation: Context.Service<Navigation, Navigation> =
  /*#__PURE__*/ Context.Service<Navigation>("effect-navigation/Navigation")
