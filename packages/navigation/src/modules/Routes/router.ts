import * as Cause from "effect/Cause"
import { Clock } from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import * as Scope from "effect/Scope"
import { addLateGuard, askGuards, onOutcome, siteOf } from "../../engine/port.ts"
import { type BeforeNavigationEvent, type Navigation, type NavigationOutcome, redirect } from "../../index.ts"
import { makeValue, SourceKey } from "../../model/Value.ts"
import { exitOf } from "../../rules/errors.ts"
import { logFault } from "../../rules/faults.ts"
import { isInside, pathOf, resolveUrl } from "../../rules/url.ts"
import { makeCache } from "./cache.ts"
import { makeScreen } from "./screen.ts"
import type { Settings } from "./settings.ts"
import type { Current, Matched, NotFound } from "./types.ts"
import { absent, type Definition, discard, type Load, startLoad, type View } from "./view.ts"

/** What a move changes if it commits: each view whose key differs, with its next load, or none if it closes. */
interface Plan<Route> {
  readonly move: BeforeNavigationEvent | undefined
  readonly target: Current<Route>
  readonly loads: Map<View, Load | undefined>
}

/** Calls the app's parser or key function. A fault is logged, and counts as no match. */
const ask = <A, B>(context: Context.Context<never>, pick: (input: A) => Option.Option<B>, input: A) => {
  try {
    const result = pick(input)
    if (Option.isOption(result)) return result
    throw new TypeError("effect-navigation: a parser or a view's key must return an Option.")
  } catch (error) {
    logFault(context, Cause.die(error))
    return Option.none()
  }
}

const keyOf = (view: View, target: Current<unknown>) => ask(view.context, view.definition.key, target)

const isFor = (load: Load | undefined, key: unknown) => load && Equal.equals(load.key, key)

const isReload = (move: BeforeNavigationEvent | undefined) => move?.type === "reload" && move.trigger !== "start"

const awaitAll = (loads: ReadonlyArray<Load | undefined>) =>
  Effect.gen(function* () {
    for (const load of loads) if (load) yield* Fiber.await(load.fiber)
  })

/** The state of one `Routes` on one layer. Its hooks last as long as the layer does. */
export const makeRouter = <Route>(
  navigation: Navigation,
  context: Context.Context<never>,
  parse: (path: string) => Option.Option<Route>,
  settings: Settings
) => {
  const site = siteOf(navigation)
  const run = Effect.runSyncWith(Context.add(context, Scope.Scope, Scope.makeUnsafe()))
  const screen = makeScreen()
  const { views, changed } = screen
  const clock = Context.get(context, Clock)
  const cache = makeCache(settings.prefetchSize, settings.prefetchAge, () => clock.currentTimeMillisUnsafe())
  const matches = new WeakMap<BeforeNavigationEvent, Matched<Route> | NotFound>()
  let current: Current<Route> = { _tag: "Starting" }
  let pending: Plan<Route> | undefined

  const match = (url: URL): Matched<Route> | NotFound => {
    const path = pathOf(site, url)
    const route = isInside(site, url) ? ask(context, parse, path) : undefined
    return route?._tag === "Some" ? { _tag: "Matched", path, route: route.value } : { _tag: "NotFound", path }
  }

  /** Each move is parsed once, so its guards and its views cannot disagree. */
  const matchMove = (move: BeforeNavigationEvent) =>
    matches.get(move) ?? matches.set(move, match(move.to.url)).get(move)!

  const planView = (view: View, { move, target, loads }: Plan<Route>) => {
    const key = keyOf(view, target)
    if (key._tag === "None") {
      if (view.load) loads.set(view, undefined)
    } else if (isReload(move) || !isFor(view.load, key.value)) {
      loads.set(view, cache.take(view, key.value) ?? startLoad(view, key.value))
    }
  }

  const discardAll = ({ loads }: Plan<Route>) => loads.forEach((load, view) => load && discard(view, load))

  const abandon = () => {
    const plan = pending
    pending = undefined
    if (plan) discardAll(plan)
  }

  const makePlan = (target: Current<Route>, move?: BeforeNavigationEvent): Plan<Route> => {
    if (isReload(move)) cache.clear()
    const plan = { move, target, loads: new Map() }
    for (const view of views) planView(view, plan)
    return plan
  }

  /** Every state changes before any listener hears of one. */
  const apply = ({ target, loads }: Plan<Route>) => {
    current = target
    loads.forEach((load, view) => views.has(view) && screen.assign(view, load))
    changed.emit()
  }

  const load = (move: BeforeNavigationEvent) => {
    abandon()
    const { from, to } = move
    if (!to.sameDocument) return Effect.void
    const target = matchMove(move)
    const isStray = target._tag === "NotFound" && move.trigger === "link" && to.url.pathname !== from.url.pathname
    if (isStray && settings.unmatched === "document") return redirect(to.url, { document: true })
    pending = makePlan(target, move)
    const running = [...pending.loads.values()].filter((load) => load && !load.fiber.pollUnsafe())
    if (!running.length || !settings.wait) return Effect.void
    return Effect.raceFirst(awaitAll(running), Effect.sleep(settings.wait))
  }

  const hear = (outcome: NavigationOutcome) => {
    const { move } = outcome
    const plan = pending?.move === move ? pending : undefined
    if (outcome._tag === "Committed") {
      if (plan) pending = undefined
      screen.hold()
      return apply(plan ?? makePlan(matchMove(move), move))
    }
    if (plan) abandon()
    const error = outcome._tag === "Refused" && outcome.error
    // A `start` that is superseded is made again, unless the app has moved on.
    if (move.trigger !== "start" || (error && error.reason._tag === "Superseded")) return
    cache.clear()
    apply(makePlan(error ? { _tag: "Refused", path: pathOf(site, move.from.url), error } : { _tag: "Starting" }))
    screen.release()
  }

  run(addLateGuard(navigation, "load", load))
  run(onOutcome(navigation, hear))
  run(
    navigation.onNavigation(({ destination }) => {
      // The move was under way before anyone used these routes.
      if (current._tag === "Starting") apply(makePlan(match(destination.url)))
      return screen.drawn
    })
  )
  // A page that comes back from the browser's cache commits, and may run no handlers.
  const transition = run(navigation.transition[SourceKey])
  transition.subscribe(() => transition.get()._tag === "None" && screen.release())

  const remove = (view: View) =>
    Effect.gen(function* () {
      views.delete(view)
      screen.assign(view, undefined)
      changed.emit()
      for (const task of [...view.tasks].toReversed()) {
        discard(view, task)
        yield* Fiber.await(task.closing!)
      }
      screen.draw()
    })

  /** The keys for which a move to this URL would start a loader. */
  const missing = (url: URL) => {
    const target = match(url)
    return [...views].flatMap((view) => {
      const key = view.definition.load && keyOf(view, target)
      return key?._tag === "Some" && !isFor(view.load, key.value) && !isFor(pending?.loads.get(view), key.value)
        ? [[view, key.value] as const]
        : []
    })
  }

  return {
    matchMove,
    current: makeValue(() => current, changed.subscribe),
    clearPrefetched: cache.clear,

    add: (definition: Definition) =>
      Effect.uninterruptible(
        Effect.gen(function* () {
          const context = yield* Effect.context()
          const view: View = { definition, context, state: absent, outdated: [], tasks: new Set() }
          views.add(view)
          yield* Effect.addFinalizer(() => remove(view))
          if (views.has(view)) {
            const key = keyOf(view, current)
            if (key._tag === "Some") screen.assign(view, startLoad(view, key.value))
            if (pending) planView(view, pending)
            screen.draw()
          }
          return makeValue(() => view.state, changed.subscribe)
        })
      ),

    prefetch: Effect.fnUntraced(function* (input: string | URL) {
      const from = yield* navigation.currentEntry
      const url = yield* exitOf(() => resolveUrl(site, from.url, input))
      const { generation } = cache
      const savesData = (globalThis.navigator as { connection?: { saveData?: boolean } } | undefined)?.connection
        ?.saveData
      if (savesData || missing(url).every(([view, key]) => cache.find(view, key))) return
      const to = yield* askGuards(navigation, url)
      if (!to.sameDocument || generation !== cache.generation) return
      yield* awaitAll(missing(to.url).map(([view, key]) => cache.find(view, key) ?? cache.add(startLoad(view, key))))
    })
  }
}

export type Router<Route> = ReturnType<typeof makeRouter<Route>>
