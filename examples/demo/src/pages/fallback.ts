// What shows when there is no route: the 404, and a deep link that a guard refused.
import { explain } from "../guards.ts"
import { App, routes } from "../routes.ts"
import { h, show } from "../ui/dom.ts"
import { heading } from "../ui/parts.ts"

export const fallbackView = routes.fallback((current) => {
  const home = h("a", { class: "button primary", href: App.Trails.href() }, "See all trails")
  return current._tag === "NotFound"
    ? show("Not found", heading("Off the map", `There is no page at ${current.path}.`), home)
    : show("No entry", heading("No entry", explain(current.error) ?? "This page is not open to you."), home)
})
