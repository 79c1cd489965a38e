import * as Navigation from "effect-navigation"
import * as Routes from "effect-navigation/Routes"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"

const routes = Routes.make(Option.some<string>)

const program = Effect.gen(function* () {
  yield* routes.guard((path) => (path === "/admin" ? Navigation.redirect("/login") : Effect.void))
  yield* routes.view({ key: Option.some, load: Effect.succeed, show: Effect.log })
  yield* Routes.prefetchLinks(routes, window)
  yield* Navigation.start
})

Effect.runFork(Effect.provide(Effect.scoped(program), Navigation.fromWindow(window)))
