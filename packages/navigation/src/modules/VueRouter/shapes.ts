// The shapes of vue-router that the adapter meets, written out so that the library needs none of its types.

type StateValue = string | number | boolean | null | undefined | State | Array<StateValue>

export interface State {
  [key: string | number]: StateValue
}

/** The router's `RouterHistory`. */
export interface History {
  readonly base: string
  readonly location: string
  readonly state: State
  push(): void
  replace(): void
  go(delta: number): void
  listen(): () => void
  createHref(path: string): string
  destroy(): void
}

export interface Route {
  readonly fullPath: string
  readonly redirectedFrom?: Route
}

export interface Failure {
  readonly type: number
  readonly to: Route
}

export type Target = string | { readonly replace?: boolean; readonly state?: State }

/** What a guard answers: go on, abort, or go to a path. */
export type Reply = boolean | string

export interface Position {
  readonly left: number
  readonly top: number
}

export interface RouterInsides {
  readonly options: { scrollBehavior?: (to: Route, from: Route, saved: unknown) => unknown }
  push: (to: Target) => Promise<Failure | undefined>
  replace: (to: Target) => Promise<Failure | undefined>
  resolve: (to: Target) => Route
  isReady: () => Promise<undefined>
  beforeEach: (guard: (to: Route) => Reply | Promise<Reply>) => () => void
  beforeResolve: (guard: (to: Route) => Reply | Promise<Reply>) => () => void
}
