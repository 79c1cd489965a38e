import * as TanStack from "@tanstack/react-router"
import type { Effect, Scope } from "effect"
import { createBrowserRouter, type DataRouter, type DataStrategyFunction } from "react-router"
import { expectTypeOf } from "vitest"
import * as Vue from "vue-router"
import type { Navigation, NavigationError } from "../src/index.ts"
import * as ReactRouter from "../src/modules/ReactRouter/ReactRouter.ts"
import * as TanStackRouter from "../src/modules/TanStackRouter/TanStackRouter.ts"
import * as VueRouter from "../src/modules/VueRouter/VueRouter.ts"

type Made<Router> = Effect.Effect<Router, NavigationError, Navigation | Scope.Scope>

const root = TanStack.createRootRoute()
const post = TanStack.createRoute({ getParentRoute: () => root, path: "/posts/$id" })
const routeTree = root.addChildren([post])
const tanStack = TanStackRouter.make((options) => TanStack.createRouter({ routeTree, ...options }))

declare module "@tanstack/react-router" {
  interface Register {
    router: Effect.Success<typeof tanStack>
  }
}

declare const router: TanStack.RegisteredRouter
expectTypeOf(router.routeTree).toEqualTypeOf<typeof routeTree>()
void router.navigate({ to: "/posts/$id", params: { id: "1" } })
// @ts-expect-error -- there is no such route
void router.navigate({ to: "/nowhere" })
// @ts-expect-error -- the registered router types the links too
TanStack.linkOptions({ to: "/posts/$id", params: { slug: "1" } })

declare const ownStrategy: DataStrategyFunction
expectTypeOf(ReactRouter.make((options) => createBrowserRouter([], options))).toEqualTypeOf<Made<DataRouter>>()
ReactRouter.make((options) =>
  createBrowserRouter([], { ...options, dataStrategy: (args) => options.dataStrategy(args, ownStrategy) })
)

const vue = VueRouter.make((options) => Vue.createRouter({ routes: [], ...options }))
expectTypeOf(vue).toEqualTypeOf<Made<Vue.Router>>()

// @ts-expect-error -- each adapter takes only its own router
VueRouter.make(() => createBrowserRouter([]))
// @ts-expect-error -- each adapter takes only its own router
ReactRouter.make(() => Vue.createRouter({ routes: [], history: Vue.createMemoryHistory() }))
