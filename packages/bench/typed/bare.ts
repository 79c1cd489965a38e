import * as Effect from "effect/Effect"

// The baseline on Effect 3.
Effect.runFork(
  Effect.gen(function* () {
    yield* Effect.sync(() => (document.title = "Inbox"))
  })
)
