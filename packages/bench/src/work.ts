/** What a contender did in one batch. It times the operations alone, without its own setup. */
export interface Report {
  readonly millis: number
  readonly guards: number
  readonly handlers: number
  /** Where it ended up, by its own account. */
  readonly path: string
}

export const ORIGIN = "http://localhost"

export const pathOf = (step: number): string => `/items/${step}?tab=2`

export const stateOf = (step: number): { step: number; tab: string } => ({ step, tab: "details" })

/** Every contender counts and times with this, so all pay the same for it. */
export class Meter {
  private guards = 0
  private handlers = 0
  private began = 0
  private millis = 0

  readonly countGuard = (): void => {
    this.guards++
  }

  readonly countHandler = (): void => {
    this.handlers++
  }

  /** Forgets the hooks that ran during setup. */
  start(): void {
    this.guards = this.handlers = 0
    this.began = performance.now()
  }

  stop(): void {
    this.millis = performance.now() - this.began
  }

  report({ pathname, search }: { readonly pathname: string; readonly search: string }): Report {
    return { millis: this.millis, guards: this.guards, handlers: this.handlers, path: pathname + search }
  }
}
