// The stack, live. Each row is a button that goes to its entry.
import { Effect, Stream } from "effect"
import * as Navigation from "effect-navigation"
import { byId, h, on, watch } from "../ui/dom.ts"

export const pathOf = ({ url }: Navigation.Destination): string => url.pathname + url.search + url.hash

const row = (entry: Navigation.Destination, isCurrent: boolean): HTMLElement =>
  h(
    "li",
    {},
    h(
      "button",
      { value: entry.key, "aria-current": String(isCurrent) },
      h("code", {}, pathOf(entry)),
      entry.state === undefined ? "" : h("small", { title: JSON.stringify(entry.state) }, "state")
    )
  )

export const showEntries = Effect.gen(function* () {
  const list = byId("entries")
  const stack = Stream.zipLatest(Navigation.changes(Navigation.Entries), Navigation.changes(Navigation.CurrentEntry))
  yield* watch(stack, ([entries, current]) => {
    const hadFocus = list.contains(document.activeElement)
    list.replaceChildren(...entries.map((entry) => row(entry, entry.key === current.key)))
    const button = list.querySelector<HTMLElement>("[aria-current=true]")
    if (!button) return
    list.scrollTop = button.offsetTop - list.clientHeight / 2
    if (hadFocus) button.focus({ preventScroll: true })
  })
  yield* on(list, "click", ({ target }) => {
    const button = (target as Element).closest("button")
    return button ? Navigation.traverseTo(button.value) : Effect.void
  })

  const back = byId<HTMLButtonElement>("back")
  yield* watch(Navigation.changes(Navigation.CanGoBack), (can) => (back.disabled = !can))
  yield* on(back, "click", () => Navigation.back())

  const forward = byId<HTMLButtonElement>("forward")
  yield* watch(Navigation.changes(Navigation.CanGoForward), (can) => (forward.disabled = !can))
  yield* on(forward, "click", () => Navigation.forward())
})
