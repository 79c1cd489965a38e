// The log, newest first. Handlers hear only of commits, so a guard notes each move as it begins: one that was noted
// and never committed has been redirected, superseded or refused.
import { Effect, Option, Stream } from "effect"
import * as Navigation from "effect-navigation"
import { byId, h } from "../ui/dom.ts"
import { pathOf } from "./entries.ts"

const MAX_ROWS = 50

const log = (kind: string, to: Navigation.Destination, trigger: Navigation.NavigationTrigger): void => {
  const list = byId("events")
  list.prepend(h("li", { "data-kind": kind }, h("b", {}, kind), h("code", {}, pathOf(to)), h("small", {}, trigger)))
  list.children[MAX_ROWS]?.remove()
}

export const showEvents = Effect.gen(function* () {
  byId("events").replaceChildren()
  const begun: Array<Navigation.BeforeNavigationEvent> = []

  yield* Navigation.beforeNavigation((move) => Effect.sync(() => begun.push(move)))

  yield* Navigation.onNavigation(({ type, destination, trigger, redirectedFrom }) =>
    Effect.sync(() => {
      const passedOver = begun.splice(0).slice(0, -1)
      const firstHop = passedOver.findLastIndex(({ to }) => to === redirectedFrom)
      passedOver.forEach((move, index) => {
        log(firstHop >= 0 && index >= firstHop ? "redirected" : "superseded", move.to, move.trigger)
      })
      log(type, destination, trigger)
    })
  )

  // A stream delivers a moment later, when the next move may have begun. So this reads the value afresh.
  const showTransition = Effect.map(Navigation.Transition, (transition) => {
    byId("transition").textContent = Option.match(transition, {
      onNone: () => "idle",
      onSome: ({ to }) => `going to ${pathOf(to)}`
    })
    const last = Option.isNone(transition) && begun.splice(0).at(-1)
    if (last) log("refused", last.to, last.trigger)
  })
  yield* Effect.forkScoped(Stream.runForEach(Navigation.changes(Navigation.Transition), () => showTransition))
})
