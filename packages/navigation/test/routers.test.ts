// An app's routing under test in plain Node: no DOM, and nothing mounted. The contract suite draws the pages.
import { describe, expect, it } from "@effect/vitest"
import * as TanStack from "@tanstack/react-router"
import { Effect } from "effect"
import * as Navigation from "effect-navigation"
import * as ReactRouter from "effect-navigation/ReactRouter"
import * as TanStackRouter from "effect-navigation/TanStackRouter"
import * as TestNavigation from "effect-navigation/TestNavigation"
import * as VueRouter from "effect-navigation/VueRouter"
import { createBrowserRouter } from "react-router"
import { createRouter } from "vue-router"

const paths = ["/", "/a", "/admin", "/login"]

const routers = {
  "TanStack Router": (load) => {
    const root = TanStack.createRootRoute()
    const routes = paths.map((path) =>
      TanStack.createRoute({ getParentRoute: () => root, path, beforeLoad: () => load(path) })
    )
    return Effect.map(
      TanStackRouter.make((options) => TanStack.createRouter({ routeTree: root.addChildren(routes), ...options })),
      (router) => ({ go: (to) => router.navigate({ to }), path: () => router.state.matches.at(-1).pathname })
    )
  },
  "React Router": (load) => {
    const routes = paths.map((path) => ({ path, loader: () => load(path) }))
    return Effect.map(
      ReactRouter.make((options) => createBrowserRouter(routes, { ...options, hydrationData: {} })),
      (router) => ({ go: (to) => router.navigate(to), path: () => router.state.location.pathname })
    )
  },
  "vue-router": (load) => {
    const routes = paths.map((path) => ({ path, component: {}, beforeEnter: () => load(path) }))
    return Effect.map(
      VueRouter.make((options) => createRouter({ routes, ...options })),
      (router) => ({ go: (to) => router.push(to), path: () => router.currentRoute.value.path })
    )
  }
}

describe.each(Object.entries(routers))("%s under TestNavigation", (_, make) => {
  it.effect("has followed each step by the time that it returns", () =>
    Effect.gen(function* () {
      const loaded = []
      yield* Navigation.beforeNavigation(({ to }) =>
        to.url.pathname === "/admin" ? Navigation.redirect("/login") : Effect.void
      )
      const router = yield* make(async (path) => void loaded.push(path))
      yield* Navigation.idle
      yield* TestNavigation.click("/a")
      expect(router.path()).toBe("/a")
      yield* Effect.promise(() => router.go("/admin"))
      expect(router.path()).toBe("/login")
      yield* TestNavigation.pressBack
      expect([router.path(), loaded.filter((path) => path !== "/")]).toEqual(["/a", ["/a", "/login", "/a"]])
      expect(yield* TestNavigation.records).toEqual([
        { event: "committed", type: "reload", to: "/" },
        { event: "committed", type: "push", to: "/a" },
        { event: "redirected", from: "/admin", to: "/login" },
        { event: "committed", type: "push", to: "/login" },
        { event: "committed", type: "traverse", to: "/a" }
      ])
    }).pipe(Effect.provide(TestNavigation.layer()))
  )

  it.effect("is built on the entry that a guard navigates to, and fails if the page leaves", () =>
    Effect.gen(function* () {
      const loaded = []
      let verdict = Navigation.redirect("https://sign-in.example/", { external: true })
      yield* Navigation.beforeNavigation(({ to }) => (to.url.pathname === "/admin" ? verdict : Effect.void))
      const error = yield* Effect.flip(make((path) => void loaded.push(path)))
      expect(error.reason._tag).toBe("Cancelled")

      verdict = Navigation.navigate("/login", { history: "replace" })
      const router = yield* make((path) => void loaded.push(path))
      yield* TestNavigation.click("/a")
      expect([router.path(), loaded.includes("/admin")]).toEqual(["/a", false])
    }).pipe(Effect.provide(TestNavigation.layer(["/admin"])))
  )
})

it.effect("an error from the router's constructor is a defect of make, and holds up no move", () =>
  Effect.gen(function* () {
    const made = ReactRouter.make((options) => createBrowserRouter([], { ...options, hydrationData: {} }))
    expect(String(yield* Effect.catchDefect(made, Effect.succeed))).toContain("non-empty routes")
    yield* Navigation.navigate("/a")
    expect(yield* Navigation.CurrentPath).toBe("/a")
  }).pipe(Effect.provide(TestNavigation.layer()))
)

it.effect.each(["/", "/a"])("vue-router's first navigation, to %s, adds no entry", (path) =>
  Effect.gen(function* () {
    const router = yield* routers["vue-router"](() => {})
    const paths = Effect.map(Navigation.Entries, (entries) => entries.map(({ url }) => url.pathname))
    yield* Effect.promise(() => router.go(path))
    expect(yield* paths).toEqual([path])
    yield* Effect.promise(() => router.go("/login"))
    expect(yield* paths).toEqual([path, "/login"])
  }).pipe(Effect.provide(TestNavigation.layer()))
)

it.effect.each(["beforeLoad", "loader"])("TanStack Router keeps its page if its %s redirects in vain", (hook) =>
  Effect.gen(function* () {
    let loads = 0
    const root = TanStack.createRootRoute()
    const load = () => {
      if (loads++) throw TanStack.redirect({ to: "/login" })
    }
    const routeTree = root.addChildren([TanStack.createRoute({ getParentRoute: () => root, path: "/", [hook]: load })])
    const router = yield* TanStackRouter.make((options) => TanStack.createRouter({ routeTree, ...options }))
    yield* Effect.promise(() => router.load())
    yield* Navigation.beforeNavigation(({ to }) =>
      to.url.pathname === "/login" ? Navigation.cancelNavigation : Effect.void
    )
    yield* Effect.promise(() => router.invalidate({ sync: true }))
    yield* Navigation.idle
    expect([loads, router.state.matches.map(({ status }) => status)]).toEqual([2, ["success", "success"]])
    expect((yield* TestNavigation.records).map(({ event }) => event)).toEqual(["committed", "refused"])
  }).pipe(Effect.provide(TestNavigation.layer()))
)

it.effect("React Router runs an app's own dataStrategy behind the adapter's", () =>
  Effect.gen(function* () {
    const routes = paths.map((path) => ({ id: path, path, loader: () => "the loader's" }))
    const own = async ({ matches }) => ({ [matches[0].route.id]: { type: "data", result: "the strategy's" } })
    const router = yield* ReactRouter.make((options) =>
      createBrowserRouter(routes, {
        ...options,
        hydrationData: {},
        dataStrategy: (args) => options.dataStrategy(args, own)
      })
    )
    yield* Navigation.navigate("/a")
    expect(router.state.loaderData).toEqual({ "/a": "the strategy's" })
  }).pipe(Effect.provide(TestNavigation.layer()))
)
