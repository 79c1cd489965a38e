import * as Effect from "effect/Effect"

// The baseline has no layer and no scope, so the parts of Effect that those need count as ours.
Effect.runFork(
  Effect.gen(function* () {
    yield* Effect.sync(() => (document.title = "Inbox"))
  })
)
