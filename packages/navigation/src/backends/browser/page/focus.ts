import { listen } from "../../../dom/dom.ts"
import type { Surroundings } from "../drivers/driver.ts"

/** Makes Tab go on from `element`, even one that cannot take the focus by itself. Fails for one that is hidden. */
const focusFrom = (element: Element | null): boolean => {
  const it = element as HTMLElement | null
  if (!it) return false
  const isBody = it.localName === "body"
  const hasFocus = () => (it.getRootNode() as Document).activeElement === it
  if (!isBody || it.hasAttribute("tabindex")) it.focus({ preventScroll: true })
  if (it.hasAttribute("tabindex") || (hasFocus() && !isBody)) return hasFocus()
  it.tabIndex = -1
  it.focus({ preventScroll: true, focusVisible: false })
  // Firefox forgets the place when the element stops being focusable, so that waits until the focus has moved on.
  const undo = () => it.removeAttribute("tabindex")
  if (isBody || !hasFocus()) undo()
  else it.addEventListener("blur", undo, { once: true })
  return hasFocus()
}

/** A jump to a fragment moves the focus. This gives it back. */
export const keepingFocus = (document: Document, jump: () => void): void => {
  const outer = document.activeElement
  let inner = outer
  while (inner?.shadowRoot?.activeElement) inner = inner.shadowRoot.activeElement
  jump()
  if (document.activeElement !== outer) focusFrom(inner)
}

export interface FocusReset {
  /** Focuses a new page: its fragment's target, or else an `autofocus` element, or else its start. */
  readonly reset: (target: Element | undefined) => void
  /** Tab's place may have moved with no event, as in a jump to a fragment. */
  readonly forget: () => void
}

export const makeFocusReset = ({ window, cleanups }: Surroundings): FocusReset => {
  const { document } = window
  // Moving Tab's place costs half as much as the push, and so does searching a large page. Neither is done twice in vain.
  /** The body, for as long as Tab's place is known to be at its start. */
  let startedOn: Element | undefined
  /** Until the page changes. */
  let lacksAutofocus = false
  const forget = () => (startedOn = undefined)
  const onChange = () => {
    lacksAutofocus = false
    changes.disconnect()
  }
  const changes = new (window as Window & typeof globalThis).MutationObserver(onChange)
  cleanups.push(onChange, ...["focus", "pointerdown", "click"].map((type) => listen(window, type, forget, true)))

  const findAutofocus = () => {
    if (lacksAutofocus && !changes.takeRecords().length) return []
    const found = [...document.querySelectorAll("[autofocus]")]
    lacksAutofocus = !found.length
    changes.observe(document, { subtree: true, childList: true, attributeFilter: ["autofocus"] })
    return found
  }
  const reset = (target: Element | undefined) => {
    const { body, activeElement } = document
    if ((target ? [target] : findAutofocus()).some(focusFrom)) forget()
    else if (startedOn !== activeElement) {
      focusFrom(body)
      startedOn = body
    }
  }
  return { reset, forget }
}
