import * as Navigation from "effect-navigation"
import * as Effect from "effect/Effect"

const program = Effect.gen(function* () {
  yield* Navigation.beforeNavigation(({ to }) =>
    to.url.pathname === "/admin" ? Navigation.redirectToPath("/login") : Effect.void
  )
  const blocker = yield* Navigation.useBlockNavigation()
  yield* Effect.forkScoped(blocker.whenBlocked((blocking) => blocking.confirm))
  yield* Navigation.navigate("/inbox")
})

Effect.runFork(Effect.provide(Effect.scoped(program), Navigation.fromWindow(window)))
