// The log, newest first. `outcomes` tells how each move ended, and where guards turned it away on the way.
import { Effect, Option } from "effect"
import * as Navigation from "effect-navigation"
import { byId, h, watch } from "../ui/dom.ts"
import { pathOf } from "./entries.ts"

const MAX_ROWS = 50

const log = (kind: string, to: Navigation.Destination, trigger: string): void => {
  const list = byId("events")
  list.prepend(h("li", { "data-kind": kind }, h("b", {}, kind), h("code", {}, pathOf(to)), h("small", {}, trigger)))
  list.children[MAX_ROWS]?.remove()
}

const kindOf = (outcome: Navigation.NavigationOutcome): string => {
  if (outcome._tag === "Refused") return outcome.error.reason._tag === "Superseded" ? "superseded" : "refused"
  return outcome._tag === "Left" ? "left" : outcome.move.type
}

export const showEvents = Effect.gen(function* () {
  byId("events").replaceChildren()

  yield* watch(Navigation.outcomes, (outcome) => {
    const { move, redirects } = outcome
    for (const target of redirects) log("redirected", target, move.trigger)
    log(kindOf(outcome), move.to, move.trigger)
  })

  // A prefetch is no move, so it has no outcome. The guards hear of it, though.
  yield* Navigation.beforeNavigation(({ prefetch, to }) => Effect.sync(() => prefetch && log("prefetch", to, "intent")))

  yield* watch(Navigation.changes(Navigation.Transition), (transition) => {
    byId("transition").textContent = Option.match(transition, {
      onNone: () => "idle",
      onSome: ({ to }) => `going to ${pathOf(to)}`
    })
  })
})
