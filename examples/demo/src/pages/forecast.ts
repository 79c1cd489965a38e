// A loader that is slow and may fail. The view is drawn in each of its three states.
import { Effect } from "effect"
import * as Navigation from "effect-navigation"
import { fetchForecast } from "../api.ts"
import type { Day } from "../data.ts"
import { at, routes } from "../routes.ts"
import { h, on, show } from "../ui/dom.ts"
import { heading, hint } from "../ui/parts.ts"

const row = ({ name, sky, low, high }: Day): HTMLElement => {
  const range = h("span", { class: "range" })
  range.style.marginInline = `${low * 5}% ${100 - high * 5}%`
  return h("li", {}, h("strong", {}, name), h("span", {}, sky), range, h("span", {}, `${low}° to ${high}°`))
}

const page = (content: HTMLElement) =>
  show(
    "Forecast",
    heading("Forecast", "The week ahead on the hills, from a weather station that takes its time."),
    content,
    hint("Every other request fails, so try again. Leave while it loads, and the load is interrupted.")
  )

export const forecastView = routes.view({
  key: at("Forecast"),
  load: () => fetchForecast,
  loading: () => {
    const placeholders = Array.from({ length: 5 }, () => h("li", { class: "placeholder" }))
    return page(h("ul", { class: "days", "aria-busy": "true" }, ...placeholders))
  },
  show: (days) => page(h("ul", { class: "days" }, ...days.map(row))),
  failed: (error) =>
    Effect.gen(function* () {
      const retry = h("button", { id: "retry", class: "primary" }, "Try again")
      yield* page(h("div", { class: "card problem" }, h("p", { role: "alert" }, error.message), retry))
      yield* on(retry, "click", () => Effect.flatMap(Navigation.CurrentPath, Navigation.navigate))
    })
})
