import type { ClickOptions } from "@effect-navigation/browsers"
import type { WindowOptions } from "effect-navigation"
import type { Step } from "../kit.ts"
import type { Imports, Route } from "../site.ts"
import type { Aspect, Seen } from "./probe.ts"

/**
 * What a step must lead to on the plain page. The step waits for it, so give one for whatever takes longer than a frame:
 * a page load, a request, a timer. A string is the `url`. The page with the layer is given time to match the plain one.
 */
export type Until = string | ((seen: Seen) => unknown)

/** The user and the page's other scripts. The two pages are compared once they have loaded, and after each step. */
export interface Steps {
  click(selector: string, until?: Until, options?: ClickOptions): Promise<void>
  press(key: string, until?: Until): Promise<void>
  /** Sent to the page as text, so a function can use nothing from around it. */
  run(script: string | (() => unknown), until?: Until): Promise<void>
  /** The browser's own buttons. With no `until`, they wait for any change. */
  back(until?: Until): Promise<void>
  forward(until?: Until): Promise<void>
  reload(until?: Until): Promise<void>
  /** Types a path or fragment of the app into the address bar. */
  goto(url: string, until?: Until): Promise<void>
}

/** A difference that cannot be removed. The case fails if one of its aspects is the same after every step. */
export interface Difference {
  readonly in: ReadonlyArray<Aspect>
  readonly because: string
  /** `false` in the configurations that do not have it. */
  readonly when?: boolean
}

export interface Case {
  /** The body of every page of the app. In it and in `head`, `{other}` stands for the other site's origin. */
  readonly html: string
  readonly head?: string
  /** The encoding that the page declares. Default: UTF-8. */
  readonly charset?: string
  /** Where the first page loads. Default: `/doc`. */
  readonly url?: string
  /** Answers by path, on both origins. */
  readonly routes?: Readonly<Record<string, Route>>
  readonly steps: (page: Steps) => Promise<unknown>

  /** The layer's options. A `links` function is sent as text. */
  readonly layer?: Pick<WindowOptions, "backend" | "base" | "focusReset" | "links" | "scroll">
  /** Runs with the layer on each load, before `start`. `imports` adds modules to its kit. */
  readonly app?: Step<unknown>
  readonly imports?: Imports

  /**
   * The plain page loads another page of the app, and the layer must get there with no load. From that step on, what
   * only a new document resets, and the requests for the app's pages, are not compared.
   */
  readonly takes?: true
  /** Events to note besides `defaultEvents`, on the window or on `navigation`. */
  readonly events?: ReadonlyArray<string>
  /** Anything else to compare. It runs in the page. */
  readonly watch?: () => unknown
  readonly differs?: ReadonlyArray<Difference>
  /** Closes the tab after each of the two runs, with the popups that it opened. */
  readonly opensTabs?: true
  /** `false` where the case does not apply. */
  readonly when?: boolean
}

/** An `Until` for a request whose text holds this, such as `POST /save`. */
export const requested =
  (part: string) =>
  ({ requests }: Seen): boolean =>
    requests.some((request) => request.includes(part))

/** An `Until` for the tab's nth page load. */
export const loaded =
  (count: number) =>
  ({ loads }: Seen): boolean =>
    loads === count
