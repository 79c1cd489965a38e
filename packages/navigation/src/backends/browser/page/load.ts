import type { BeforeNavigationEvent } from "../../../model/Events.ts"
import { encodeForm } from "../../../rules/formData.ts"
import { isWithinPage } from "../../../rules/url.ts"
import { attributeOf, formOrSelf } from "../../../dom/activation.ts"
import { findFragment } from "../../../dom/dom.ts"
import { ownCall } from "../../../dom/ownCall.ts"

/**
 * Has the browser load a move's URL as a page. A link is clicked again as a copy, and a GET form is submitted as one,
 * so that their referrer policy and encoding hold.
 */
export const load = (window: Window, { type, to: { url }, sourceElement, formData }: BeforeNavigationEvent): void => {
  const { document, history, location } = window
  const { href } = url
  if (type === "reload") return location.reload()
  if (isWithinPage(location, url)) {
    // Every way of going to this URL would only look for its fragment.
    ownCall(() => history[type === "push" ? "pushState" : "replaceState"](null, "", href))
    // Firefox and WebKit reload at the position that they leave.
    findFragment(document, url)?.scrollIntoView?.({ behavior: "instant" })
    return location.reload()
  }
  if (!sourceElement) return location[type === "push" ? "assign" : "replace"](href)

  const make = <Tag extends "a" | "form" | "input">(tag: Tag, properties: object) =>
    Object.assign(document.createElement(tag), properties)
  // After a redirect, the query is no longer the form's.
  const isForm = formData && url.search === `?${encodeForm(formData)}`
  const copy = make(isForm ? "form" : "a", { href, action: href, target: "_self" })
  for (const name of ["rel", "referrerpolicy", "ping", "accept-charset"]) {
    const value = attributeOf(window, formOrSelf(sourceElement), name)
    if (value) copy.setAttribute(name, value)
  }
  // Only `location` can replace, and it would lose these.
  if (type === "replace" && !copy.matches("[rel~=noreferrer i],[referrerpolicy],[accept-charset]")) {
    return location.replace(href)
  }
  if (!isForm) return copy.click()

  // oxlint-disable-next-line typescript/unbound-method -- a field may shadow it
  const { submit } = copy as HTMLFormElement
  // A form must be in the page to be submitted. The shadow root hides its `formdata` event.
  const host = document.documentElement.appendChild(document.createElement("div"))
  host.attachShadow({ mode: "open" }).append(copy)
  copy.append(...[...url.searchParams].map(([name, value]) => make("input", { type: "hidden", name, value })))
  submit.call(copy)
  host.remove()
}
