export { type Blocker, type BlockerOptions, type Blocking, useBlockNavigation } from "./core/Blocker.ts"
export { initialMemory, type InitialMemoryOptions, memory, type MemoryOptions } from "./core/Memory.ts"
export {
  back,
  beforeNavigation,
  forward,
  go,
  navigate,
  onNavigation,
  reload,
  start,
  traverseTo,
  updateCurrentEntry
} from "./core/Operations.ts"
export { followShadowRoot } from "./core/ShadowRoots.ts"
export { changes, events, outcomes } from "./core/Streams.ts"
export { spans } from "./core/Tracing.ts"
export {
  CanGoBack,
  CanGoForward,
  CurrentEntry,
  CurrentPath,
  Entries,
  href,
  idle,
  pathOf,
  Transition,
  Transition as transition
} from "./core/Values.ts"
export { fromWindow, type WindowOptions } from "./core/Window.ts"
export type { MemoryEntry } from "./backends/memory.ts"
export type { Tracing } from "./engine/service.ts"
export type { Destination } from "./model/Destination.ts"
export type {
  BeforeNavigationEvent,
  NavigationEvent,
  NavigationOutcome,
  NavigationTrigger,
  NavigationType
} from "./model/Events.ts"
export {
  CancelNavigation,
  cancelNavigation,
  type GuardError,
  RedirectError,
  redirectToPath,
  redirectToPath as redirect,
  refuse
} from "./model/Hooks.ts"
export {
  Cancelled,
  ExternalUrl,
  InvalidState,
  InvalidUrl,
  NavigationError,
  type NavigationErrorReason,
  NoSuchEntry,
  RateLimited,
  RedirectLoop,
  Refused,
  Superseded
} from "./model/NavigationError.ts"
export type {
  BackOptions,
  HistoryMode,
  MoveOptions,
  NavigateOptions,
  RedirectOptions,
  ReloadOptions
} from "./model/Options.ts"
export { Navigation } from "./model/Service.ts"
export type { Value } from "./model/Value.ts"
