import { describe, expect, it } from "@effect/vitest"
import { Cause, Deferred, Effect, Exit, Fiber, Logger, Option } from "effect"
import * as Navigation from "effect-navigation"

const inMemory = Effect.provide(Navigation.initialMemory({ url: "/", base: "/app" }))
const now = { startImmediately: true }

describe("hooks", () => {
  const mistakes = {
    "a guard that returns nothing": Navigation.beforeNavigation(() => {}),
    "a guard that returns a promise": Navigation.beforeNavigation(async () => {}),
    "a shouldBlock that returns a boolean": Navigation.useBlockNavigation({ shouldBlock: () => false })
  }
  for (const [name, hook] of Object.entries(mistakes)) {
    it.effect(`${name} is a defect, and leaves nothing pending`, () =>
      Effect.gen(function* () {
        yield* hook
        const exit = yield* Effect.exit(Navigation.navigate("/a"))
        expect(Exit.isFailure(exit) && Cause.pretty(exit.cause)).toContain("must return an Effect")
        expect(yield* Navigation.Transition).toEqual(Option.none())
      }).pipe(inMemory)
    )
  }

  it.effect("a guard that always navigates ends in RedirectLoop", () => {
    const logged = []
    return Effect.gen(function* () {
      let runs = 0
      yield* Navigation.beforeNavigation(() => Navigation.navigate(`/${++runs}`))
      yield* Effect.exit(Navigation.navigate("/a"))
      yield* Navigation.idle
      expect([runs, yield* Navigation.CurrentPath]).toEqual([21, "/"])
      expect(logged).toEqual(["RedirectLoop"])
    }).pipe(
      inMemory,
      Effect.provide(Logger.layer([Logger.make(({ cause }) => logged.push(Cause.squash(cause).reason._tag))]))
    )
  })

  it.effect("a fiber that an earlier handler forked abandons its move when it is interrupted", () =>
    Effect.gen(function* () {
      const [later, allow] = [yield* Deferred.make(), yield* Deferred.make()]
      let page
      yield* Navigation.onNavigation(() =>
        Effect.gen(function* () {
          page ??= yield* Effect.forkScoped(Effect.andThen(Deferred.await(later), Navigation.navigate("/slow")), now)
        })
      )
      yield* Navigation.start
      yield* Navigation.beforeNavigation(() => Deferred.await(allow))
      yield* Effect.forkScoped(Effect.exit(Navigation.navigate("/other")), now)
      yield* Deferred.succeed(later, undefined)
      yield* Fiber.interrupt(page)
      yield* Deferred.succeed(allow, undefined)
      yield* Navigation.idle
      expect(yield* Navigation.CurrentPath).toBe("/")
    }).pipe(inMemory)
  )

  it.effect("pathOf gives a guard the app path, whatever the base", () =>
    Effect.gen(function* () {
      const seen = []
      yield* Navigation.beforeNavigation(({ to }) => Effect.map(Navigation.pathOf(to.url), (path) => seen.push(path)))
      yield* Navigation.navigate("/admin?x#y")
      yield* Navigation.navigate("http://localhost/elsewhere", { external: true })
      expect(seen).toEqual(["/admin?x#y", "http://localhost/elsewhere"])
    }).pipe(inMemory)
  )
})
