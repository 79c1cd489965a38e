import { describe, expect, it } from "@effect/vitest"
import { Effect, Exit, Fiber, Scope } from "effect"
import { TestClock } from "effect/testing"
import * as Navigation from "effect-navigation"
import * as TestNavigation from "effect-navigation/TestNavigation"

const fork = (effect) => Effect.forkDetach(effect, { startImmediately: true })

/** Runs `body` with work whose finalizer takes a few turns, and checks that it had ended when `body` did. */
const awaitsFinalizer = (body) =>
  Effect.gen(function* () {
    const log = []
    const finalizer = Effect.andThen(
      Effect.replicateEffect(Effect.yieldNow, 5),
      Effect.sync(() => log.push("finalized"))
    )
    yield* body(Effect.ensuring(Effect.never, finalizer))
    expect(log).toEqual(["finalized"])
  })
const inApp = (effect) => effect.pipe(Effect.scoped, Effect.provide(TestNavigation.layer()))

describe("the hooks' finalizers have ended", () => {
  it.effect.each(["beforeNavigation", "onNavigation"])("when the program has, with %s", (add) =>
    awaitsFinalizer((work) =>
      inApp(
        Effect.andThen(
          Navigation[add](() => work),
          fork(TestNavigation.click("/a"))
        )
      )
    )
  )

  it.effect("when the layer has closed before the hook's scope", () =>
    awaitsFinalizer((work) =>
      inApp(
        Effect.andThen(
          Scope.provide(
            Navigation.onNavigation(() => work),
            Scope.makeUnsafe()
          ),
          fork(Navigation.navigate("/a"))
        )
      )
    )
  )

  it.effect("when a caller has been interrupted", () =>
    inApp(
      awaitsFinalizer((work) =>
        Effect.andThen(
          Navigation.beforeNavigation(() => work),
          Effect.flatMap(fork(Navigation.navigate("/a")), Fiber.interrupt)
        )
      )
    )
  )

  it.effect("when a superseded guard's scope has closed", () =>
    inApp(
      awaitsFinalizer((work) =>
        Effect.gen(function* () {
          yield* Navigation.beforeNavigation(({ to }) => (to.url.pathname === "/a" ? work : Effect.void))
          yield* fork(Navigation.navigate("/a"))
          yield* Navigation.navigate("/b")
        }).pipe(Effect.scoped)
      )
    )
  )

  it.effect("when whenBlocked has been interrupted", () =>
    inApp(
      awaitsFinalizer((work) =>
        Effect.gen(function* () {
          const blocker = yield* Navigation.useBlockNavigation()
          const answering = yield* fork(blocker.whenBlocked(() => work))
          yield* fork(Navigation.navigate("/a"))
          yield* Fiber.interrupt(answering)
        })
      )
    )
  )
})

describe("a hook does not wait for itself", () => {
  it.effect("when a guard closes its caller's scope", () =>
    Effect.gen(function* () {
      const scope = yield* Scope.make()
      yield* Navigation.beforeNavigation(() => Effect.andThen(Effect.yieldNow, Scope.close(scope, Exit.void)))
      yield* Effect.forkIn(Navigation.navigate("/a"), scope, { startImmediately: true })
      yield* Navigation.idle
      expect(yield* Navigation.CurrentPath).toBe("/")
    }).pipe(inApp)
  )

  it.effect("when a prompt's handler closes the blocker's scope", () =>
    Effect.gen(function* () {
      const scope = yield* Scope.make()
      const blocker = yield* Scope.provide(Navigation.useBlockNavigation(), scope)
      const answer = ({ confirm }) => Effect.all([Effect.yieldNow, confirm, Scope.close(scope, Exit.void)])
      const answering = yield* Effect.forkIn(blocker.whenBlocked(answer), scope, { startImmediately: true })
      yield* Navigation.navigate("/a")
      expect(Exit.hasInterrupts(yield* Fiber.await(answering))).toBe(true)
    }).pipe(inApp)
  )
})

it.effect("a slide show goes on under a TestClock", () =>
  Effect.gen(function* () {
    let slide = 0
    yield* Navigation.onNavigation(() =>
      Effect.delay(
        Effect.suspend(() => Navigation.navigate(`/${++slide}`)),
        1000
      )
    )
    yield* fork(Navigation.start)
    yield* TestClock.adjust(60_000)
    expect(yield* Navigation.CurrentPath).toBe("/60")
  }).pipe(inApp)
)

it.effect("the simulated user's refused click returns while an earlier page still loads", () =>
  Effect.gen(function* () {
    yield* Navigation.beforeNavigation(({ to }) =>
      to.url.pathname === "/b" ? Navigation.cancelNavigation : Effect.void
    )
    yield* Navigation.onNavigation(() => Effect.never)
    yield* fork(TestNavigation.click("/a"))
    yield* TestNavigation.click("/b")
    expect((yield* TestNavigation.records).map(({ event }) => event)).toEqual(["committed", "refused"])
  }).pipe(inApp)
)
