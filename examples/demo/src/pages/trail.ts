// A detail page, with a way back to the list and a dialog that Back closes.
import { Effect } from "effect"
import * as EntryState from "effect-navigation/EntryState"
import * as Stack from "effect-navigation/Stack"
import type { Trail } from "../data.ts"
import { h, on, show, watch } from "../ui/dom.ts"
import { facts, heading, hint, profile } from "../ui/parts.ts"

const kitList = EntryState.toggle("kit-list")

const kitDialog = Effect.fnUntraced(function* (trail: Trail) {
  const close = h("button", { id: "close-kit" }, "Close")
  const items = ["A map", "Water and lunch", ...trail.kit].map((item) => h("li", {}, item))
  const dialog = h(
    "dialog",
    { id: "kit", "aria-labelledby": "kit-title" },
    h("h2", { id: "kit-title" }, `What to take to ${trail.name}`),
    h("ul", {}, ...items),
    h("div", { class: "actions" }, close)
  )
  yield* on(close, "click", () => kitList.close())
  // Escape closes the element by itself, and the entry has to follow.
  yield* on(dialog, "cancel", () => kitList.close())
  return dialog
})

export const trailPage = Effect.fnUntraced(function* (trail: Trail) {
  const toList = h("button", { id: "to-list", class: "quiet" }, "← All trails")
  const open = h("button", { id: "open-kit", class: "primary" }, "What to take")
  const dialog = yield* kitDialog(trail)

  yield* show(
    trail.name,
    toList,
    heading(trail.name, trail.summary),
    profile(trail),
    facts({ Region: trail.region, Length: `${trail.kilometres} km`, Time: `${trail.hours} h`, Grade: trail.grade }),
    open,
    hint("Open the kit list, then press Back to close it. It has an entry of its own, so it survives a reload too."),
    dialog
  )

  // A link would push a second list. This goes back to the one that the user left, with its filter and scroll.
  yield* on(toList, "click", () => Stack.backTo("/", { fallback: "/" }))
  yield* on(open, "click", () => kitList.open())
  yield* watch(kitList.changes, (isOpen) => (isOpen ? dialog.showModal() : dialog.close()))
})
