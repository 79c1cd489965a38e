// The script that watches a page, with the layer or without. It is text because test runners rewrite functions.

/** What a user or another script can see after a step. A page of the other site shows only `url` and `requests`. */
export interface Seen {
  /** From the root on the app's origin. The other site's begin with `other:`. */
  readonly url: string
  readonly scroll?: readonly [x: number, y: number]
  /** Elements read as `#id`, or as their tag name. */
  readonly focus?: string
  readonly target?: string | null
  /** Open `<details>`, dialogs and popovers. */
  readonly opened?: ReadonlyArray<string>
  readonly checked?: ReadonlyArray<string>
  /** In order, since the step before or since the page loaded. The page's `note(text)` adds to them. */
  readonly events?: ReadonlyArray<string>
  /** `history.state` */
  readonly state?: unknown
  /** How many entries the tab has gained. */
  readonly entries?: number
  /**
   * The Navigation API's position, from the first page's, and the current entry's state. The field in which the native
   * backend names each entry is left out, since every case would have to declare it. `watch` can show it.
   */
  readonly navigation?: { readonly index: number; readonly state: unknown } | null
  /** How many pages of the app this tab has loaded. */
  readonly loads?: number
  /** What the case's `watch` returns. */
  readonly watched?: unknown
  readonly errors?: ReadonlyArray<string>
  /** Since the step before, sorted. */
  readonly requests: ReadonlyArray<string>
}

export type Aspect = keyof Seen

export const defaultEvents = ["popstate", "hashchange", "submit", "formdata", "invalid", "reset", "change"]

export const probeScript = (
  run: number,
  events: ReadonlyArray<string>,
  watch: (() => unknown) | undefined
): string => `{
  const position = () => window.navigation?.currentEntry?.index
  if (top === window && sessionStorage.run !== "${run}") {
    sessionStorage.clear()
    Object.assign(sessionStorage, { run: ${run}, loads: 0, entries: history.length, index: position() })
  }
  if (top === window) sessionStorage.loads++
  const events = []
  const errors = []
  const name = (node) => (node?.id ? "#" + node.id : (node?.localName ?? null))
  const all = (selector) => [...document.querySelectorAll(selector)].map(name)
  const detail = (event) =>
    event.type === "popstate" ? JSON.stringify(event.state)
    : event.type === "hashchange" ? event.oldURL + " " + event.newURL
    : event.type === "navigate" ? event.navigationType + " " + event.destination.url
    : event.type === "currententrychange" ? event.navigationType
    : name(event.target)
  for (const type of ${JSON.stringify(events)}) {
    const source = /^(navigate|currententrychange)/.test(type) ? window.navigation : window
    source?.addEventListener(type, (event) => events.push((type + " " + (detail(event) ?? "")).trim()), true)
  }
  addEventListener("error", ({ message }) => errors.push(message))
  addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)))
  window.note = (text) => void events.push(String(text))

  const unstamped = (state) => {
    if (!state?.["effect-navigation"]) return state ?? null
    const { "effect-navigation": _, ...rest } = state
    return Object.keys(rest).length ? rest : null
  }
  // A tab that a popup has covered draws no frames.
  const frame = () => new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve))
    setTimeout(resolve, document.hidden ? 0 : 500)
  })
  window.probe = {
    forget: () => void events.splice(0, probe.read),
    see: async () => {
      if (document.readyState !== "complete") await new Promise((resolve) => addEventListener("load", resolve))
      await window.started
      // The round trip lets a load or request that the step began reach the server first.
      await Promise.all([window.contract?.runner.snapshot(), fetch(location.origin + "/__barrier")])
      await frame()
      let focused = document.activeElement
      while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement
      const entry = window.navigation?.currentEntry
      probe.read = events.length
      return {
        url: location.href,
        scroll: [Math.round(scrollX), Math.round(scrollY)],
        focus: name(focused),
        target: name(document.querySelector(":target")),
        opened: all("[open], :popover-open"),
        checked: all("input:checked"),
        events,
        state: history.state,
        entries: history.length - sessionStorage.entries,
        navigation: entry ? { index: entry.index - sessionStorage.index, state: unstamped(entry.getState()) } : null,
        loads: Number(sessionStorage.loads),
        watched: (await (${watch?.toString() ?? "() => null"})()) ?? null,
        errors: [...new Set(window.contract?.runner.kit.errors ?? errors)]
      }
    }
  }
}`
