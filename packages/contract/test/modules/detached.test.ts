import { describe, expect } from "@effect/vitest"
import { suite } from "../../src/contract.ts"

const Detached = "effect-navigation/Detached"
const { everywhere, inBrowsers } = suite({ Detached, HistoryPackage: "history" })
const withReact = suite({ Detached, React: "react", ReactDom: "react-dom/client", ReactRouter: "react-router" })

describe("a detached window", () => {
  everywhere("runs the history package on any backend, and ends on what the guards allowed", async (app) => {
    await app.run(function* ({ Detached, Effect, HistoryPackage, Navigation, log, vars }) {
      yield* Navigation.beforeNavigation(
        Effect.fnUntraced(function* ({ to }) {
          yield* Effect.yieldNow
          if (to.url.pathname === "/no") yield* Navigation.cancelNavigation
          if (to.url.pathname === "/admin") yield* Navigation.redirect("/login")
        })
      )
      const { window, idle } = (vars.detached = yield* Detached.make)
      const history = HistoryPackage.createBrowserHistory({ window })
      history.listen(({ action, location }) => log.push(`${action} ${location.pathname} ${location.state}`))
      history.push("/a", 1)
      history.push("/b", 2)
      history.push("/no")
      yield* idle
      history.back()
      yield* idle
      history.push("/admin")
      yield* idle
    })
    expect(await app.stack()).toBe("/ /a [/login]")
    await app.back()
    await app.run(function* ({ vars }) {
      yield* vars.detached.idle
    })
    expect(await app.log()).toEqual([
      "PUSH /a 1",
      "PUSH /b 2",
      "PUSH /no null",
      "POP /b 2",
      "POP /a 1",
      "PUSH /admin null",
      "POP /login null",
      "POP /a 1"
    ])
  })

  inBrowsers("acts as a real window does within a document", { layer: false, freshTab: true }, async (app) => {
    const { real, detached } = await app.run(function* ({ Detached, Effect, Navigation }) {
      const calls = [
        ({ history }) => history.pushState({ n: 1 }, "", "/a/b?q=1#h"),
        ({ history }) => history.pushState(new Map([[1, 2]]), "", "../c d/é?é#é"),
        ({ history }) => history.replaceState("text", "", "?only"),
        ({ history }) => history.replaceState([1], ""),
        ({ history }) => history.pushState(null, "", null),
        ({ history, location }) => history.pushState(0, "", new URL("#pushed", location.href)),
        ({ history }) => history.back(),
        ({ history }) => history.go("-1"),
        ({ history }) => history.go(30),
        ({ history }) => history.pushState(() => 1, "", "/function"),
        ({ history }) => history.pushState(null, "", "http://localhost:1/"),
        ({ history }) => history.replaceState(null, "", "http://["),
        ({ location }) => (location.hash = "one"),
        ({ location }) => (location.hash = "#one"),
        ({ location }) => (location.href = "#two words"),
        ({ location }) => location.assign("#three"),
        ({ location }) => location.replace("#four"),
        ({ location }) => ((location.hash = "five"), (location.hash = "six")),
        (window) => (window.location = "#seven"),
        ({ location }) => (location.hash = ""),
        ({ history }) => history.go(-2),
        ({ history }) => history.forward(),
        ({ history }) => history.go(-5),
        ({ history }) => history.pushState("drops the rest", "", "/d"),
        ({ history }) => history.forward(),
        ({ location }) => (location.hash = "end")
      ]
      const parts = ["href", "origin", "protocol", "host", "hostname", "port", "pathname", "search", "hash"]
      const play = Effect.fnUntraced(function* (target, settle) {
        const { history, location } = target
        const text = (state) => JSON.stringify(state instanceof Map ? [...state] : state)
        const first = history.length
        const read = () => [...parts.map((part) => location[part]), text(history.state), history.length - first].join()
        const events = []
        target.addEventListener("popstate", (event) => events.push([event.constructor.name, text(event.state)]))
        target.addEventListener("hashchange", (event) =>
          events.push([event.constructor.name, event.oldURL, event.newURL])
        )
        const steps = []
        for (const call of calls) {
          const thrown = yield* Effect.flip(Effect.try({ try: () => call(target), catch: ({ name }) => name })).pipe(
            Effect.orElseSucceed(() => "nothing")
          )
          const atOnce = { shows: read(), events: events.splice(0) }
          yield* settle(steps.length, events)
          steps.push({ call: String(call), thrown, atOnce, later: { shows: read(), events: events.splice(0) } })
        }
        return steps
      })
      const detached = yield* Effect.flatMap(Detached.make, ({ window, idle }) => play(window, () => idle)).pipe(
        Effect.provide(Navigation.initialMemory({ url: location.href }))
      )
      // An event too many shows up in the next step, and one too few ends the wait at its deadline.
      const real = yield* play(window, (step, events) =>
        Effect.sleep(2).pipe(
          Effect.repeat({ until: () => events.length >= detached[step].later.events.length }),
          Effect.timeoutOption(3000)
        )
      )
      return { real, detached }
    })
    expect(detached).toEqual(real)
  })

  inBrowsers("goes where a real window goes on a page load", { layer: false, freshTab: true }, async (app) => {
    for (const path of ["/frame/a", "/frame/b", "/frame/c%20d"]) {
      app.site.routes.set(path, (_, response) => response.writeHead(200, { "content-type": "text/html" }).end("page"))
    }
    const { real, detached } = await app.run(function* ({ Detached, Effect, Navigation }) {
      const calls = [
        (location) => location.assign("/frame/b?x=1#h"),
        (location) => (location.search = "y=2"),
        (location) => (location.pathname = "/frame/c d"),
        (location) => (location.search = "?z"),
        (location) => location.replace("/frame/a"),
        (location) => (location.href = "/frame/b"),
        (location) => location.assign(location.href),
        (location) => location.reload()
      ]
      const play = Effect.fnUntraced(function* (target, settle) {
        const first = target.history.length
        const steps = []
        for (const call of calls) {
          call(target.location)
          const atOnce = target.location.href
          yield* settle
          steps.push([String(call), atOnce, target.location.href, target.history.length - first])
        }
        return steps
      })
      const frame = Object.assign(document.createElement("iframe"), { src: "/frame/a" })
      // Until the task of its load event is over, a page's navigations replace it.
      const loaded = Effect.callback((resume) => void (frame.onload = () => setTimeout(() => resume(Effect.void))))
      document.body.append(frame)
      yield* loaded
      const detached = Effect.flatMap(Detached.make, ({ window, idle }) => play(window, idle)).pipe(
        Effect.provide(Navigation.initialMemory({ url: frame.src }))
      )
      return { real: yield* play(frame.contentWindow, loaded), detached: yield* detached }
    })
    expect(detached).toEqual(real)
  })

  withReact.inBrowsers("runs a React Router widget that never touches the address bar", async (app) => {
    await app.run(function* ({ Detached, Effect, Layer, Navigation, React, ReactDom, ReactRouter }) {
      const { createElement: h } = React
      const widget = yield* Layer.build(Navigation.initialMemory({ url: "/home" }))
      const { window } = yield* Navigation.beforeNavigation(({ to }) =>
        to.url.pathname === "/admin" ? Effect.andThen(Effect.yieldNow, Navigation.redirect("/login")) : Effect.void
      ).pipe(Effect.andThen(Detached.make), Effect.provide(widget))
      const Page = () => {
        const navigate = ReactRouter.useNavigate()
        return h(
          "div",
          null,
          h("h1", null, ReactRouter.useLocation().pathname),
          ...["item", "admin"].map((id) => h("p", null, h(ReactRouter.Link, { id, to: `/${id}` }, id))),
          h("button", { id: "back", onClick: () => navigate(-1) }, "back")
        )
      }
      ReactDom.createRoot(document.querySelector("main")).render(h(ReactRouter.BrowserRouter, { window }, h(Page)))
    })
    const shows = (path) => expect.poll(() => app.page(() => document.querySelector("h1")?.textContent)).toBe(path)
    await shows("/home")
    for (const [id, path] of Object.entries({ item: "/item", admin: "/login", back: "/item" })) {
      await app.clickOn(`#${id}`)
      await shows(path)
    }
    expect(await app.stack()).toBe("[/]")
  })

  inBrowsers("takes the page's history calls for the life of a scope, but not the layer's", async (app) => {
    await app.html(`<a id="jump" href="#part">jump</a><h2 id="part">Part</h2>`)
    await app.run(function* ({ Detached, Effect, Layer, Navigation, Scope, vars }) {
      const widget = yield* Layer.build(Navigation.initialMemory({ url: "/" }))
      vars.detached = yield* Effect.provide(Detached.make, widget)
      vars.scope = yield* Scope.make()
      yield* Navigation.navigate("#part")
      history.replaceState("the page's", "")
      yield* Scope.provide(Detached.redirectHistory(window, vars.detached), vars.scope)
      history.pushState(1, "", "/w1")
      history.pushState(2, "", "/w2")
      history.back()
      yield* vars.detached.idle
      yield* Navigation.navigate("/a")
      yield* Navigation.back()
    })
    await app.clickOn("#jump")
    expect(await app.page(() => history.state)).toBe("the page's")
    const widget = () =>
      app.page(({ vars }) => [vars.detached.window.location.pathname, vars.detached.window.history.state])
    expect([await app.stack(), await widget()]).toEqual(["/ [/#part] /a", ["/w1", 1]])
    await app.run(function* ({ Exit, Scope, vars }) {
      yield* Scope.close(vars.scope, Exit.void)
    })
    await app.callHistory("pushState", "/b")
    expect([await app.stack(), await widget()]).toEqual(["/ /#part [/b]", ["/w1", 1]])
  })

  inBrowsers("keeps the page's history.back() after a refused Back", async (app) => {
    await app.run(function* ({ Detached, Effect, Layer, Navigation, vars }) {
      yield* Navigation.navigate("/a")
      vars.detached = yield* Effect.provide(Detached.make, yield* Layer.build(Navigation.initialMemory({ url: "/w1" })))
      yield* Detached.redirectHistory(window, vars.detached)
      history.pushState(null, "", "/w2")
      yield* Navigation.beforeNavigation(() => Navigation.cancelNavigation)
    })
    await app.back()
    const widget = await app.run(function* ({ vars }) {
      history.back()
      yield* vars.detached.idle
      return vars.detached.window.location.pathname
    })
    expect([await app.stack(), widget]).toEqual(["/ [/a]", "/w1"])
  })
})
