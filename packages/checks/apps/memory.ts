import * as Navigation from "effect-navigation"
import * as Effect from "effect/Effect"

const program = Effect.gen(function* () {
  yield* Navigation.beforeNavigation(() => Effect.void)
  yield* Navigation.onNavigation(() => Effect.void)
  yield* Navigation.useBlockNavigation({ shouldBlock: () => Effect.succeed(false) })
  yield* Navigation.start
  yield* Navigation.navigate("/inbox")
  yield* Navigation.back()
})

for (const layer of [Navigation.initialMemory({ url: "/" }), Navigation.memory({ entries: ["/"] })]) {
  Effect.runFork(Effect.provide(Effect.scoped(program), layer))
}
