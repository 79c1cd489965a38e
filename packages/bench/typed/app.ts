import { GetRandomValues } from "@typed/id"
import { beforeNavigation, fromWindow, navigate, redirectToPath, useBlockNavigation } from "@typed/navigation"
import * as Effect from "effect/Effect"

const program = Effect.gen(function* () {
  yield* beforeNavigation(({ to }) => (to.url.pathname === "/admin" ? redirectToPath("/login") : Effect.succeedNone))
  const blocker = yield* useBlockNavigation()
  yield* Effect.forkScoped(blocker.whenBlocked((blocking) => blocking.confirm))
  yield* navigate("/inbox")
})

program.pipe(
  Effect.scoped,
  Effect.provide(fromWindow(window)),
  Effect.provide(GetRandomValues.CryptoRandom),
  Effect.runFork
)
