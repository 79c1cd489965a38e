// The shapes of React Router that the adapter meets, written out so that the library needs none of its types.

export interface Location {
  readonly pathname: string
  readonly search: string
  readonly hash: string
  readonly state?: unknown
  readonly key?: string
}

export interface Change {
  readonly currentLocation: Location
  readonly nextLocation: Location
  readonly historyAction: string
}

export interface State {
  readonly initialized: boolean
  readonly historyAction: string
  readonly location: Location
  readonly navigation: { readonly location?: Location; readonly historyAction?: string }
  blockers: Map<string, unknown>
}

export interface NavigateOptions {
  readonly replace?: boolean
  readonly state?: unknown
  readonly preventScrollReset?: boolean
}

export type Results = Record<string, { type: "data" | "error"; result: unknown }>

/** What a `dataStrategy` is given. */
export interface StrategyArgs {
  readonly fetcherKey: string | null
  readonly matches: ReadonlyArray<{
    readonly route: { readonly id: string }
    readonly shouldLoad: boolean
    readonly resolve: () => Promise<Results[string]>
  }>
  readonly runClientMiddleware: (load: () => Promise<Results>) => Promise<Results>
}

export interface RouterInsides {
  readonly state: State
  navigate: (to: unknown, options?: NavigateOptions) => Promise<unknown>
  subscribe: (listener: (state: State, options: { flushSync: boolean }) => void) => () => void
  createHref: (to: Location | string) => string
  getBlocker: (key: string, shouldBlock: (change: Change) => unknown) => unknown
  deleteBlocker: (key: string) => void
  deleteFetcher: (key: string) => void
  enableScrollRestoration: (...args: Array<unknown>) => unknown
  dispose: () => void
}
