// `fromWindow` follows links and scrolls by itself. Memory knows nothing of the page, so there the demo does both.
import { Effect } from "effect"
import * as Navigation from "effect-navigation"
import { on } from "./dom.ts"

export const followLinksInMemory = Effect.gen(function* () {
  const { backend } = yield* Navigation.Navigation
  if (backend !== "memory") return

  yield* on(document.body, "click", (event) => {
    const link = (event.target as Element).closest("a")
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return Effect.void
    event.preventDefault()
    return Navigation.navigate(link.href, { sourceElement: link })
  })

  yield* Navigation.onNavigation(({ type, scroll }) =>
    Effect.sync(() => type === "push" && scroll === "auto" && window.scrollTo(0, 0))
  )
})
