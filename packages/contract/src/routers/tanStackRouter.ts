import * as TanStack from "@tanstack/react-router"
import { Effect } from "effect"
import * as TanStackRouter from "effect-navigation/TanStackRouter"
import { createElement as h, useCallback } from "react"
import { mount, Page, prompt } from "./react.ts"
import { barStyle, hasLoader, linkId, load, pages, type Probe, type Start } from "./site.ts"

export const start = (probe: Probe): Start =>
  Effect.gen(function* () {
    const links = pages.map((to) => h(TanStack.Link, { to, key: to, id: linkId(to) } as never, to))
    const root = TanStack.createRootRoute({
      component: () => h("div", null, h("nav", { style: barStyle }, links), h(TanStack.Outlet))
    })
    const Blocker = () => {
      const blocker = TanStack.useBlocker({ shouldBlockFn: useCallback(() => true, []), withResolver: true })
      return blocker.status === "blocked" && prompt(blocker.reset, blocker.proceed)
    }
    const loader = (page: string) => async () => {
      const to = await load(probe, page)
      if (to) throw TanStack.redirect({ href: to })
    }
    const routeTree = root.addChildren(
      pages.map((page) =>
        TanStack.createRoute({
          getParentRoute: () => root,
          path: page,
          gcTime: 0,
          ...(hasLoader(page) && { loader: loader(page) }),
          component: () => h(Page, { probe, page }, page === "/editor" && probe.blocks && h(Blocker))
        })
      )
    )
    const router = yield* TanStackRouter.make((options) =>
      TanStack.createRouter({
        routeTree,
        scrollRestoration: !!probe.scrolls,
        defaultPreload: !!probe.preloads && "intent",
        defaultPreloadDelay: 0,
        ...options
      })
    )
    yield* mount(h(TanStack.RouterProvider<typeof router>, { router }))
    return {
      router,
      navigate: (path, options) => {
        const { pathname, searchParams, hash } = new URL(path, "http://localhost")
        const to = { to: pathname, search: Object.fromEntries(searchParams), hash: hash.slice(1) }
        return router.navigate({ ...to, ...options } as never)
      },
      go: (delta) => router.history.go(delta),
      path: () => router.state.location.href,
      note: () => (router.state.location.state as { note?: string }).note
    }
  })
