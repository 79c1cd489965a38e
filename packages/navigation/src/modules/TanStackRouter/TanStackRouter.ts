/** TanStack Router on the service: it loads and draws a location only once the guards and blockers have agreed. */
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import type { Scope } from "effect/Scope"
import { askGuardsHere, connectRouter, onUnload, routerStateOf } from "../../engine/port.ts"
import {
  type BeforeNavigationEvent,
  type Destination,
  Navigation,
  type NavigationError,
  redirect
} from "../../index.ts"
import type { History, HistoryAction, HistoryBlocker, HistoryLocation, RouterInsides, Subscriber } from "./shapes.ts"

/** Spread these into the options of `createRouter`. */
export interface Options {
  readonly history: History
  readonly basepath: string
  readonly origin: string
  readonly isServer: false
}

const locationOf = (entry: Destination, index: number): HistoryLocation => {
  const { pathname, search, hash } = entry.url
  const state = { ...(routerStateOf(entry) as object), key: entry.id, __TSR_key: entry.id, __TSR_index: index }
  return { href: pathname + search + hash, pathname, search, hash, state }
}

const actionOf = ({ type, delta }: Pick<BeforeNavigationEvent, "type" | "delta">) =>
  ({
    type: type === "push" ? "PUSH" : !delta ? "REPLACE" : delta === -1 ? "BACK" : delta === 1 ? "FORWARD" : "GO",
    index: delta
  }) as HistoryAction

/** A masked entry shows a route other than its URL's, so the guards are asked about that one too. */
const guardMask = (navigation: Navigation, { url, state }: Destination) => {
  const path = (state as { __tempLocation?: { publicHref: string } } | undefined)?.__tempLocation?.publicHref
  if (!path) return Effect.void
  const real = new URL(path, url)
  return Effect.flatMap(askGuardsHere(navigation, real), (to) =>
    to.url.pathname === real.pathname ? Effect.void : redirect(to.url, { external: true })
  )
}

/**
 * Runs `start`, and then builds the router, so add your guards first. It fails if they refuse the first entry.
 * The router follows the service until the scope closes.
 */
export const make = <Router extends { readonly history: History }>(
  create: (options: Options) => Router
): Effect.Effect<Router, NavigationError, Navigation | Scope> =>
  Navigation.use((navigation) =>
    Effect.flatMap(
      navigation.beforeNavigation(({ to }) => guardMask(navigation, to)),
      () =>
        connectRouter<Router, { isOwn: true }>((port) => {
          const { site, list } = port
          const blockers = new Set<HistoryBlocker>()
          // Without a subscriber, the router would load again as soon as it has called `push`.
          const subscribers = new Set<Subscriber>([(change) => subscribers.size > 1 || router.load(change)])
          let isRedirect: unknown
          let move: Promise<unknown> | undefined
          let isPreloading = false

          const write =
            (mode: "push" | "replace"): History["push"] =>
            (path, state, { ignoreBlocker } = {}) => {
              const isFirst = ignoreBlocker && !router.state.resolvedLocation
              const options = { history: mode, state, ignoreBlockers: ignoreBlocker }
              move = (isRedirect || isFirst ? port.redirect : port.navigate)(site.root + path, options, { isOwn: true })
            }
          const go: History["go"] = (delta, options) => void port.go(delta, { ignoreBlockers: options?.ignoreBlocker })
          const history: History = {
            get location() {
              return locationOf(list.current, list.index)
            },
            get length() {
              return list.items.length
            },
            subscribers,
            subscribe: (subscriber) => (subscribers.add(subscriber), () => subscribers.delete(subscriber)),
            notify: (action) => subscribers.forEach((subscriber) => subscriber({ location: history.location, action })),
            push: write("push"),
            replace: write("replace"),
            go,
            back: (options) => go(-1, options),
            forward: (options) => go(1, options),
            canGoBack: () => list.index > 0,
            createHref: port.href,
            block: (blocker) => {
              const { enableBeforeUnload: warns = true } = blocker
              const stop = onUnload(navigation, () => blockers.has(blocker) && (warns === true || (warns && warns())))
              blockers.add(blocker)
              return () => (blockers.delete(blocker), stop?.())
            },
            _getBlockers: () => [...blockers],
            flush: () => {},
            destroy: () => {}
          }

          const made = create({ history, basepath: navigation.base, origin: site.root, isServer: false })
          const router = made as unknown as RouterInsides
          const { commitLocation, preloadRoute, matchRoutes } = router
          const { scrollRestoration } = router.options
          /** The router scrolls for its own moves, and restores if it is set to. The rest is the layer's. */
          let scrolls = !!scrollRestoration
          router.options.scrollRestoration = (to) =>
            scrolls && (typeof scrollRestoration !== "function" || scrollRestoration(to))

          // The router's own promise would wait for good after a refusal.
          router.commitLocation = async (to) => {
            isRedirect = to._redirects
            move = undefined
            const loaded = commitLocation(to)
            isRedirect = false
            await (move ?? loaded)
          }
          router.preloadRoute = async (to) => {
            const url = new URL(site.root + router.buildLocation(to).publicHref)
            const asked = await new Promise<Exit<Destination, NavigationError>>((resolve) =>
              Effect.runFork(askGuardsHere(navigation, url)).addObserver(resolve)
            )
            if (asked._tag === "Failure" || asked.value.url.pathname !== url.pathname) return undefined
            isPreloading = true
            const loaded = preloadRoute(to)
            isPreloading = false
            return loaded
          }
          // A preload follows a loader's redirect with no pause in which to ask the guards. "Not found" ends it quietly.
          router.matchRoutes = (to, options, ...rest) => {
            if (options?._controller && !isPreloading && to !== router.latestLocation) throw { isNotFound: true }
            return matchRoutes(to, options, ...rest)
          }

          router.subscribe("onResolved", () => port.drawn(scrolls))
          return {
            router: made,
            ask: async (event, answer, prompt) => {
              if (!prompt || !blockers.size) return answer(true)
              // A blocker does not say whether it has asked the user, but one that has not answers at once.
              const timer = setTimeout(prompt)
              const nextLocation = locationOf(event.to, list.index + event.delta)
              const change = { currentLocation: history.location, nextLocation, action: actionOf(event).type }
              let isBlocked: unknown = true
              try {
                // oxlint-disable-next-line unicorn/no-useless-spread -- a blocker that prompts is added again as it renders
                for (const { blockerFn } of [...blockers]) if ((isBlocked = await blockerFn(change))) break
              } finally {
                clearTimeout(timer)
                answer(!isBlocked)
              }
            },
            show: (event, { isOwn }) => {
              scrolls = event.type === "traverse" ? !!scrollRestoration : !!isOwn
              history.notify(actionOf(event))
            },
            close: () => blockers.clear()
          }
        })
    )
  )
