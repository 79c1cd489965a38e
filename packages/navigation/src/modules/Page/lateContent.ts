import { findFragment, reveal, Timer } from "../../dom/dom.ts"
import { isAt, type Position, positionOf, scrollTo } from "./scrollers.ts"
import { onUserScroll } from "./userScroll.ts"

/**
 * Calls `attempt` now and before each frame, until it says that it is done, the user scrolls or the deadline passes.
 * No observer sees all that can make a container's content taller. Returns a way to stop that does not call `onEnd`.
 */
export const keepTrying = (window: Window, millis: number, attempt: () => boolean, onEnd: () => void): (() => void) => {
  const deadline = new Timer()
  let frame: number | undefined
  const stop = () => {
    deadline.clear()
    stopListening()
    if (frame !== undefined) window.cancelAnimationFrame(frame)
  }
  const end = () => {
    stop()
    onEnd()
  }
  const step = () => {
    if (attempt()) end()
    else frame = window.requestAnimationFrame?.(step)
  }
  const stopListening = onUserScroll(window, end)
  deadline.set(millis, () => {
    // A hidden tab has no frames, and its content may have come meanwhile.
    attempt()
    end()
  })
  step()
  return stop
}

/**
 * Makes an attempt that scrolls as near to each goal as the content allows, which also has an endless list load its
 * next page. It deletes the goals that it reaches.
 */
export const approach = (goals: Map<string, Position>, find: () => Map<string, Element>): (() => boolean) => {
  const left = new WeakMap<Element, { readonly position: Position; readonly size: string }>()
  return () => {
    const scrollers = find()
    for (const [name, goal] of goals) {
      const element = scrollers.get(name)
      if (!element) continue
      const size = [element.scrollWidth, element.scrollHeight, element.clientWidth, element.clientHeight].join()
      const before = left.get(element)
      // It moved with no change of layout to explain that: a drag of the scrollbar, or the app's own scrolling.
      if (before?.size === size && !isAt(element, before.position)) return true
      scrollTo(element, goal)
      left.set(element, { position: positionOf(element), size })
      if (isAt(element, goal)) goals.delete(name)
    }
    return !goals.size
  }
}

/**
 * Makes an attempt that scrolls to a URL's fragment when it appears, and again whenever the layout shifts, until the
 * images have loaded. A browser does the same while a page loads.
 */
export const followFragment = (document: Document, url: URL, find: () => Map<string, Element>): (() => boolean) => {
  const layoutOf = (target: Element | undefined) =>
    target && [(target as HTMLElement).offsetTop, ...[...find().values()].map((it) => it.scrollHeight)].join()
  let layout = layoutOf(findFragment(document, url))
  let distance = Infinity
  return () => {
    const target = findFragment(document, url)
    if (!target) return false
    const distanceNow = () => Math.abs(target.getBoundingClientRect().top)
    if (layout !== layoutOf(target)) reveal(target)
    // It moved away with no change of layout to explain that: a drag of the scrollbar, or the app's own scrolling.
    else if (distanceNow() > distance + 1) return true
    layout = layoutOf(target)
    distance = distanceNow()
    return [...document.querySelectorAll("img")].every((image) => image.complete || image.loading === "lazy")
  }
}
