import type { Listener } from "./session.ts"

/** Node has `Event`, but neither of its subclasses. */
const makeEvent = (name: "PopStateEvent" | "HashChangeEvent", type: string, init: object): Event =>
  name in globalThis ? new globalThis[name](type, init) : Object.assign(new Event(type), init)

/** Tells a session's news to `target` as a window's events. */
export const dispatchOn = (target: EventTarget): Listener => ({
  popstate: (state) => target.dispatchEvent(makeEvent("PopStateEvent", "popstate", { state })),
  hashchange: (from, to) =>
    target.dispatchEvent(makeEvent("HashChangeEvent", "hashchange", { oldURL: from.href, newURL: to.href }))
})

/** Gives `target` a property such as `onpopstate`. As in a browser, it takes its place among the listeners when set. */
export const addHandlerProperty = (target: EventTarget, type: string): void => {
  let handler: EventListener | null = null
  const call = (event: Event) => handler?.call(target, event)
  Object.defineProperty(target, `on${type}`, {
    enumerable: true,
    get: () => handler,
    set: (value: unknown) => {
      handler = typeof value === "function" ? (value as EventListener) : null
      if (handler) target.addEventListener(type, call)
      else target.removeEventListener(type, call)
    }
  })
}
