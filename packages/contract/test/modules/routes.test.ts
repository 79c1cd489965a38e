import { describe, expect } from "@effect/vitest"
import { leaveAndReturn } from "../../src/cache.ts"
import { suite } from "../../src/contract.ts"

const { everywhere, inBrowsers } = suite({
  Routes: "effect-navigation/Routes",
  EntryState: "effect-navigation/EntryState"
})

/**
 * `/p/1/files` is a page inside the layout of project 1, and `/x…` has no route. Each loader waits for the gate named
 * after its key if that is in `vars.slow`, and fails once if it is in `vars.broken`.
 */
const install = function* ({ Effect, Navigation, Option, Routes, gate, note, vars }, options) {
  const parse = (path) => (path.startsWith("/x") ? Option.none() : Option.some(path.split(/[?#]/)[0]))
  const routes = (vars.routes = Routes.make(parse, options))
  Object.assign(vars, { slow: [], broken: [], asked: [], isAdmin: false })
  const held = (name) =>
    Effect.acquireRelease(note(`open ${name}`), () => Effect.andThen(Effect.yieldNow, note(`close ${name}`)))
  const load = (key) =>
    Effect.gen(function* () {
      yield* note(`load ${key}`)
      if (vars.slow.includes(key)) yield* Effect.onInterrupt(gate(key), () => note(`interrupt ${key}`))
      return vars.broken.includes(key) ? yield* Effect.fail(vars.broken.pop() && "offline") : key
    })

  yield* routes.guard((route, { prefetch }) => {
    if (prefetch) vars.asked.push(route)
    if (route === "/old") return Navigation.redirect("/new")
    return route === "/admin" && !vars.isAdmin ? Effect.fail({ _tag: "NotAdmin" }) : Effect.void
  })
  vars.layout = yield* routes.view({
    key: (route) => Option.fromNullishOr(/^\/p\/(\d)/.exec(route)?.[1]),
    load,
    show: held
  })
  vars.page = yield* routes.view({ key: Option.some, load, show: held, failed: (error) => held(error) })
  yield* routes.fallback(({ _tag }) => held(_tag))
}

const start = function* ({ Navigation, outcome, log }) {
  const result = yield* outcome(Navigation.start)
  return [result, ...log.splice(0)]
}

const read = function* ({ vars }) {
  const { _tag, path, error } = yield* vars.routes.current
  const states = [yield* vars.layout, yield* vars.page].map((state) => Object.values(state).join(" "))
  return [[_tag, path, error?.reason.cause?._tag].filter(Boolean).join(" "), ...states]
}

const set = function* ({ Effect, vars }, values) {
  yield* Effect.sync(() => Object.assign(vars, values))
}

const openGate = function* ({ open }, name) {
  yield* open(name)
}

/** What was logged by the time the app is at rest. */
const rest = async (app) => {
  await app.idle()
  return app.log()
}

const patient = { wait: "1 minute" }

describe("Routes", () => {
  everywhere("a view is open while its key stays equal, and views close in reverse", async (app) => {
    await app.run(install, patient)
    expect(await app.run(read)).toEqual(["Starting", "Absent", "Absent"])
    expect(await app.run(start)).toEqual(["/", "load /", "open /"])

    await app.click("/p/1/a")
    expect(await rest(app)).toEqual(["load 1", "load /p/1/a", "close /", "open 1", "open /p/1/a"])
    await app.click("/p/1/a?q=1")
    await app.click("#notes")
    await app.run(function* ({ EntryState }) {
      yield* EntryState.toggle("modal").open()
    })
    await app.back()
    expect(await rest(app)).toEqual([])
    expect(await app.run(read)).toEqual(["Matched /p/1/a?q=1#notes", "Ready 1 1", "Ready /p/1/a /p/1/a"])

    await app.click("/p/1/b")
    expect(await rest(app)).toEqual(["load /p/1/b", "close /p/1/a", "open /p/1/b"])
    await app.callHistory("pushState", "/p/2")
    expect(await rest(app)).toEqual(["load 2", "load /p/2", "close /p/1/b", "close 1", "open 2", "open /p/2"])
    await app.run(function* ({ Navigation }) {
      yield* Navigation.reload()
    })
    expect(await rest(app)).toEqual(["load 2", "load /p/2", "close /p/2", "close 2", "open 2", "open /p/2"])

    await app.click("/x")
    expect(await rest(app)).toEqual(["close /p/2", "close 2", "open NotFound"])
    expect(await app.run(read)).toEqual(["NotFound /x", "Absent", "Absent"])
    await app.back()
    expect(await rest(app)).toEqual(["load 2", "load /p/2", "close NotFound", "open 2", "open /p/2"])
  })

  everywhere("a refused route is never matched, loaded or shown", { url: "/admin" }, async (app) => {
    await app.run(install, patient)
    expect(await app.run(start)).toEqual(["Cancelled", "open Refused"])
    expect(await app.run(read)).toEqual(["Refused /admin NotAdmin", "Absent", "Absent"])

    await app.click("/old")
    expect(await rest(app)).toEqual(["load /new", "close Refused", "open /new"])
    await app.click("/admin")
    await app.back()
    await app.idle()
    await app.run(function* ({ Navigation, vars }) {
      vars.blocker = yield* Navigation.useBlockNavigation()
    })
    await app.click("/held")
    await app.run(function* ({ Effect, vars }) {
      const cancel = (move) => Effect.andThen(move.cancel, Effect.never)
      yield* Effect.forkScoped(vars.blocker.whenBlocked(cancel))
    })
    expect(await rest(app)).toEqual([])
    expect(await app.stack()).toBe("/admin [/new]")
    expect(await app.run(read)).toEqual(["Matched /new", "Absent", "Ready /new /new"])
  })

  everywhere("the old page stays while a loader runs, and a later move interrupts it", async (app) => {
    await app.run(install, patient)
    await app.run(start)
    await app.run(set, { slow: ["/a", "/b"] })
    await app.click("/a")
    expect(await app.run(read)).toEqual(["Matched /", "Absent", "Ready / /"])
    await app.click("/b")
    await app.run(openGate, "/b")
    expect(await rest(app)).toEqual(["load /a", "interrupt /a", "load /b", "close /", "open /b"])
    expect(await app.stack()).toBe("/ [/b]")
  })

  everywhere("after the wait the view is loading, and only a change of key interrupts it", async (app) => {
    const sees = (page) => expect.poll(async () => (await app.run(read))[2]).toBe(page)
    await app.run(install, { wait: 20 })
    await app.run(start)
    await app.run(set, { slow: ["/a", "/b"], broken: ["/b"] })
    await app.click("/a")
    await sees("Loading /a")
    await app.click("/admin")
    await app.click("/a?q=1")
    await app.click("/b")
    await sees("Loading /b")
    await app.run(openGate, "/b")
    expect(await rest(app)).toEqual(["load /a", "close /", "load /b", "interrupt /a", "open offline"])
    await sees("Failed /b offline")

    await app.run(function* ({ Navigation }) {
      yield* Navigation.reload()
    })
    expect(await rest(app)).toEqual(["load /b", "close offline", "open /b"])
  })

  everywhere("a page view is told once for each page", { base: "/app", url: "/app/old" }, async (app) => {
    await app.run(install)
    await app.run(function* ({ Effect, Routes, Stream, vars }) {
      vars.pages = []
      const count = ({ _tag, path }) => Effect.sync(() => vars.pages.push(`${_tag} ${path}`))
      yield* Effect.forkScoped(Stream.runForEach(Routes.pageViews(vars.routes), count), { startImmediately: true })
    })
    await app.run(start)
    await app.run(function* ({ EntryState, Navigation }) {
      for (const q of ["l", "la"]) yield* Navigation.navigate(`?q=${q}`, { history: "replace" })
      yield* EntryState.toggle("modal").open()
      yield* Navigation.reload()
    })
    for (const path of ["#notes", "/admin", "/x"]) await app.click(path)
    await app.back()
    const pages = function* ({ Effect, vars }) {
      return yield* Effect.succeed(vars.pages)
    }
    await expect.poll(() => app.run(pages)).toEqual(["Matched /new", "NotFound /x", "Matched /new?q=la#notes"])
  })

  everywhere("a prefetch asks the guards, never prompts, and saves the move its loaders", async (app) => {
    await app.run(install, patient)
    await app.run(start)
    const results = await app.run(function* ({ Effect, Navigation, Routes, vars }) {
      const prefetch = (path) =>
        Effect.match(Routes.prefetch(vars.routes, path), {
          onFailure: (error) => error.reason._tag,
          onSuccess: () => "ok"
        })
      const all = Effect.forEach(["/p/1", "/p/1", "/admin", "/old", "/x", "/"], prefetch)
      return [yield* Effect.scoped(Effect.andThen(Navigation.useBlockNavigation(), all)), vars.asked]
    })
    expect(results).toEqual([
      ["ok", "ok", "Cancelled", "ok", "ok", "ok"],
      ["/p/1", "/admin", "/old", "/new"]
    ])
    expect(await rest(app)).toEqual(["load 1", "load /p/1", "load /new"])
    expect(await app.stack()).toBe("[/]")
    await app.click("/p/1")
    expect(await rest(app)).toEqual(["close /", "open 1", "open /p/1"])
  })

  inBrowsers("links are prefetched on hover, focus and press, until the scope closes", async (app) => {
    await app.run(install, patient)
    await app.run(start)
    await app.run(function* ({ Navigation, Routes, Scope, vars }) {
      const link = (id, more = "") => `<p><a id="${id}" ${more}><b>${id}</b></a>`
      const main = document.querySelector("main")
      main.innerHTML = ["hover", "focus", "press", "admin", "late"].map((id) => link(id)).join("")
      main.innerHTML += link("off", "data-prefetch=off") + link("file", "download") + link("tab", "target=_blank")
      for (const a of main.querySelectorAll("a")) a.href = yield* Navigation.href(`/${a.id}`)
      // A real click makes all three events. These let only one through, and keep the link from being followed.
      for (const type of ["mouseover", "focusin", "pointerdown"]) {
        addEventListener(type, (event) => [type, "all"].includes(vars.only) || event.stopImmediatePropagation(), true)
      }
      main.addEventListener("click", (event) => vars.only && event.preventDefault())
      vars.scope = yield* Scope.make()
      yield* Scope.provide(Routes.prefetchLinks(vars.routes, window), vars.scope)
    })
    const loads = (path) => expect.poll(() => app.log()).toEqual([`load ${path}`])

    await app.run(set, { only: "mouseover" })
    await app.clickOn("#hover b")
    await loads("/hover")
    await app.run(set, { only: "focusin" })
    await app.tab.evaluate(`document.querySelector("#focus").focus()`)
    await loads("/focus")
    await app.run(set, { only: "pointerdown" })
    for (const id of ["off", "file", "tab", "press"]) await app.clickOn(`#${id}`)
    await loads("/press")

    // Nothing is kept for a link that is refused, yet its three events ask the guards once.
    await app.run(set, { only: "all", asked: [] })
    await app.clickOn("#admin")
    await expect.poll(() => app.page(({ vars }) => vars.asked)).toEqual(["/admin"])

    await app.run(function* ({ Exit, Scope, vars }) {
      yield* Scope.close(vars.scope, Exit.void)
    })
    await app.clickOn("#late")
    await app.run(set, { only: null })
    await app.clickOn("#hover")
    expect(await rest(app)).toEqual(["close /", "open /hover"])
    expect(await app.page(({ vars }) => vars.asked)).toEqual(["/admin"])
  })

  inBrowsers("scroll and focus wait for the content", async (app) => {
    await app.run(function* ({ Effect, Navigation, Option, Routes, gate }) {
      const routes = Routes.make((path) => Option.some(path.split("#")[0]), { wait: 0 })
      const draw = (html) => Effect.sync(() => (document.querySelector("main").innerHTML = html))
      const long = `<div style="height: 3000px"></div><h2 id="notes">Notes</h2><div style="height: 3000px"></div>`
      yield* routes.view({
        key: Option.some,
        load: (path) => (path === "/" ? Effect.void : gate(path)),
        loading: () => draw("Loading"),
        show: (_, path) => Effect.andThen(Effect.yieldNow, draw(path === "/long" ? long : "<input autofocus>"))
      })
      yield* Navigation.start
    })
    const follow = async (path, name) => {
      await app.click(path)
      expect(await app.tab.evaluate(`document.querySelector("main").textContent`)).toBe("Loading")
      await app.run(openGate, name)
      await app.idle()
    }
    await follow("/long#notes", "/long")
    await expect.poll(() => app.tab.evaluate("scrollY")).toBeGreaterThan(2900)
    await follow("/form", "/form")
    await expect.poll(() => app.tab.evaluate("document.activeElement.localName")).toBe("input")
    await app.back()
    await expect.poll(() => app.tab.evaluate("scrollY")).toBeGreaterThan(2900)
  })

  everywhere("the option hands the browser a link that matches no route, and nothing else", async (app) => {
    await app.run(install, { unmatched: "document" })
    await app.run(function* ({ Navigation }) {
      yield* Navigation.navigate("/x")
    })
    await app.click("#notes")
    expect(await app.stack()).toBe("/ /x [/x#notes]")
    if (app.tab) {
      app.site.routes.set("/x.txt", (_, response) =>
        response.writeHead(200, { "content-type": "text/plain" }).end("Hi")
      )
      await app.html(`<a href="/x.txt">report</a>`)
      await app.tab.click("main a")
      await app.arriveAt(`${app.origin}/x.txt`)
      expect(await app.tab.evaluate("document.body.textContent")).toBe("Hi")
    } else {
      const outcome = await app.run(function* ({ Effect, Fiber, Navigation, Stream }) {
        const next = yield* Effect.forkChild(Stream.runHead(Navigation.outcomes), { startImmediately: true })
        yield* Navigation.navigate("/x.txt", { sourceElement: {} })
        return (yield* Fiber.join(next)).value._tag
      })
      expect([outcome, await app.stack()]).toEqual(["Left", "/ /x [/x#notes]"])
    }
  })

  inBrowsers(
    "a page from the browser's cache keeps its views, unless it is now refused",
    { freshTab: true },
    async (app) => {
      await app.run(install, patient)
      await app.run(set, { isAdmin: true })
      await app.run(start)
      await app.click("/admin")
      await rest(app)
      await leaveAndReturn(app)
      expect(await rest(app)).toEqual([])
      await app.run(set, { isAdmin: false })
      await leaveAndReturn(app)
      await expect.poll(() => app.run(read)).toEqual(["Refused /admin NotAdmin", "Absent", "Absent"])
      await expect.poll(() => app.page(({ log }) => log)).toEqual(["close /admin", "open Refused"])
    }
  )
})
