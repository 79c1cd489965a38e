// The demo's guards, tested in Node with a simulated user and a test clock. Copy this file to test your own.
import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Layer } from "effect"
import * as Navigation from "effect-navigation"
import * as TestNavigation from "effect-navigation/TestNavigation"
import { KeyValueStore } from "effect/persistence"
import { TestClock } from "effect/testing"
import { explain, installGuards, signInAndReturn, signOut } from "../src/guards.ts"
import { routes } from "../src/routes.ts"
import { Journal } from "../src/services/Journal.ts"
import { LeavePrompt } from "../src/services/LeavePrompt.ts"
import { Session } from "../src/services/Session.ts"

/** The real guards and services, in a tab whose history is `urls`. The user answers the dialog with `answers`. */
const app = (urls, answers = []) =>
  Layer.effectDiscard(installGuards).pipe(
    Layer.provideMerge([
      TestNavigation.layer(urls),
      Session.layer,
      Journal.layer,
      Layer.succeed(LeavePrompt, { ask: () => Effect.succeed(answers.shift()) })
    ]),
    Layer.provide(KeyValueStore.layerMemory)
  )

/** The sign-in guard waits for the server. This takes a step, and lets that time go by at once. */
const waitingForServer = Effect.fnUntraced(function* (step) {
  const fiber = yield* Effect.forkChild(step)
  yield* TestClock.adjust("1 second")
  return yield* Fiber.join(fiber)
})

const stack = Effect.map(Navigation.Entries, (entries) => entries.map(({ url }) => url.pathname + url.search))

describe("the sign-in guard", () => {
  it.effect("holds a move until the server has answered, then redirects a stranger", () =>
    Effect.gen(function* () {
      const click = yield* Effect.forkChild(TestNavigation.click("/account"))
      yield* TestClock.adjust("299 millis")
      expect(yield* TestNavigation.records).toEqual([])

      yield* TestClock.adjust("1 millis")
      yield* Fiber.join(click)
      expect(yield* TestNavigation.records).toEqual([
        { event: "redirected", from: "/account", to: "/sign-in?returnTo=%2Faccount" },
        { event: "committed", type: "push", to: "/sign-in?returnTo=%2Faccount" }
      ])
    }).pipe(Effect.provide(app(["/"])))
  )

  it.effect("returns to a deep link after sign-in, and leaves no form in the stack", () =>
    Effect.gen(function* () {
      yield* waitingForServer(Navigation.start)
      expect(yield* Navigation.CurrentPath).toBe("/sign-in?returnTo=%2Faccount%3Fyear%3D2025%23walks")

      yield* waitingForServer(signInAndReturn("Ada"))
      expect(yield* Navigation.CurrentPath).toBe("/account?year=2025#walks")
      expect(yield* stack).toEqual(["/account?year=2025"])
    }).pipe(Effect.provide(app(["/account?year=2025#walks"])))
  )

  it.effect("checks Back too", () =>
    Effect.gen(function* () {
      yield* waitingForServer(TestNavigation.pressBack)
      expect(yield* Navigation.CurrentPath).toBe("/sign-in?returnTo=%2Faccount")
      expect(yield* stack).toEqual(["/sign-in?returnTo=%2Faccount", "/"])
    }).pipe(Effect.provide(app(["/account", "/"])))
  )

  it.effect("closes the private page on sign-out", () =>
    Effect.gen(function* () {
      yield* waitingForServer(signInAndReturn("Ada"))
      expect(yield* stack).toEqual(["/account"])
      yield* waitingForServer(signOut)
      expect(yield* stack).toEqual(["/sign-in?returnTo=%2Faccount"])
    }).pipe(Effect.provide(app(["/sign-in?returnTo=/account"])))
  )

  it.effect("gives way to a click made while it waits", () =>
    Effect.gen(function* () {
      yield* Effect.forkChild(TestNavigation.click("/account"))
      yield* TestClock.adjust("100 millis")
      yield* TestNavigation.click("/journal")
      yield* TestClock.adjust("1 second")
      expect(yield* TestNavigation.records).toEqual([
        { event: "refused", to: "/account", reason: "Superseded" },
        { event: "committed", type: "push", to: "/journal" }
      ])
    }).pipe(Effect.provide(app(["/"])))
  )

  it.effect.each([
    "https://elsewhere.invalid/",
    "//elsewhere.invalid",
    "/\\elsewhere.invalid",
    "javascript:alert(1)",
    "http://",
    "/sign-in",
    ""
  ])("goes home for the returnTo %j", (returnTo) =>
    Effect.gen(function* () {
      yield* signInAndReturn("Ada")
      expect(yield* stack).toEqual(["/"])
    }).pipe(Effect.provide(app([`/sign-in?${new URLSearchParams({ returnTo })}`])))
  )
})

it.effect.each(["/account/", "/account?x", "/%61ccount"])("the spelling %s does not get past the guard", (path) =>
  Effect.gen(function* () {
    yield* waitingForServer(TestNavigation.click(path))
    expect(yield* routes.current).not.toMatchObject({ route: { _tag: "Account" } })
  }).pipe(Effect.provide(app(["/"])))
)

it.effect("every page of a closed trail is refused, with the reason", () =>
  Effect.gen(function* () {
    for (const path of ["/trails/heather-pass", "/trails/heather-pass/stages"]) {
      expect(explain(yield* Effect.flip(Navigation.navigate(path)))).toMatch(/^Heather Pass is closed/)
    }
  }).pipe(Effect.provide(app(["/"])))
)

describe("the journal's blocker", () => {
  const write = (text) => Journal.use((journal) => journal.edit(text))
  const draft = Journal.use((journal) => journal.draft)

  it.effect("keeps the page and the draft when the user stays, for a link and for Back", () =>
    Effect.gen(function* () {
      yield* write("Saw a heron")
      yield* TestNavigation.click("/forecast")
      yield* TestNavigation.pressBack
      expect(yield* TestNavigation.records).toEqual([
        { event: "refused", to: "/forecast", reason: "Cancelled" },
        { event: "refused", to: "/", reason: "Cancelled" }
      ])
      expect(yield* draft).toBe("Saw a heron")
    }).pipe(Effect.provide(app(["/", "/journal"], ["stay", "stay"])))
  )

  it.effect("drops the draft when the user leaves", () =>
    Effect.gen(function* () {
      yield* write("Saw a heron")
      yield* TestNavigation.pressBack
      expect(yield* TestNavigation.records).toEqual([{ event: "committed", type: "traverse", to: "/" }])
      expect(yield* draft).toBe("")
    }).pipe(Effect.provide(app(["/", "/journal"], ["leave"])))
  )

  it.effect("lets the user go once the draft is saved", () =>
    Effect.gen(function* () {
      yield* write("Saw a heron")
      expect(yield* TestNavigation.closeTab).toEqual({ warned: true })

      yield* Journal.use((journal) => journal.save)
      expect(yield* TestNavigation.closeTab).toEqual({ warned: false })
      yield* TestNavigation.click("/")
      expect(yield* Navigation.CurrentPath).toBe("/")
    }).pipe(Effect.provide(app(["/journal"], ["stay"])))
  )

  it.effect("does not ask about a move that keeps the editor open", () =>
    Effect.gen(function* () {
      yield* write("Saw a heron")
      yield* TestNavigation.editFragment("today")
      expect(yield* Navigation.CurrentPath).toBe("/journal#today")
    }).pipe(Effect.provide(app(["/journal"], ["stay"])))
  )
})
