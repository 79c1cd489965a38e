import { listen, Timer } from "../../dom/dom.ts"
import { parseUrl, rootOf, withoutFragment } from "../../rules/url.ts"

/** A pointer that only crosses a link is gone by then. */
const HOVER_MILLIS = 40

const WANTED = ":not([download],[rel~=external],[data-prefetch=off],[target]:not([target=_self]))"

/** Tells of the links that the user seems about to follow in this window. Returns the way to stop. */
export const onIntent = (window: Window, isHash: boolean, tell: (url: string | URL) => void): (() => void) => {
  const hover = new Timer()
  let last: unknown

  const targetOf = (href: string) => {
    // These keep the app's path, whatever `<base>` says.
    if (/^(\?|#(?!\/))/.test(href)) return href
    const url = parseUrl(href, window.document.baseURI)
    if (!isHash || !url) return url
    return withoutFragment(url) === withoutFragment(window.location) && parseUrl(url.hash.slice(1), rootOf(url))
  }

  const notice = (event: Event) => {
    const link = (event.composedPath() as Array<Element>).find((node) => node.matches?.(":any-link"))
    const href = link?.matches(WANTED) && link.getAttribute("href")
    // A hover, a press and the focus on one link are one intent.
    if (href === last) return
    last = href
    hover.clear()
    const url = href && targetOf(href)
    if (!url) return
    if (event.type === "mouseover") hover.set(HOVER_MILLIS, () => tell(url))
    else tell(url)
  }

  const stops = ["mouseover", "focusin", "pointerdown"].map((type) => listen(window, type, notice, true))
  return () => {
    hover.clear()
    for (const stop of stops) stop()
  }
}
