/** Makes Tab go on from `element`, even one that cannot take the focus by itself. Fails for one that is hidden. */
export const focusFrom = (element: Element | null): boolean => {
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
