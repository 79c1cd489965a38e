import type { BeforeNavigationEvent } from "../../../model/Events.ts"
import type { PageOptions } from "../../../model/Options.ts"
import type { Backend } from "../../../engine/backend.ts"
import { withoutFragment } from "../../../rules/url.ts"
import { findFragment, listen } from "../../../dom/dom.ts"
import type { Surroundings } from "../drivers/driver.ts"
import { PendingScroll } from "../../../dom/pendingScroll.ts"
import { EntryNotes } from "../../../dom/storage.ts"

type Position = readonly [left: number, top: number]

const isPosition = (value: unknown): value is Position =>
  Array.isArray(value) && value.length === 2 && value.every(Number.isFinite)

/** Makes Tab go on from `element`, even one that cannot take the focus by itself. */
const focusFrom = (element: HTMLElement) => {
  const isBody = element.localName === "body"
  element.focus({ preventScroll: true })
  if (element.hasAttribute("tabindex") || (element.ownerDocument.activeElement === element && !isBody)) return
  element.tabIndex = -1
  element.focus({ preventScroll: true, focusVisible: false })
  // Firefox forgets the place when the element stops being focusable, so that waits until the focus has moved on.
  const undo = () => element.removeAttribute("tabindex")
  if (isBody || element.ownerDocument.activeElement !== element) undo()
  else element.addEventListener("blur", undo, { once: true })
}

export interface Viewport {
  /** Notes the scroll position of the entry that is about to be left. */
  readonly save: (key: string, mayHaveJumped?: boolean) => void
  /** Scrolls back after a refused move, such as a new fragment, that the browser had begun to show. */
  readonly revert: (key: string) => void
  readonly committed: NonNullable<Backend["committed"]>
  readonly settle: () => void
}

/** Sets scroll and focus after the handlers. `jump` has the browser go to the current fragment, for `:target`. */
export const makeViewport = (
  { window, cleanups, toBrowser }: Surroundings,
  currentKey: () => string,
  jump: () => void
): Viewport => {
  const { document, history } = window
  const positions = new EntryNotes(window, "scroll", isPosition)
  const pending = new PendingScroll()

  const scrollTo = (position: Position | undefined) => {
    if (!position || (position[0] === window.scrollX && position[1] === window.scrollY)) return
    // WebKit keeps the caret of a field that a handler has removed, and would scroll to it afterwards.
    const selection = window.getSelection?.()
    if (selection?.isCollapsed && document.activeElement === document.body) selection.removeAllRanges()
    window.scrollTo({ left: position[0], top: position[1], behavior: "instant" })
    look()
  }
  /** Firefox and WebKit scroll to a new fragment before they tell of it, but `scroll` comes only with the next frame. */
  let lastSeen: Position
  const look = () => (lastSeen = [window.scrollX, window.scrollY])
  look()
  /** The browser restores scroll itself when the page loads again, even in an app that never calls `start`. */
  const handOver = () => {
    positions.set(currentKey(), look())
    positions.save()
    if (tookOver) history.scrollRestoration = "auto"
    tookOver = false
  }
  let tookOver = false
  cleanups.push(listen(window, "scroll", look), listen(window, "pagehide", handOver), handOver)

  const show = ({ from, to, trigger, hashChange }: BeforeNavigationEvent, options: PageOptions, focused: unknown) => {
    const target = findFragment(document, to.url)
    // As in a browser, a fragment of this page that names nothing leaves the page alone.
    const isInPage = withoutFragment(from.url) === withoutFragment(to.url) && !/^(#top)?$/i.test(to.url.hash)
    const active = document.activeElement
    // A handler that has moved the focus knows best.
    const resetsFocus = options.focusReset !== "manual" && (active === focused || active === document.body)
    if (options.scroll !== "manual") {
      if (target && resetsFocus) jump()
      if (target) target.scrollIntoView?.()
      else if (!isInPage) scrollTo([0, 0])
    }
    if (resetsFocus && (target || !isInPage)) {
      const next = (target ?? document.querySelector("[autofocus]") ?? document.body) as HTMLElement | null
      if (next) focusFrom(next)
    }
    if (hashChange && trigger === "link") {
      const init = { oldURL: toBrowser(from.url), newURL: toBrowser(to.url) }
      window.dispatchEvent(new (window as Window & typeof globalThis).HashChangeEvent("hashchange", init))
    }
  }

  return {
    save: (key, mayHaveJumped) => {
      // Left to itself, the browser would scroll before the guards have decided and the handlers have drawn.
      if (history.scrollRestoration === "auto") {
        history.scrollRestoration = "manual"
        tookOver = true
      }
      positions.set(key, mayHaveJumped ? lastSeen : look())
    },
    revert: (key) => scrollTo(positions.get(key)),
    committed: (event, options, redirectedFrom = event.to) => {
      const { type, from, to, trigger } = event
      const focused = document.activeElement
      if (pending.keepThrough(event, () => positions.set(from.key, look()))) return
      if (type === "traverse" && redirectedFrom.url.pathname !== to.url.pathname) {
        // The slot's position was another page's.
        pending.task = () => show(event, options, focused)
      } else if (type === "traverse" || trigger === "start") {
        const position = type === "replace" ? undefined : positions.get(to.key)
        pending.task = () => {
          if (options.scroll === "manual") return
          if (position) scrollTo(position)
          else findFragment(document, to.url)?.scrollIntoView?.()
        }
      } else if (type === "push" || (trigger === "link" && to.url.href.includes("#"))) {
        // Code that calls `pushState` itself does not expect the page to move.
        pending.task = trigger === "script" ? undefined : () => show(event, options, focused)
      }
    },
    settle: () => pending.run()
  }
}
