import type { BeforeNavigationEvent } from "../../../model/Events.ts"

/** Hands a move to the browser. A link is clicked again as a copy, so that its referrer policy holds. */
export const load = ({ document, location }: Window, { type, to, sourceElement }: BeforeNavigationEvent): void => {
  if (type === "reload") return location.reload()
  if (type === "replace") return location.replace(to.url.href)
  if (!sourceElement) return location.assign(to.url.href)
  const link = document.createElement("a")
  for (const name of ["rel", "referrerpolicy", "ping"]) {
    const value = sourceElement.getAttribute(name)
    if (value) link.setAttribute(name, value)
  }
  Object.assign(link, { href: to.url.href, target: "_self" }).click()
}
