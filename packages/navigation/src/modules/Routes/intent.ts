import { listen, Timer } from "../../dom/dom.ts"

/** A pointer that only crosses a link is gone by then. */
const HOVER_MILLIS = 40

/** Tells of the links that the user seems about to follow in this window. Returns the way to stop. */
export const onIntent = (window: Window, tell: (href: string) => void): (() => void) => {
  const hover = new Timer()
  const notice = (event: Event) => {
    hover.clear()
    const link = (event.composedPath() as Array<Partial<Element>>).find((node) => node.matches?.("a[href],area[href]"))
    if (!link?.matches!(":not([download],[rel~=external],[data-prefetch=off],[target]:not([target=_self]))")) return
    const act = () => tell(link.getAttribute!("href")!)
    if (event.type === "mouseover") hover.set(HOVER_MILLIS, act)
    else if (event.type !== "mouseout") act()
  }
  const stops = ["mouseover", "mouseout", "focusin", "pointerdown"].map((type) => listen(window, type, notice, true))
  return () => {
    hover.clear()
    for (const stop of stops) stop()
  }
}
