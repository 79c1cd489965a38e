import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import * as Navigation from "effect-navigation"
import * as Detached from "effect-navigation/Detached"
import { createBrowserHistory } from "history"
import { createBrowserRouter, redirect } from "react-router"

const guarded = Effect.gen(function* () {
  yield* Navigation.beforeNavigation(
    Effect.fnUntraced(function* ({ to }) {
      yield* Effect.promise(() => new Promise((resolve) => setImmediate(resolve)))
      if (to.url.pathname === "/no") yield* Navigation.cancelNavigation
      if (to.url.pathname === "/admin") yield* Navigation.redirect("/login")
    })
  )
  return yield* Detached.make
})

const paths = Effect.map(Navigation.Entries, (entries) => entries.map(({ url }) => url.pathname))

const test = (name, body) =>
  it.effect(name, () =>
    Effect.flatMap(guarded, (detached) => Effect.gen(() => body(detached))).pipe(
      Effect.provide(Navigation.initialMemory({ url: "/" }))
    )
  )

describe("the history package", () => {
  test("pushes, replaces and traverses, and ends on what the guards allowed", function* ({ window, idle }) {
    const history = createBrowserHistory({ window })
    const seen = []
    history.listen(({ action, location }) => seen.push(`${action} ${location.pathname} ${location.state}`))
    history.push("/a", "first")
    history.push("/b")
    history.replace("/c", "second")
    expect(history.location.pathname).toBe("/c")
    for (const call of [
      () => history.back(),
      () => history.forward(),
      () => history.push("/no"),
      () => history.push("/admin")
    ]) {
      call()
      yield* idle
    }
    expect(seen).toEqual([
      "PUSH /a first",
      "PUSH /b null",
      "REPLACE /c second",
      "POP /a first",
      "POP /c second",
      "PUSH /no null",
      "POP /c second",
      "PUSH /admin null",
      "POP /login null"
    ])
    expect(yield* paths).toEqual(["/", "/a", "/c", "/login"])
  })

  test("blocks Back by going forward again, and retries", function* ({ window, idle }) {
    const history = createBrowserHistory({ window })
    history.push("/a")
    const held = []
    const unblock = history.block((transition) => held.push(transition))
    history.back()
    yield* idle
    expect([held.length, yield* Navigation.CurrentPath]).toEqual([1, "/a"])
    unblock()
    held[0].retry()
    yield* idle
    expect([history.location.pathname, yield* Navigation.CurrentPath]).toEqual(["/", "/"])
  })
})

describe("React Router", () => {
  const routes = [
    { path: "/moved", loader: () => redirect("/items/2") },
    { id: "item", path: "/items/:id", loader: ({ params }) => params.id },
    { path: "*" }
  ]
  // Without `hydrationData`, React Router looks for it on the global window, which Node lacks.
  const makeRouter = (window) =>
    Effect.acquireRelease(
      Effect.sync(() => createBrowserRouter(routes, { window, hydrationData: {} })),
      (router) => Effect.sync(() => router.dispose())
    )
  const shows = (router, pathname) =>
    Effect.promise(() =>
      expect.poll(() => [router.state.location.pathname, router.state.navigation.state]).toEqual([pathname, "idle"])
    )

  test("loads, redirects and traverses, and ends on what the guards allowed", function* ({ window, idle }) {
    const router = yield* makeRouter(window)
    for (const [to, pathname, item] of [
      ["/items/1", "/items/1", "1"],
      ["/moved", "/items/2", "2"],
      [-1, "/items/1", "1"],
      ["/no", "/items/1", "1"],
      ["/admin", "/login", undefined]
    ]) {
      yield* Effect.promise(() => router.navigate(to))
      yield* idle
      yield* shows(router, pathname)
      expect([yield* Navigation.CurrentPath, router.state.loaderData.item]).toEqual([pathname, item])
    }
    yield* Navigation.navigate("/items/3")
    yield* shows(router, "/items/3")
    expect(yield* paths).toEqual(["/", "/items/1", "/login", "/items/3"])
  })

  test("holds Back with its own blocker, and proceeds", function* ({ window, idle }) {
    const router = yield* makeRouter(window)
    yield* Effect.promise(() => router.navigate("/a"))
    router.getBlocker("form", () => true)
    window.history.back()
    yield* idle
    expect(yield* Navigation.CurrentPath).toBe("/a")
    router.state.blockers.get("form").proceed()
    yield* shows(router, "/")
    expect(yield* Navigation.CurrentPath).toBe("/")
  })
})
