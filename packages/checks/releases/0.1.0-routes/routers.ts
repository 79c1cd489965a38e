import * as TanStack from "@tanstack/react-router"
import { Effect, type Scope } from "effect"
import * as Navigation from "effect-navigation"
import * as ReactRouter from "effect-navigation/ReactRouter"
import * as TanStackRouter from "effect-navigation/TanStackRouter"
import * as VueRouter from "effect-navigation/VueRouter"
import { createBrowserRouter } from "react-router"
import { createRouter } from "vue-router"
import { at, same, scenario, stack } from "../0.1.0/support.ts"

const paths = ["/", "/admin", "/login"]

/** Each adapter's router is sent to a guarded page, and says where it has ended up. */
const isGuarded = <Router>(
  name: string,
  make: Effect.Effect<Router, Navigation.NavigationError, Navigation.Navigation | Scope.Scope>,
  visit: (router: Router, path: string) => Promise<string | undefined>
) =>
  scenario(name, at("/"), function* () {
    yield* Navigation.beforeNavigation(({ to }) =>
      to.url.pathname === "/admin" ? Navigation.redirect("/login") : Effect.void
    )
    const router = yield* make
    same(yield* Effect.promise(() => visit(router, "/admin")), "/login")
    same(yield* stack, "/ [/login]")
  })

const root = TanStack.createRootRoute()
const routeTree = root.addChildren(paths.map((path) => TanStack.createRoute({ getParentRoute: () => root, path })))

isGuarded(
  "TanStackRouter",
  TanStackRouter.make((options: TanStackRouter.Options) => TanStack.createRouter({ routeTree, ...options })),
  (router, href) => router.navigate({ href }).then(() => router.state.matches.at(-1)?.pathname)
)

isGuarded(
  "ReactRouter",
  ReactRouter.make((options: ReactRouter.Options) =>
    createBrowserRouter(
      paths.map((path) => ({ path })),
      { ...options, hydrationData: {} }
    )
  ),
  (router, path) => router.navigate(path).then(() => router.state.location.pathname)
)

isGuarded(
  "VueRouter",
  VueRouter.make((options: VueRouter.Options) =>
    createRouter({ routes: paths.map((path) => ({ path, component: {} })), ...options })
  ),
  async (router, path) => {
    // Nothing mounts it, so it is told to enter its first page.
    await router.push(router.options.history.location)
    await router.push(path)
    return router.currentRoute.value.path
  }
)
