import type { Effect } from "effect"
import { h, show } from "../ui/dom.ts"
import { heading } from "../ui/parts.ts"

export const notFoundPage = (path: string): Effect.Effect<void> =>
  show(
    "Not found",
    heading("Off the map", `There is no page at ${path}.`),
    h("a", { class: "button primary", href: "/" }, "See all trails")
  )
