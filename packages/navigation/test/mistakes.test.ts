import { describe, expect, it } from "@effect/vitest"
import { Cause, Effect, Layer, Logger, Option, Stream } from "effect"
import * as Navigation from "effect-navigation"
import * as Stack from "effect-navigation/Stack"

const run = (body) => Effect.gen(body).pipe(Effect.scoped, Effect.provide(Navigation.initialMemory({ url: "/" })))

const visitAdmin = Effect.match(Navigation.navigate("/admin"), {
  onSuccess: ({ url }) => url.pathname,
  onFailure: ({ reason }) => [reason._tag, reason.cause]
})

describe("a guard that returns its verdict without running it", () => {
  it.effect.each([
    ["redirect", Navigation.redirect("/login"), "/login"],
    ["a RedirectError", new Navigation.RedirectError({ url: "/login" }), "/login"],
    ["cancelNavigation", Navigation.cancelNavigation, ["Cancelled", undefined]],
    ["refuse", Navigation.refuse(0), ["Cancelled", 0]],
    ["a follow-up's", Option.some(Effect.succeed(Navigation.cancelNavigation)), ["Cancelled", undefined]]
  ])("gets it: %s", ([, verdict, expected]) =>
    run(function* () {
      yield* Navigation.beforeNavigation(({ to }) =>
        Effect.sync(() => (to.url.pathname === "/admin" && verdict) || undefined)
      )
      expect(yield* visitAdmin).toEqual(expected)
    })
  )
})

it.effect("a guard that gives false allows the move, and is warned about once", () => {
  const logged = []
  const logger = Logger.make(({ logLevel, message }) => logged.push(`${logLevel} ${message}`))
  return run(function* () {
    yield* Navigation.beforeNavigation(() => Effect.succeed(false))
    yield* Navigation.navigate("/a")
    expect(yield* visitAdmin).toBe("/admin")
    expect(logged).toEqual([expect.stringMatching(/^Warn .*false.*cancelNavigation/)])
  }).pipe(Effect.provide(Logger.layer([logger])))
})

it.effect.each([
  ["a blocker", Navigation.useBlockNavigation()],
  ["changes", Stream.runHead(Navigation.changes(Navigation.CurrentPath))],
  ["outcomes", Stream.runHead(Navigation.outcomes)],
  ["a module", Stack.cut()]
])("a service that is no real layer is named as the fault, by %s", ([, use]) =>
  Effect.gen(function* () {
    const mock = Layer.succeed(Navigation.Navigation, { currentPath: Effect.succeed("/") })
    const exit = yield* Effect.exit(Effect.provide(Effect.scoped(use), mock))
    expect(Cause.pretty(exit.cause)).toContain("no real layer")
  })
)
