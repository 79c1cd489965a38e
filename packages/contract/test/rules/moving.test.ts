import { describe, expect } from "@effect/vitest"
import { suite } from "../../src/contract.ts"

const { everywhere, inBrowsers } = suite()

describe("the order of a navigation", () => {
  everywhere("runs guards, commits, runs handlers, then returns, with Transition set throughout", async (app) => {
    await app.run(function* ({ Effect, Navigation, Option, note, outcome }) {
      const look = (name) =>
        Effect.gen(function* () {
          const pending = Option.isSome(yield* Navigation.Transition)
          yield* note(`${name} at ${yield* Navigation.CurrentPath}, ${pending ? "in" : "no"} transition`)
        })
      yield* Navigation.beforeNavigation(() => look("guard"))
      yield* Navigation.onNavigation(() => Effect.andThen(Effect.sleep(5), look("handler")))
      yield* look(`returned ${yield* outcome(Navigation.navigate("/a"))}`)
    })
    expect(await app.log()).toEqual([
      "guard at /, in transition",
      "handler at /a, in transition",
      "returned /a at /a, no transition"
    ])
  })

  everywhere("describes each kind of move to guards and handlers alike", async (app) => {
    await app.run(function* ({ Navigation, note, pathOf }) {
      const describe = ({ type, from, delta, trigger, hashChange, info }, to) =>
        note([type, pathOf(from), pathOf(to), delta, trigger, hashChange, info ?? "-"].join(" "))
      yield* Navigation.beforeNavigation((event) => describe(event, event.to))
      yield* Navigation.onNavigation((event) => describe(event, event.destination))
      yield* Navigation.navigate("/a", { info: "one" })
      yield* Navigation.navigate("/b", { history: "replace" })
      yield* Navigation.reload({ info: "two" })
      yield* Navigation.back({ info: "three" })
    })
    await app.forward()
    await app.click("/c")
    await app.submit("/search", { q: "a b&c" })
    await app.editFragment("x")
    await app.go(-3)
    const moves = [
      "push / /a 1 program false one",
      "replace /a /b 0 program false -",
      "reload /b /b 0 program false two",
      "traverse /b / -1 program false three",
      "traverse / /b 1 browser false -",
      "push /b /c 1 link false -",
      "push /c /search?q=a+b%26c 1 form false -",
      "push /search?q=a+b%26c /search?q=a+b%26c#x 1 browser true -",
      "traverse /search?q=a+b%26c#x /b -3 browser false -"
    ]
    expect(await app.log()).toEqual(moves.flatMap((move) => [move, move]))
  })

  everywhere("changes gives the value and then each change, and events every commit", async (app) => {
    const seen = await app.run(function* ({ Effect, Fiber, Navigation, Option, Stream, pathOf, visit }) {
      const collect = (stream, count) =>
        Effect.forkScoped(Stream.runCollect(Stream.take(stream, count)), { startImmediately: true })
      const paths = yield* collect(Navigation.changes(Navigation.CurrentPath), 4)
      const canGoBack = yield* collect(Navigation.changes((yield* Navigation.Navigation).canGoBack), 3)
      const transitions = yield* collect(Navigation.changes(Navigation.Transition), 5)
      const events = yield* collect(Navigation.events, 4)
      yield* visit("/a", "/a", "/b")
      yield* Navigation.go(-2)
      return {
        paths: yield* Fiber.join(paths),
        canGoBack: yield* Fiber.join(canGoBack),
        transitions: (yield* Fiber.join(transitions)).map((it) => Option.getOrNull(it)?.type ?? "none"),
        events: (yield* Fiber.join(events)).map((event) => `${event.type} ${pathOf(event.destination)}`)
      }
    })
    expect(seen).toEqual({
      paths: ["/", "/a", "/b", "/"],
      canGoBack: [false, true, false],
      transitions: ["none", "push", "none", "replace", "none"],
      events: ["push /a", "replace /a", "push /b", "traverse /"]
    })
  })
})

describe("push or replace", () => {
  everywhere("auto replaces for the same URL, and pushes for a new query or fragment", async (app) => {
    await app.run(function* ({ Navigation, visit }) {
      yield* visit("/a", "/a", "?q=1", "#h", "#h")
      yield* Navigation.navigate("#h", { history: "push" })
    })
    expect(await app.stack()).toBe("/ /a /a?q=1 /a?q=1#h [/a?q=1#h]")
  })

  everywhere("editing the current entry's URL and navigating to it leaves that entry as it was", async (app) => {
    await app.run(function* ({ Navigation, logCommits }) {
      yield* logCommits
      const { url } = yield* Navigation.CurrentEntry
      url.searchParams.set("page", "2")
      yield* Navigation.navigate(url)
    })
    expect(await app.log()).toEqual(["push /?page=2 (program)"])
    expect(await app.stack()).toBe("/ [/?page=2]")
  })

  everywhere("a push drops the forward entries and a replace keeps them", async (app) => {
    await app.run(function* ({ Navigation, visit }) {
      yield* visit("/a", "/b")
      yield* Navigation.back()
      yield* Navigation.navigate("/x", { history: "replace" })
    })
    expect(await app.stack()).toBe("/ [/x] /b")
    await app.click("/y")
    expect(await app.stack()).toBe("/ /x [/y]")
  })

  everywhere("a key survives a replace and an id does not, and both survive traversal and a reload", async (app) => {
    const names = function* ({ Navigation }) {
      return (yield* Navigation.Entries).map(({ key, id }) => ({ key, id }))
    }
    await app.click("/a")
    const before = await app.run(names)
    await app.run(function* ({ Navigation }) {
      yield* Navigation.navigate("/b", { history: "replace" })
    })
    const after = await app.run(names)
    expect(after[1].key).toBe(before[1].key)
    expect(after[1].id).not.toBe(before[1].id)
    await app.back()
    await app.reload()
    expect(await app.run(names)).toEqual(after)
    await app.forward()
    expect(await app.run(names)).toEqual(after)
  })

  everywhere("a modal pushed on the same URL opens, closes and opens across a reload", async (app) => {
    await app.boot(function* ({ Navigation, note }) {
      yield* Navigation.onNavigation(({ destination }) => note(destination.state?.modal ? "open" : "closed"))
      yield* Navigation.start
    })
    await app.run(function* ({ Navigation }) {
      yield* Navigation.navigate("/", { history: "push", state: { modal: true } })
    })
    await app.reload()
    await app.back()
    await app.forward()
    expect(await app.log()).toEqual(["open", "closed", "open"])
  })
})

describe("the latest navigation wins", () => {
  everywhere("it interrupts pending guards, whose caller fails Superseded", async (app) => {
    await app.run(function* ({ Effect, Navigation, begin, logCommits, note }) {
      yield* logCommits
      yield* Navigation.beforeNavigation(({ to }) =>
        to.url.pathname === "/slow" ? Effect.onInterrupt(Effect.never, () => note("interrupted")) : Effect.void
      )
      yield* begin("first", Navigation.navigate("/slow"))
    })
    await app.click("/b")
    expect(await app.log()).toEqual(["interrupted", "first: Superseded", "push /b (link)"])
    expect(await app.stack()).toBe("/ [/b]")
  })

  everywhere("it interrupts running handlers, whose caller still succeeds", async (app) => {
    await app.run(function* ({ Effect, Navigation, begin, note }) {
      yield* Navigation.onNavigation(({ destination }) =>
        destination.url.pathname === "/slow" ? Effect.onInterrupt(Effect.never, () => note("interrupted")) : Effect.void
      )
      yield* begin("first", Navigation.navigate("/slow"))
    })
    await app.back()
    expect(await app.log()).toEqual(["interrupted", "first: /slow"])
    expect(await app.stack()).toBe("[/] /slow")
  })

  everywhere("it takes over from a Back that guards are still deciding", async (app) => {
    await app.run(function* ({ Effect, Navigation, logCommits, visit }) {
      yield* visit("/a", "/b")
      yield* logCommits
      yield* Navigation.beforeNavigation(({ type }) => (type === "traverse" ? Effect.never : Effect.void))
    })
    await app.back()
    await app.click("/c")
    expect(await app.log()).toEqual(["push /c (link)"])
    expect(await app.stack()).toBe("/ /a /b [/c]")
  })

  everywhere("a call that fails before any guard leaves the pending one alone", async (app) => {
    await app.run(function* ({ Navigation, begin, gate, open }) {
      yield* Navigation.beforeNavigation(() => gate("go"))
      yield* begin("first", Navigation.navigate("/a"))
      yield* begin("second", Navigation.back())
      yield* open("go")
      yield* Navigation.idle
    })
    expect(await app.log()).toEqual(["second: NoSuchEntry", "first: /a"])
  })

  everywhere("interrupting the caller abandons its navigation before the commit, and not after", async (app) => {
    await app.run(function* ({ Effect, Fiber, Navigation, begin, gate, note, open }) {
      yield* Navigation.beforeNavigation(({ to }) => (to.url.pathname === "/a" ? gate("go") : Effect.void))
      yield* Navigation.onNavigation(({ destination }) => Effect.andThen(gate("go"), note(destination.url.pathname)))
      yield* Fiber.interrupt(yield* begin("a", Navigation.navigate("/a")))
      yield* Navigation.idle
      yield* Fiber.interrupt(yield* begin("b", Navigation.navigate("/b")))
      yield* open("go")
      yield* Navigation.idle
    })
    expect(await app.log()).toEqual(["/b"])
    expect(await app.stack()).toBe("/ [/b]")
  })

  for (const delay of [0, 5]) {
    everywhere(`a navigation started inside a guard or handler goes through, after ${delay} ms`, async (app) => {
      await app.run(function* ({ Effect, Navigation, logCommits, note, outcome }, delay) {
        const onward = (from, to) => (url) =>
          url.pathname === from
            ? Effect.andThen(delay ? Effect.sleep(delay) : Effect.void, Navigation.navigate(to))
            : Effect.void
        yield* Navigation.beforeNavigation(({ to }) => Effect.andThen(Effect.sleep(1), onward("/a", "/b")(to.url)))
        yield* Navigation.onNavigation(({ destination }) => onward("/b", "/c")(destination.url))
        yield* logCommits
        yield* note(yield* outcome(Navigation.navigate("/a")))
        yield* Navigation.idle
      }, delay)
      expect(await app.log()).toEqual(["Superseded", "push /b (program)", "push /c (program)"])
      expect(await app.stack()).toBe("/ /b [/c]")
    })
  }

  everywhere("traversals and pushes asked for in one tick happen one after another", async (app) => {
    await app.run(function* ({ Navigation, begin, visit }) {
      yield* visit("/a", "/b", "/c")
      yield* begin(1, Navigation.back())
      yield* begin(2, Navigation.back())
      yield* begin(3, Navigation.forward())
      yield* begin(4, Navigation.go(-2))
      yield* begin(5, Navigation.navigate("/x"))
      yield* Navigation.idle
    })
    expect(await app.log()).toEqual(["1: /b", "2: /a", "3: /b", "4: /", "5: /x"])
    expect(await app.stack()).toBe("/ [/x]")
  })
})

describe("traversal", () => {
  everywhere("fails NoSuchEntry past either end, for an unknown key and for part of a step", async (app) => {
    const results = await app.run(function* ({ Effect, Navigation, outcome, visit }) {
      yield* visit("/a")
      const { forward, go, traverseTo } = Navigation
      return yield* Effect.forEach([forward(), go(-2), go(-0.5), go(NaN), traverseTo("unknown")], outcome)
    })
    expect(results).toEqual(Array(5).fill("NoSuchEntry"))
    expect(await app.stack()).toBe("/ [/a]")
  })

  everywhere("goes by distance and by key, and stays put for 0", async (app) => {
    const results = await app.run(function* ({ Effect, Navigation, outcome, visit }) {
      yield* visit("/a", "/b", "/c")
      const { key } = (yield* Navigation.Entries)[2]
      const { go, traverseTo } = Navigation
      return yield* Effect.forEach([go(-3), traverseTo(key), traverseTo(key), go(0), go(1)], outcome)
    })
    expect(results).toEqual(["/", "/b", "/b", "/b", "/c"])
  })

  everywhere("back takes its fallback only when the app has no earlier entry", { url: "/deep" }, async (app) => {
    const results = await app.run(function* ({ Effect, Navigation, outcome }) {
      const back = Navigation.back({ fallback: "/list" })
      return yield* Effect.forEach([Navigation.back(), Navigation.navigate("/a"), back, back], outcome)
    })
    expect(results).toEqual(["NoSuchEntry", "/a", "/deep", "/list"])
    expect(await app.stack()).toBe("[/list] /a")
  })
})

describe("reload and start", () => {
  everywhere("reload runs guards and handlers again, and keeps the state unless given", async (app) => {
    await app.run(function* ({ Navigation, note }) {
      const { id } = yield* Navigation.navigate("/a", { state: 1 })
      yield* Navigation.beforeNavigation(({ to }) => note(`guard ${to.state}`))
      yield* Navigation.onNavigation(({ destination }) => note(`handler ${destination.state} ${destination.id === id}`))
      yield* Navigation.reload()
      yield* Navigation.reload({ state: 2 })
    })
    expect(await app.log()).toEqual(["guard 1", "handler 1 true", "guard 2", "handler 2 true"])
    expect(await app.stack()).toBe("/ [/a]")
  })

  inBrowsers("reload with document loads the page again, with the state that it was given", async (app) => {
    await app.click("/a")
    await app.page(({ Navigation }) => {
      window.isOld = true
      setTimeout(() =>
        window.contract.runner.run(function* () {
          yield* Navigation.reload({ document: true, state: "kept" })
        })
      )
    })
    await expect.poll(() => app.page(() => window.isOld ?? "new")).toBe("new")
    await app.loaded()
    expect(await app.stack()).toBe("/ [/a]")
    const state = await app.run(function* ({ Navigation }) {
      return (yield* Navigation.CurrentEntry).state
    })
    expect(state).toBe("kept")
  })

  everywhere(
    "start guards a deep link, replaces on a redirect, and asks no blocker",
    { url: "/admin" },
    async (app) => {
      const result = await app.run(function* ({ Effect, Navigation, logCommits, outcome }) {
        yield* Navigation.useBlockNavigation()
        yield* Navigation.beforeNavigation(({ to }) =>
          to.url.pathname === "/admin" ? Navigation.redirect("/login", { history: "push" }) : Effect.void
        )
        yield* logCommits
        return [yield* outcome(Navigation.start), yield* outcome(Navigation.start)]
      })
      expect(result).toEqual(["/login", "/login"])
      expect(await app.log()).toEqual(["replace /login (start)", "reload /login (start)"])
      expect(await app.stack()).toBe("[/login]")
    }
  )
})

describe("state", () => {
  everywhere("is cloned when written, and info is passed as it is and never stored", async (app) => {
    const seen = await app.run(function* ({ Effect, Navigation }) {
      const state = { count: 1 }
      const info = () => {}
      const infos = []
      yield* Navigation.onNavigation((event) => Effect.sync(() => infos.push(event.info === info)))
      const entry = yield* Navigation.navigate("/a", { state, info })
      state.count = 2
      yield* Navigation.back()
      return { written: entry.state, later: (yield* Navigation.forward()).state, infos }
    })
    expect(seen).toEqual({ written: { count: 1 }, later: { count: 1 }, infos: [true, false, false] })
  })

  everywhere("that cannot be cloned fails InvalidState before any guard", async (app) => {
    const results = await app.run(function* ({ Effect, Navigation, note, outcome }) {
      yield* Navigation.beforeNavigation(() => note("guard"))
      const bad = [{ run() {} }, new Proxy({}, {}), Symbol("s"), [globalThis.document?.body ?? new WeakMap()]]
      const { navigate, reload, updateCurrentEntry } = Navigation
      const calls = bad.flatMap((state) => [
        navigate("/a", { state }),
        reload({ state }),
        updateCurrentEntry({ state })
      ])
      return yield* Effect.forEach(calls, outcome)
    })
    expect(results).toEqual(Array(12).fill("InvalidState"))
    expect(await app.log()).toEqual([])
    expect(await app.stack()).toBe("[/]")
  })

  everywhere("with a Map, a Date and a cycle comes back whole, on every entry, after a reload", async (app) => {
    await app.run(function* ({ Navigation }) {
      const state = { map: new Map([[1, new Set([2n])]]), date: new Date(5), missing: undefined, nan: NaN }
      state.self = state
      yield* Navigation.navigate("/a", { state })
      yield* Navigation.navigate("/b", { state })
    })
    await app.reload()
    const whole = await app.run(function* ({ Navigation }) {
      return (yield* Navigation.Entries)
        .slice(1)
        .map(({ state }) => [
          state.map.get(1).has(2n),
          state.date.getTime(),
          "missing" in state,
          Number.isNaN(state.nan),
          state.self === state
        ])
    })
    expect(whole).toEqual(Array(2).fill([true, 5, true, true, true]))
  })

  everywhere("with bytes comes back on reaching its entry after a reload", async (app) => {
    await app.run(function* ({ Navigation }) {
      yield* Navigation.navigate("/a", { state: new Uint8Array([1, 2]) })
      yield* Navigation.navigate("/b")
    })
    await app.reload()
    const bytes = await app.run(function* ({ Navigation }) {
      return [...(yield* Navigation.back()).state]
    })
    expect(bytes).toEqual([1, 2])
  })

  everywhere("updateCurrentEntry is no navigation, but changes emits and a reload keeps it", async (app) => {
    const seen = await app.run(function* ({ Effect, Fiber, Navigation, Stream, logCommits, note }) {
      yield* Navigation.beforeNavigation(() => note("guard"))
      yield* logCommits
      const both = Stream.runCollect(Stream.take(Navigation.changes(Navigation.CurrentEntry), 2))
      const fiber = yield* Effect.forkScoped(both, { startImmediately: true })
      yield* Navigation.updateCurrentEntry({ state: "new" })
      const [before, after] = yield* Fiber.join(fiber)
      return [after.state, after.key === before.key, after.id === before.id]
    })
    expect(seen).toEqual(["new", true, true])
    expect(await app.log()).toEqual([])
    await app.reload()
    const state = await app.run(function* ({ Navigation }) {
      return (yield* Navigation.CurrentEntry).state
    })
    expect(state).toBe("new")
  })

  everywhere("written while guards decide on a Back or a reload stays with its entry", async (app) => {
    await app.run(function* ({ Navigation, gate, visit }) {
      yield* visit("/a")
      yield* Navigation.beforeNavigation(({ type }) => gate(type))
    })
    await app.back()
    const states = await app.run(function* ({ Navigation, begin, open }) {
      yield* Navigation.updateCurrentEntry({ state: "during Back" })
      yield* open("traverse")
      yield* Navigation.idle
      yield* begin("reload", Navigation.reload())
      yield* Navigation.updateCurrentEntry({ state: "during reload" })
      yield* open("reload")
      yield* Navigation.idle
      return (yield* Navigation.Entries).map(({ state }) => state)
    })
    expect(states).toEqual(["during reload", "during Back"])
    await app.reload()
    const stored = await app.run(function* ({ Navigation }) {
      return (yield* Navigation.Entries).map(({ state }) => state)
    })
    expect(stored).toEqual(states)
  })
})
