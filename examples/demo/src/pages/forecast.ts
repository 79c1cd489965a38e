// A slow page. Its data loads inside the router's handler, so the progress bar runs, and leaving cancels the load.
import { Effect } from "effect"
import { type Day, forecast } from "../data.ts"
import { h, show } from "../ui/dom.ts"
import { heading, hint } from "../ui/parts.ts"

const fetchForecast = Effect.delay(Effect.succeed(forecast), "1200 millis")

const row = ({ name, sky, low, high }: Day): HTMLElement => {
  const range = h("span", { class: "range" })
  range.style.marginInline = `${low * 5}% ${100 - high * 5}%`
  return h("li", {}, h("strong", {}, name), h("span", {}, sky), range, h("span", {}, `${low}° to ${high}°`))
}

export const forecastPage = Effect.gen(function* () {
  const placeholders = Array.from({ length: 5 }, () => h("li", { class: "placeholder" }))
  const list = h("ul", { class: "days", "aria-busy": "true" }, ...placeholders)
  yield* show(
    "Forecast",
    heading("Forecast", "The week ahead on the hills, from a weather station that takes its time."),
    list,
    hint("Watch the bar at the top of the window. Leave before it is done, and the load is interrupted.")
  )

  list.replaceChildren(...(yield* fetchForecast).map(row))
  list.removeAttribute("aria-busy")
})
