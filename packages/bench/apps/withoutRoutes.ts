// What routes.ts is weighed against: the same app on the core alone.
import * as Navigation from "effect-navigation"
import * as Effect from "effect/Effect"

const program = Effect.gen(function* () {
  yield* Navigation.beforeNavigation(({ to }) =>
    to.url.pathname === "/admin" ? Navigation.redirect("/login") : Effect.void
  )
  yield* Navigation.onNavigation(({ destination }) => Effect.log(destination.url.pathname))
  yield* Navigation.start
})

Effect.runFork(Effect.provide(Effect.scoped(program), Navigation.fromWindow(window)))
