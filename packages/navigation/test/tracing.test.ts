import { inspect } from "node:util"
import { describe, expect, it } from "@effect/vitest"
import { Context, Effect, Fiber, Option, Tracer, References } from "effect"
import * as Navigation from "effect-navigation"
import * as TestNavigation from "effect-navigation/TestNavigation"
import { TestClock } from "effect/testing"

const test = (name, body, options = { tracing: Navigation.spans }) =>
  it.effect(name, () => {
    const spans = []
    const span = (init) => {
      const made = new Tracer.NativeSpan(init)
      if (made.name === "navigation") spans.push(made)
      return made
    }
    return Effect.gen(() => body(spans)).pipe(
      Effect.provide(TestNavigation.layer({ entries: ["/"], ...options })),
      Effect.withTracer(Tracer.make({ span }))
    )
  })

const verdicts = {
  "/no": Navigation.cancelNavigation,
  "/old": Navigation.redirect("/new?secret", { state: "secret" }),
  "/loop": Navigation.redirect("/loop?secret"),
  "/broken": Effect.die("secret"),
  "/slow": Effect.never
}

describe("tracing: Navigation.spans", () => {
  test("gives each navigation its type, trigger, path and outcome, and never its query or state", function* (spans) {
    yield* Navigation.beforeNavigation(({ to }) => verdicts[to.url.pathname] ?? Effect.void)
    const visit = (path) =>
      Effect.exit(Navigation.navigate(`${path}?secret#secret`, { state: "secret", info: "secret" }))
    yield* Navigation.start
    yield* Effect.forkChild(visit("/slow"), { startImmediately: true })
    yield* Effect.forEach(["/a", "/no", "/old", "/loop", "/broken"], visit)
    yield* TestNavigation.pressBack
    yield* TestNavigation.click("https://user:secret@other.test/out?secret")
    expect(spans.map(({ attributes, status }) => [...attributes.values(), status.exit._tag].join(" "))).toEqual([
      "reload start / Committed Success",
      "push program /slow Superseded Success",
      "push program /a Committed Success",
      "push program /no Cancelled Success",
      "push program /new Committed Success",
      "push program /loop RedirectLoop Failure",
      "push program /broken Died Failure",
      "traverse browser /a Committed Success",
      "push link /out Left Success"
    ])
    expect([...spans[0].attributes.keys()]).toEqual(
      ["type", "trigger", "path", "outcome"].map((n) => `navigation.${n}`)
    )
    const exported = spans.map(({ attributes, events, status }) => ({ attributes, events, status }))
    expect(inspect(exported, { depth: null })).not.toContain("secret")
  })

  test("puts the span under its caller's", function* (spans) {
    yield* Effect.withSpan(Navigation.navigate("/a"), "checkout")
    yield* TestNavigation.click("/b")
    expect(spans.map(({ parent }) => Option.getOrUndefined(parent)?.name)).toEqual(["checkout", undefined])
  })

  test("times it from the first guard to the last handler", function* (spans) {
    yield* Navigation.beforeNavigation(() => Effect.sleep("1 second"))
    yield* Navigation.onNavigation(() => Effect.sleep("2 seconds"))
    const moving = yield* Effect.forkChild(Navigation.navigate("/a"))
    yield* TestClock.adjust("1 minute")
    yield* Fiber.join(moving)
    expect(spans.map(({ status }) => status.endTime - status.startTime)).toEqual([3_000_000_000n])
  })

  test(
    "is off by default",
    function* (spans) {
      yield* Navigation.navigate("/a")
      expect(spans).toEqual([])
    },
    {}
  )
})

it.effect("hooks run under their move's span, with their own services and the caller's log annotations", () =>
  Effect.gen(function* () {
    class Name extends Context.Service()("Name") {}
    const seen = []
    const look = () =>
      Effect.gen(function* () {
        const span = yield* Effect.currentSpan
        seen.push([span.name, span.parent.value.name, yield* Name, { ...(yield* References.CurrentLogAnnotations) }])
      }).pipe(Effect.orDie)
    yield* Effect.all([Navigation.beforeNavigation(look), Navigation.onNavigation(look)]).pipe(
      Effect.provideService(Name, "registration"),
      Effect.annotateLogs({ hook: 1 }),
      Effect.withSpan("setup")
    )
    yield* Navigation.navigate("/a").pipe(
      Effect.provideService(Name, "caller"),
      Effect.annotateLogs({ user: 2 }),
      Effect.withSpan("click")
    )
    const expected = ["navigation", "click", "registration", { hook: 1, user: 2 }]
    expect(seen).toEqual([expected, expected])
  }).pipe(Effect.scoped, Effect.provide(Navigation.initialMemory({ url: "/", tracing: Navigation.spans })))
)
