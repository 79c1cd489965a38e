import { listen } from "./dom.ts"

// Finds the clicks and submissions that would load a page in this window, just before the browser acts on them.

export interface Submission {
  readonly form: HTMLFormElement
  readonly submitter: HTMLElement | null
  /** An attribute of the form, or the submitter's override of it. */
  readonly attribute: (name: "action" | "method" | "enctype" | "target") => string | null
}

/** A shadow root passes its events on to the window as the `detail` of one whose type begins with this. */
export const RELAY = "effect-navigation:"

/** Read through the prototype, since a field named `getAttribute` or `action` shadows the form's own member. */
export const attributeOf = (window: Window, element: Element, name: string): string | null =>
  window.document.documentElement.getAttribute.call(element, name)

/** A submit button's form, and any other element itself. */
export const formOrSelf = (source: Element): Element =>
  (/^(button|input)$/.test(source.localName) && (source as HTMLButtonElement).form) || source

const staysInWindow = (window: Window, element: Element, target: string | null): boolean => {
  const name = target || window.document.querySelector("base[target]")?.getAttribute("target") || ""
  const isSelf = /^(_self)?$/i.test(name) || name === window.name
  return (
    (isSelf || (/^_(top|parent)$/i.test(name) && window.parent === window)) &&
    !/(^|\s)external(\s|$)/i.test(attributeOf(window, element, "rel") ?? "")
  )
}

/** The browser decides what these mean: a new tab, a new window or a download. */
const isModified = (event: MouseEvent): boolean => event.ctrlKey || event.metaKey || event.shiftKey || event.altKey

const hrefOf = (node: Element): string | null =>
  /^a(rea)?$/.test(node.localName) ? (node.getAttribute("href") ?? node.getAttribute("xlink:href")) : null

type Clicked = HTMLInputElement & Partial<HTMLLabelElement & HTMLMediaElement & HTMLImageElement>

/**
 * Whether a click on it is used up before it reaches a link around it. A plain button or a text field passes it on.
 * A server-side image map does too, but only the browser can add the place of the click to the URL.
 */
const isControl = ({ control, controls, form, isMap, localName, type }: Clicked): unknown =>
  control ||
  controls ||
  isMap ||
  localName === "summary" ||
  (form ? /^(checkbox|radio|submit|image|reset)$/ : /^(checkbox|radio)$/).test(type)

const makeWatch = (window: Window) => {
  const stops: Array<() => void> = []
  const brief: Array<() => void> = []
  const paths = new WeakMap<Event, unknown>()
  const endBrief = () => brief.splice(0).forEach((undo) => undo())
  /** Runs `undo` once the current event is over. */
  const briefly = (undo: () => void) => brief.push(undo) > 1 || setTimeout(endBrief)
  return {
    briefly,
    capture: <E extends Event>(type: string, listener: (event: E) => void) =>
      stops.push(
        listen(window, type, listener, true),
        listen<CustomEvent<E>>(window, RELAY + type, ({ detail }) => listener(detail))
      ),
    /**
     * Calls `act` after every other listener of an event that is being captured, even if one stops its propagation.
     * A later call for the same event wins, since it sees further into a closed shadow root.
     */
    afterOthers: (event: Event, act: () => void) => {
      const path = event.composedPath()
      const last = event.bubbles ? path.at(-1) : path[0]
      paths.set(event, path)
      for (const node of path) {
        const onPass = (passing: Event) =>
          paths.get(passing) === path && (event.cancelBubble || node === last) && !event.defaultPrevented && act()
        briefly(listen(node, event.type, onPass))
      }
    },
    stop: () => (stops.forEach((stop) => stop()), endBrief())
  }
}

export const onLinkClick = (
  window: Window,
  follow: (event: Event, link: Element, href: string) => void
): (() => void) => {
  const { afterOthers, capture, stop } = makeWatch(window)
  capture<MouseEvent>("click", (event) => {
    // A click that cannot be cancelled loads its page whatever we do. One that is no mouse event has no button.
    if (event.button !== 0 || !event.cancelable || isModified(event)) return
    const link = (event.composedPath() as Array<Clicked>).find(
      (node, depth) => (event.bubbles || !depth) && (hrefOf(node) !== null || isControl(node))
    )
    if (!link) return
    afterOthers(event, () => {
      const href = hrefOf(link)
      if (href === null || link.hasAttribute("download") || link.isContentEditable) return
      if (staysInWindow(window, link, link.getAttribute("target"))) follow(event, link, href)
    })
  })
  return stop
}

export const onFormSubmit = (window: Window, follow: (event: Event, submission: Submission) => void): (() => void) => {
  const { afterOthers, briefly, capture, stop } = makeWatch(window)
  /** What the current click passes through, if a modifier key is down. */
  let modified: Array<unknown> = []
  const onSubmit = (event: SubmitEvent) =>
    afterOthers(event, () => {
      const form = event.composedPath()[0] as HTMLFormElement
      const submitter = event.submitter === form ? null : (event.submitter ?? null)
      // A script's own `submit` event submits nothing. happy-dom has no `isTrusted`.
      // oxlint-disable-next-line typescript/no-unnecessary-boolean-literal-compare
      if (event.isTrusted === false || !form.isConnected || modified.includes(submitter)) return
      const attribute = (name: string) => submitter?.getAttribute(`form${name}`) ?? attributeOf(window, form, name)
      if (staysInWindow(window, form, attribute("target"))) follow(event, { form, submitter, attribute })
    })
  const onInput = (event: MouseEvent) => {
    const path = event.composedPath() as Array<Node>
    modified = isModified(event) ? path : []
    briefly(() => (modified = []))
    // `submit` does not leave a shadow root, but the click or key press that causes it does.
    for (const node of path) if (node.nodeType === 11) briefly(listen(node, "submit", onSubmit, true))
  }
  capture("submit", onSubmit)
  capture("click", onInput)
  capture("keypress", onInput)
  return stop
}
