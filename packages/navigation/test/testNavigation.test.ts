import { describe, expect, it } from "@effect/vitest"
import { Cause, Effect, Exit, Fiber, Logger, Option, Ref, Stream } from "effect"
import * as Navigation from "effect-navigation"
import * as TestNavigation from "effect-navigation/TestNavigation"
import { TestClock } from "effect/testing"

const test = (name, options, body) =>
  it.effect(name, () => Effect.gen(body).pipe(Effect.provide(TestNavigation.layer(options))))

const stack = Effect.gen(function* () {
  const current = yield* Navigation.CurrentEntry
  const show = ({ url }) => url.href.slice(url.origin.length)
  return (yield* Navigation.Entries).map((entry) => (entry === current ? `[${show(entry)}]` : show(entry))).join(" ")
})

const at = (pathname, verdict) =>
  Navigation.beforeNavigation(({ to }) => (to.url.pathname === pathname ? verdict : Effect.void))

const defectOf = (effect) => Effect.map(Effect.exit(effect), (exit) => Exit.isFailure(exit) && Cause.pretty(exit.cause))

describe("the layer", () => {
  test("starts on / by default, with nothing recorded", undefined, function* () {
    expect([yield* stack, yield* TestNavigation.records]).toEqual(["[/]", []])
  })

  test("takes memory's options", { entries: ["/a", "/b"], currentIndex: 0, base: "/app" }, function* () {
    expect(yield* stack).toBe("[/app/a] /app/b")
    yield* TestNavigation.click(yield* Navigation.href("/c"))
    yield* TestNavigation.click("/c")
    expect(yield* TestNavigation.records).toEqual([
      { event: "committed", type: "push", to: "/c" },
      { event: "left", to: "http://localhost/c" }
    ])
  })

  it.effect("gives no key or id that an entry came with", () =>
    Effect.gen(function* () {
      const clickOn = (entries) =>
        Effect.provide(
          Effect.andThen(TestNavigation.click(`/${entries.length}`), Navigation.Entries),
          TestNavigation.layer(entries)
        )
      const entries = yield* clickOn(yield* clickOn(["/"]))
      expect(new Set(entries.flatMap(({ key, id }) => [key, id])).size).toBe(6)
    })
  )

  it.effect("gives the same keys and ids on every run, and shares nothing between runs", () =>
    Effect.gen(function* () {
      const layer = TestNavigation.layer(["/", "/a"])
      const run = TestNavigation.click("/b").pipe(
        Effect.andThen(Effect.all([Navigation.Entries, TestNavigation.records])),
        Effect.provide(layer)
      )
      const first = yield* run
      expect(first[0].map(({ key }) => key)).toEqual(["test-1", "test-3", "test-5"])
      expect(yield* run).toEqual(first)
    })
  )
})

describe("the simulated user", () => {
  test("shows guards who began each move", ["/"], function* () {
    const seen = []
    yield* Navigation.beforeNavigation(({ type, trigger, delta }) =>
      Effect.sync(() => seen.push([type, trigger, delta]))
    )
    yield* TestNavigation.click("/a")
    yield* TestNavigation.submit("/search")
    yield* TestNavigation.editFragment("top")
    yield* TestNavigation.callHistory("pushState", "/b")
    yield* TestNavigation.callHistory("replaceState", "/c")
    yield* TestNavigation.pressBack
    yield* TestNavigation.pressForward
    yield* TestNavigation.jump(-3)
    expect(seen).toEqual([
      ["push", "link", 1],
      ["push", "form", 1],
      ["push", "browser", 1],
      ["push", "script", 1],
      ["replace", "script", 0],
      ["traverse", "browser", -1],
      ["traverse", "browser", 1],
      ["traverse", "browser", -3]
    ])
    expect(yield* stack).toBe("/ [/a] /search /search#top /c")
  })

  test("encodes a form as a browser does, from fields or FormData", ["/"], function* () {
    yield* TestNavigation.submit("/s?old#h", { q: "a b&c\n", tag: ["x", "y"] })
    const formData = new FormData()
    formData.append("file", new File([], "notes.txt"))
    yield* TestNavigation.submit("", formData)
    expect(yield* stack).toBe("/ /s?q=a+b%26c%0D%0A&tag=x&tag=y#h [/s?file=notes.txt]")
  })

  test("keeps entries and state through a reload, which ends what was pending", ["/"], function* () {
    const before = yield* Navigation.navigate("/a", { state: new Map([[1, 2]]) })
    yield* at("/slow", Effect.never)
    yield* Effect.forkChild(TestNavigation.click("/slow"), { startImmediately: true })
    yield* TestNavigation.reloadPage
    const after = yield* Navigation.CurrentEntry
    expect(after).toEqual(before)
    expect(after.state).not.toBe(before.state)
    expect((yield* TestNavigation.records).slice(1)).toEqual([
      { event: "refused", to: "/slow", reason: "Superseded" },
      { event: "committed", type: "reload", to: "/a" }
    ])
  })

  test("is warned on closing the tab only while a blocker says so", ["/"], function* () {
    const dirty = yield* Ref.make(false)
    const warned = Effect.map(TestNavigation.closeTab, ({ warned }) => warned)
    yield* Effect.scoped(
      Effect.gen(function* () {
        yield* Navigation.useBlockNavigation({ shouldBlock: () => Ref.get(dirty) })
        expect(yield* warned).toBe(false)
        yield* Ref.set(dirty, true)
        expect(yield* warned).toBe(true)
      })
    )
    expect(yield* warned).toBe(false)
  })

  test("returns while a blocker holds the move, so that the test can answer", ["/", "/edit"], function* () {
    const blocker = yield* Navigation.useBlockNavigation()
    for (const answer of ["cancel", "confirm"]) {
      yield* TestNavigation.pressBack
      yield* TestNavigation.pressBack
      expect(yield* stack).toBe("/ [/edit]")
      yield* Option.getOrThrow(yield* blocker)[answer]
      yield* Navigation.idle
    }
    expect(yield* stack).toBe("[/] /edit")
  })

  test("gives what the app has just forked its turn", ["/"], function* () {
    const blocker = yield* Navigation.useBlockNavigation()
    yield* Effect.forkScoped(blocker.whenBlocked(({ confirm }) => confirm))
    const drawn = []
    const draw = (path) => Effect.sync(() => drawn.push(path))
    yield* Effect.forkScoped(Stream.runForEach(Navigation.changes(Navigation.CurrentPath), draw))
    for (const path of ["/a", "/b"]) {
      yield* TestNavigation.click(path)
      expect([yield* Navigation.CurrentPath, drawn.at(-1)]).toEqual([path, path])
    }
  })

  test("dies on a step that no browser could take", ["/", "/a"], function* () {
    expect(yield* defectOf(TestNavigation.click("http://["))).toContain('cannot follow "http://["')
    expect(yield* defectOf(TestNavigation.callHistory("pushState", "//other.test"))).toContain("change the origin")
    expect(yield* defectOf(TestNavigation.jump(-0.5))).toContain("whole number")
    expect([yield* stack, yield* TestNavigation.records]).toEqual(["/ [/a]", []])
  })
})

describe("records", () => {
  test("tell commits, redirects and refusals in order, whoever began them", ["/"], function* () {
    yield* at("/old", Navigation.redirect("/admin"))
    yield* at("/admin", Navigation.redirect("/login?next=1"))
    yield* at("/no", Navigation.cancelNavigation)
    yield* at("/unsafe", Navigation.redirect("https://other.test/"))
    yield* at("/broken", Effect.die("bug")).pipe(Effect.provide(Logger.layer([])))
    yield* TestNavigation.click("/old")
    yield* Effect.ignore(Navigation.navigate("/no"))
    yield* TestNavigation.click("/unsafe").pipe(Effect.andThen(TestNavigation.click("/broken")))
    yield* Navigation.back()
    expect(yield* TestNavigation.takeRecords).toEqual([
      { event: "redirected", from: "/old", to: "/admin" },
      { event: "redirected", from: "/admin", to: "/login?next=1" },
      { event: "committed", type: "push", to: "/login?next=1" },
      { event: "refused", to: "/no", reason: "Cancelled" },
      { event: "refused", to: "/unsafe", reason: "ExternalUrl" },
      { event: "refused", to: "/broken", reason: "Died" },
      { event: "committed", type: "traverse", to: "/" }
    ])
    expect(yield* TestNavigation.records).toEqual([])
  })

  test("tell each way out of the app, which keeps running", ["/"], function* () {
    yield* at("/sso", Navigation.redirect("https://id.test/in", { external: true }))
    yield* TestNavigation.click("mailto:someone@example.test")
    yield* TestNavigation.pressForward
    yield* TestNavigation.click("https://other.test/?q")
    yield* TestNavigation.click("/sso")
    yield* Navigation.reload({ document: true })
    yield* TestNavigation.pressBack
    expect(yield* TestNavigation.records).toEqual([
      { event: "left", to: "https://other.test/?q" },
      { event: "redirected", from: "/sso", to: "https://id.test/in" },
      { event: "left", to: "https://id.test/in" },
      { event: "left", to: "/" },
      { event: "left" }
    ])
    expect(yield* stack).toBe("[/]")
  })
})

describe("under TestClock", () => {
  test("a step lasts as long as its guards and handlers sleep", ["/"], function* () {
    yield* Navigation.beforeNavigation(() => Effect.sleep("1 hour"))
    yield* Navigation.onNavigation(() => Effect.sleep("1 hour"))
    const click = yield* Effect.forkChild(TestNavigation.click("/a"))
    yield* TestClock.adjust("59 minutes")
    expect([yield* stack, Option.isSome(yield* Navigation.Transition)]).toEqual(["[/]", true])
    yield* TestClock.adjust("1 minute")
    expect([yield* stack, click.pollUnsafe()]).toEqual(["/ [/a]", undefined])
    yield* TestClock.adjust("1 hour")
    yield* Fiber.join(click)
    expect(yield* Navigation.Transition).toEqual(Option.none())
  })

  test("an impatient user overtakes a slow guard", ["/"], function* () {
    yield* at("/slow", Effect.sleep("1 minute"))
    const slow = yield* Effect.forkChild(TestNavigation.click("/slow"))
    yield* TestClock.adjust("1 second")
    yield* TestNavigation.click("/fast")
    yield* Fiber.join(slow)
    yield* TestClock.adjust("1 hour")
    expect(yield* TestNavigation.records).toEqual([
      { event: "refused", to: "/slow", reason: "Superseded" },
      { event: "committed", type: "push", to: "/fast" }
    ])
  })
})
