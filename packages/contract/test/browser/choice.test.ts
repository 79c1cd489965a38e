import { expect } from "@effect/vitest"
import { current, suite } from "../../src/contract.ts"

suite().inBrowsers(
  "an engine that the suite has not run natively gets the History backend, unless the app insists",
  { layer: false, when: current.backend === "native" },
  async (app) => {
    const backends = await app.peek(function* ({ Effect, Navigation }) {
      Object.defineProperty(navigator, "vendor", { value: "Apple Computer, Inc." })
      const read = Effect.map(Navigation.Navigation, ({ backend }) => backend)
      return yield* Effect.forEach([undefined, "auto", "native"], (backend) =>
        Effect.provide(read, Navigation.fromWindow(window, { backend }))
      )
    })
    expect(backends).toEqual(["history", "history", "native"])
  }
)
