import { describe, expect, it } from "@effect/vitest"
import { Deferred, Effect, Exit, Layer, Logger, Option, Scope } from "effect"
import * as Navigation from "effect-navigation"
import * as Detached from "effect-navigation/Detached"

const memory = Navigation.initialMemory({ url: "/" })

const open = Effect.gen(function* () {
  const detached = yield* Detached.make
  const { window, idle } = detached
  const { history, location } = window
  const events = []
  const short = (href) => href.replace(location.origin, "")
  window.addEventListener("popstate", ({ state }) =>
    events.push(`pop ${short(location.href)} ${JSON.stringify(state)}`)
  )
  window.addEventListener("hashchange", ({ oldURL, newURL }) => events.push(`hash ${short(oldURL)} ${short(newURL)}`))
  /** The backing stack once everything has settled, with the current entry in brackets. */
  const stack = Effect.gen(function* () {
    yield* idle
    const [entries, current] = [yield* Navigation.Entries, yield* Navigation.CurrentEntry]
    expect([location.href, history.state, history.length]).toEqual([
      current.url.href,
      current.state ?? null,
      entries.length
    ])
    return entries.map((entry) => (entry === current ? `[${short(entry.url.href)}]` : short(entry.url.href))).join(" ")
  })
  return { detached, window, history, location, idle, events, stack }
})

const nameOfThrown = (call) => {
  try {
    call()
  } catch (error) {
    return error.name
  }
  return "nothing"
}

const rules = ({ to }) =>
  to.url.pathname === "/no"
    ? Navigation.cancelNavigation
    : to.url.pathname === "/old"
      ? Navigation.redirect("/new", { state: "moved", info: "replaced" })
      : Effect.void

const realPause = Effect.promise(() => new Promise((resolve) => setImmediate(resolve)))

describe.each([
  ["synchronous", rules],
  ["asynchronous", (event) => Effect.andThen(realPause, rules(event))]
])("under %s guards", (_, guard) => {
  const test = (name, body) =>
    it.effect(name, () =>
      Effect.gen(function* () {
        yield* Navigation.beforeNavigation(guard)
        yield* body(yield* open)
      }).pipe(Effect.provide(memory))
    )

  test("writes read back at once, all arrive in order, and fire nothing", function* ({ history, location, ...page }) {
    history.pushState({ n: 1 }, "", "/a/b?q#h")
    expect([location.href, history.state, history.length]).toEqual(["http://localhost/a/b?q#h", { n: 1 }, 2])
    history.pushState(2, "", "c")
    history.replaceState(3, "", "?x")
    history.replaceState(4, "")
    history.pushState(5, "")
    expect([location.href, history.state, history.length]).toEqual(["http://localhost/a/c?x", 5, 4])
    expect(yield* page.stack).toBe("/ /a/b?q#h /a/c?x [/a/c?x]")
    expect((yield* Navigation.Entries).map(({ state }) => state)).toEqual([undefined, { n: 1 }, 4, 5])
    expect(page.events).toEqual([])
  })

  test("a refused write reads back, and is then undone with popstate", function* ({ history, location, ...page }) {
    history.replaceState("home", "")
    for (const method of ["pushState", "replaceState"]) {
      history[method]("mine", "", "/no")
      expect([location.pathname, history.state, page.events]).toEqual(["/no", "mine", []])
      expect(yield* page.stack).toBe("[/]")
      expect(page.events.splice(0)).toEqual(['pop / "home"'])
    }
  })

  test("a redirected write ends on its target without waiting for handlers", function* ({ history, events, stack }) {
    yield* Navigation.onNavigation(() => Effect.never)
    history.pushState("mine", "", "/a")
    history.pushState("mine", "", "/old")
    history.replaceState("meant for /old", "")
    expect(yield* stack).toBe("/ /a [/new]")
    expect(events).toEqual(['pop /new "moved"'])
  })

  test("calls made on top of a refused push cost no entry", function* ({ history, events, stack }) {
    history.pushState(null, "", "/a")
    history.pushState(null, "", "/no")
    history.replaceState("meant for /no", "")
    history.back()
    yield* stack
    history.pushState(null, "", "/no")
    history.replaceState(null, "", "/b")
    history.pushState(null, "", "/no")
    history.pushState(null, "", "/c")
    expect(yield* stack).toBe("/ /a /b [/c]")
    expect(events).toEqual(["pop /a null"])
  })

  test("traversals come later, one popstate each, and none past the ends", function* ({ history, location, ...page }) {
    for (const path of ["/a", "/b", "/c"]) history.pushState(path, "", path)
    history.back()
    history.go(-9)
    history.go("-1")
    expect(location.pathname).toBe("/c")
    expect(yield* page.stack).toBe("/ [/a] /b /c")
    history.go(2.9)
    history.forward()
    expect(yield* page.stack).toBe("/ /a /b [/c]")
    expect(page.events).toEqual(['pop /b "/b"', 'pop /a "/a"', 'pop /c "/c"'])
  })

  test("a push ends the traversals before it, and saved state stays on its entry", function* ({ history, stack }) {
    history.pushState(null, "", "/a")
    history.back()
    history.pushState(null, "", "/b")
    expect(yield* stack).toBe("/ /a [/b]")
    history.back()
    history.replaceState("scrolled", "")
    expect(yield* stack).toBe("/ [/a] /b")
    expect((yield* Navigation.Entries).map(({ state }) => state)).toEqual([undefined, undefined, "scrolled"])
  })

  test("a new fragment fires popstate inside the call and hashchange later", function* ({ location, events, stack }) {
    location.hash = "a"
    expect(events.splice(0)).toEqual(["pop /#a null"])
    location.hash = "#a"
    location.replace("#b")
    location.hash = ""
    expect(yield* stack).toBe("/ /#b [/#]")
    expect(events).toEqual(["pop /#b null", "pop /# null", "hash / /#a", "hash /#a /#b", "hash /#b /#"])
  })

  test("a page load comes later, with popstate, and the last one wins", function* ({ window, location, ...page }) {
    location.pathname = "/lost"
    location.search = "q=1"
    expect(location.href).toBe("http://localhost/")
    expect(yield* page.stack).toBe("/ [/?q=1]")
    location.pathname = "a b"
    expect(yield* page.stack).toBe("/ /?q=1 [/a%20b?q=1]")
    location.replace("/old")
    expect(yield* page.stack).toBe("/ /?q=1 [/new]")
    location.assign("/new")
    expect(yield* page.stack).toBe("/ /?q=1 [/new]")
    window.location = "/no"
    expect(yield* page.stack).toBe("/ /?q=1 [/new]")
    expect(page.events).toEqual(["pop /?q=1 null", "pop /a%20b?q=1 null", 'pop /new "moved"', "pop /new null"])
  })
})

describe("a detached window", () => {
  const test = (name, body, layer = memory) =>
    it.effect(name, () => Effect.flatMap(open, (page) => Effect.gen(() => body(page))).pipe(Effect.provide(layer)))

  test("follows other code's navigations and state", function* ({ window, history, location, events, stack }) {
    const heard = []
    window.onpopstate = ({ state }) => heard.push(state)
    yield* Navigation.navigate("/a", { state: 1 })
    expect(location.pathname).toBe("/a")
    yield* Navigation.updateCurrentEntry({ state: 2 })
    expect(history.state).toBe(2)
    window.onpopstate = null
    yield* Navigation.navigate("#x")
    expect(yield* stack).toBe("/ /a [/a#x]")
    expect(events).toEqual(["pop /a 1", "pop /a#x null", "hash /a /a#x"])
    expect(heard).toEqual([1])
  })

  test("gives the same copy of the state each time", function* ({ history, idle }) {
    const given = { list: [1] }
    history.pushState(given, "", "/a")
    const read = history.state
    given.list.push(2)
    read.list.push(3)
    yield* idle
    expect(history.state).toBe(read)
    expect((yield* Navigation.CurrentEntry).state).toEqual({ list: [1] })
  })

  test("saves state with no guard, even while a traversal waits for one", function* ({ history, stack }) {
    history.pushState(null, "", "/a")
    const [asked, answer] = [yield* Deferred.make(), yield* Deferred.make()]
    yield* Navigation.beforeNavigation(() => Effect.andThen(Deferred.succeed(asked, 0), Deferred.await(answer)))
    history.back()
    yield* Deferred.await(asked)
    history.replaceState("saved", "")
    yield* Deferred.succeed(answer, 0)
    expect(yield* stack).toBe("[/] /a")
    expect((yield* Navigation.Entries)[1].state).toBe("saved")
  })

  test("fires nothing for a refused traversal, and drops those behind it", function* ({ history, events, stack }) {
    history.pushState(null, "", "/a")
    const blocker = yield* Navigation.useBlockNavigation()
    let prompts = 0
    yield* Effect.forkScoped(blocker.whenBlocked(({ cancel }) => (prompts++, cancel)))
    history.back()
    history.back()
    expect(yield* stack).toBe("/ [/a]")
    expect({ prompts, events }).toEqual({ prompts: 1, events: [] })
  })

  test("gives way to a later navigation by other code", function* ({ history, events, stack }) {
    yield* Navigation.beforeNavigation(({ to }) => (to.url.pathname === "/slow" ? Effect.never : Effect.void))
    history.pushState(null, "", "/slow")
    history.pushState(null, "", "/queued")
    yield* Navigation.navigate("/winner")
    expect(yield* stack).toBe("/ [/winner]")
    expect(events).toEqual(["pop /winner null"])
  })

  test("may be called from a guard, a handler and its own listeners", function* ({ window, history, stack }) {
    const pushAt = (path, url, next) => url.pathname === path && history.pushState(null, "", next)
    yield* Navigation.beforeNavigation(({ to }) => Effect.sync(() => pushAt("/a", to.url, "/b")))
    yield* Navigation.onNavigation(({ destination }) => Effect.sync(() => pushAt("/b", destination.url, "/c")))
    window.addEventListener("popstate", () => pushAt("/d", window.location, "/e"))
    history.pushState(null, "", "/a")
    expect(yield* stack).toBe("/ /a /b [/c]")
    yield* Navigation.navigate("/d")
    expect(yield* stack).toBe("/ /a /b /c /d [/e]")
  })

  test("keeps two windows on one Navigation in step", function* ({ history, events, stack }) {
    const other = yield* open
    history.pushState("mine", "", "/a")
    yield* stack
    expect(yield* other.stack).toBe("/ [/a]")
    expect([events, other.events]).toEqual([[], ['pop /a "mine"']])
  })

  test("takes 5,000 writes behind a slow guard, and corrects its length", function* ({ history, location, stack }) {
    const answer = yield* Deferred.make()
    yield* Navigation.beforeNavigation(() => Deferred.await(answer))
    for (let n = 0; n < 5000; n++) history[n % 2 ? "replaceState" : "pushState"](n, "", `/${n >> 1}`)
    yield* Deferred.succeed(answer, 0)
    yield* stack
    expect([location.pathname, history.state, history.length]).toEqual(["/2499", 4999, 50])
  })

  test("reloads and leaves through the guards", function* ({ history, location, events, stack }) {
    const seen = []
    yield* Navigation.beforeNavigation(({ type, to }) => Effect.sync(() => seen.push(`${type} ${to.url.href}`)))
    for (const call of [
      () => location.reload(),
      () => history.go(),
      () => (location.port = "81"),
      () => (location.protocol = "https"),
      () => (location.protocol = "ftp"),
      () => (location.hostname = "example.test")
    ]) {
      call()
      expect(yield* stack).toBe("[/]")
    }
    expect(seen).toEqual([
      "reload http://localhost/",
      "reload http://localhost/",
      "push http://localhost:81/",
      "push https://localhost/",
      "push http://example.test/"
    ])
    expect(events).toEqual([])
  })

  test(
    "shows the base, and throws a browser's errors with nothing changed",
    function* ({ history, location, stack }) {
      expect({ ...location }).toMatchObject({ origin: "http://localhost", pathname: "/app/a", search: "", port: "" })
      expect(String(location)).toBe("http://localhost/app/a")
      for (const url of ["http://[", "//example.test/app", "/outside", "javascript:1", "http://u:p@localhost/app"]) {
        expect(nameOfThrown(() => history.pushState(null, "", url))).toBe("SecurityError")
      }
      expect(nameOfThrown(() => history.replaceState(() => 1, ""))).toBe("DataCloneError")
      expect(nameOfThrown(() => location.assign("http://["))).toBe("SyntaxError")
      expect(nameOfThrown(() => (location.protocol = "1"))).toBe("SyntaxError")
      history.pushState(null, "", "/app/b")
      expect(yield* stack).toBe("/app/a [/app/b]")
    },
    Navigation.initialMemory({ url: "/a", base: "/app" })
  )

  const logged = []
  test(
    "logs a script URL and a guard's defect, which have no caller",
    function* ({ history, location, stack }) {
      location.href = "javascript:alert(1)"
      yield* stack
      yield* Navigation.beforeNavigation(() => Effect.die(new Error("broken guard")))
      history.pushState(null, "", "/a")
      expect(yield* stack).toBe("[/]")
      expect(logged).toEqual([expect.stringContaining("script scheme"), expect.stringContaining("broken guard")])
    },
    Layer.merge(memory, Logger.layer([Logger.make(({ cause }) => logged.push(String(cause)))]))
  )

  it.effect.each([
    ["/b?locale=fr", { n: 2 }],
    ["/login", null]
  ])("keeps state saved on a redirected push only within its page: %s", ([target, state]) =>
    Effect.gen(function* () {
      const { history, stack } = yield* open
      yield* Navigation.beforeNavigation(({ to, info }) => {
        // Events can be stored or sent, so `info` holds only data.
        structuredClone(info)
        return to.url.href.endsWith("/b") ? Navigation.redirect(target) : Effect.void
      })
      history.pushState({ n: 1 }, "", "/b")
      history.replaceState({ n: 2 }, "")
      expect([yield* stack, history.state]).toEqual([`/ [${target}]`, state])
    }).pipe(Effect.provide(memory))
  )

  it.effect("abandons what is pending when its scope closes, and then refuses calls", () =>
    Effect.gen(function* () {
      const scope = yield* Scope.make()
      const { history, location, idle, events } = yield* Scope.provide(open, scope)
      yield* Navigation.beforeNavigation(({ to }) => (to.url.pathname === "/slow" ? Effect.never : Effect.void))
      history.pushState(null, "", "/slow")
      history.pushState(null, "", "/queued")
      yield* Scope.close(scope, Exit.void)
      expect(() => history.back()).toThrow(/closed/)
      expect(() => history.pushState(null, "", "/late")).toThrow(/closed/)
      location.hash = "late"
      yield* idle
      yield* Navigation.idle
      expect([yield* Navigation.CurrentPath, yield* Navigation.Transition]).toEqual(["/", Option.none()])
      yield* Navigation.navigate("/after")
      expect(events).toEqual([])
    }).pipe(Effect.provide(memory))
  )

  test("takes another window's history calls for the life of a scope", function* ({ detached, stack }) {
    const other = yield* open.pipe(
      Effect.provide(yield* Layer.build(Navigation.initialMemory({ url: "https://page.test/other" })))
    )
    yield* Effect.scoped(
      Effect.gen(function* () {
        yield* Detached.redirectHistory(other.window, detached)
        other.history.pushState(null, "", "/a")
        other.history.replaceState(null, "", "/b")
        other.history.back()
        expect(yield* stack).toBe("[/] /b")
        other.history.replaceState(null, "", other.location.href)
        expect(yield* stack).toBe("[/] /b")
        other.history.replaceState(null, "", new URL("/?q", other.location.href))
        expect(yield* stack).toBe("[/?q] /b")
      })
    )
    expect(other.location.pathname).toBe("/other")
    other.history.pushState(null, "", "/its-own")
    expect([other.location.pathname, yield* stack]).toEqual(["/its-own", "[/?q] /b"])
  })
})
