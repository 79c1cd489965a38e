import { listen } from "./dom.ts"

// Finds the clicks and submissions that would load a page in this window, just before the browser acts on them.

export interface Submission {
  readonly form: HTMLFormElement
  readonly submitter: HTMLElement | null
  /** An attribute of the form, or the submitter's override of it. */
  readonly attribute: (name: "action" | "method" | "enctype" | "target") => string | null
}

/** Read through the prototype, since a field named `getAttribute` or `action` shadows the form's own member. */
const attributeOf = (window: Window, element: Element, name: string): string | null =>
  window.document.documentElement.getAttribute.call(element, name)

const staysInWindow = (window: Window, element: Element, target: string | null): boolean => {
  const name = target ?? window.document.querySelector("base[target]")?.getAttribute("target") ?? ""
  const isSelf = /^(_self)?$/i.test(name) || name === window.name
  return (
    (isSelf || (/^_(top|parent)$/i.test(name) && window.parent === window)) &&
    !/(^|\s)external(\s|$)/i.test(attributeOf(window, element, "rel") ?? "")
  )
}

/** Listeners that last until the current event is over, or until they are stopped. */
const makeBrief = () => {
  const pending = new Set<() => void>()
  const stop = () => {
    for (const remove of pending) remove()
    pending.clear()
  }
  const add = (remove: () => void) => {
    if (!pending.size) setTimeout(stop)
    pending.add(remove)
  }
  return { add, stop }
}

/** Calls `act` after every other listener of an event that is being captured, even if one stops its propagation. */
const afterOthers = (event: Event, brief: ReturnType<typeof makeBrief>, act: () => void) => {
  const path = event.composedPath()
  const last = event.bubbles ? path.at(-1) : path[0]
  for (const node of path) {
    const onPass = (passing: Event) =>
      passing === event && (event.cancelBubble || node === last) && !event.defaultPrevented && act()
    brief.add(listen(node, event.type, onPass))
  }
}

export const onLinkClick = (
  window: Window,
  follow: (event: Event, link: Element, href: string) => void
): (() => void) => {
  const brief = makeBrief()
  const hrefOf = (link: Element) => link.getAttribute("href") ?? link.getAttribute("xlink:href")
  const onClick = (event: MouseEvent) => {
    if (event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return
    const link = (event.composedPath() as Array<HTMLElement>).find(
      (node) => (node.localName === "a" || node.localName === "area") && hrefOf(node) !== null
    )
    if (!link) return
    afterOthers(event, brief, () => {
      const href = hrefOf(link)
      if (href === null || link.hasAttribute("download") || link.isContentEditable) return
      if (staysInWindow(window, link, link.getAttribute("target"))) follow(event, link, href)
    })
  }
  const stop = listen(window, "click", onClick, true)
  return () => (stop(), brief.stop())
}

export const onFormSubmit = (window: Window, follow: (event: Event, submission: Submission) => void): (() => void) => {
  const brief = makeBrief()
  const onSubmit = (event: SubmitEvent) =>
    afterOthers(event, brief, () => {
      const form = event.composedPath()[0] as HTMLFormElement
      const submitter = event.submitter === form ? null : (event.submitter ?? null)
      const attribute = (name: string) => submitter?.getAttribute(`form${name}`) ?? attributeOf(window, form, name)
      if (staysInWindow(window, form, attribute("target"))) follow(event, { form, submitter, attribute })
    })
  // `submit` does not leave a shadow root, but the click or key press that causes it does.
  const enterShadows = (event: Event) => {
    for (const node of event.composedPath() as Array<Node>) {
      if (node.nodeType === 11) brief.add(listen(node, "submit", onSubmit, true))
    }
  }
  const stops = [
    listen(window, "submit", onSubmit, true),
    listen(window, "click", enterShadows, true),
    listen(window, "keypress", enterShadows, true),
    brief.stop
  ]
  return () => stops.forEach((stop) => stop())
}
