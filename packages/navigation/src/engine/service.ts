import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Scope from "effect/Scope"
import type { Destination } from "../model/Destination.ts"
import type { BeforeNavigationEvent, NavigationEvent } from "../model/Events.ts"
import type { NavigationError } from "../model/NavigationError.ts"
import type { MoveOptions, PageOptions } from "../model/Options.ts"
import type { Navigation } from "../model/Service.ts"
import { makeValue, type Value } from "../model/Value.ts"
import type { Observer, Plan } from "./attempt.ts"
import { submit as submitTo, waitForRest } from "./callers.ts"
import type { Engine } from "./engine.ts"
import { addGuard, type Hook } from "./hooks.ts"
import { type MoveSettings, planNavigate, planReload, planTraverse } from "./move.ts"
import { cloneState } from "../rules/entries.ts"
import { badOption, closed, exitOf, notALayer } from "../rules/errors.ts"
import { pathOf, resolveUrl, type Site } from "../rules/url.ts"

/** A way to trace navigations. `spans` is one. */
export interface Tracing {
  readonly "~effect-navigation/Tracing": unknown
}

export interface LayerOptions {
  /** Pass `spans` to give each navigation a span. It is a value so that an app without it ships no tracer. */
  readonly tracing?: Tracing | undefined
}

/** What one layer adds to an engine, which it may share with other layers. */
export interface App extends LayerOptions {
  readonly engine: Engine
  readonly site: Site
  readonly defaults?: PageOptions | undefined
  /** The `href` of a link to a URL in the app. Default: its path, query and fragment. */
  readonly linkTo?: ((url: URL) => string) | undefined
  /** A faster way to do what `cloneState` does. */
  readonly clone?: typeof cloneState
}

/** The way in for blockers and for the port. */
export interface Internals extends Pick<App, "engine" | "site" | "defaults"> {
  readonly submit: (plan: Plan) => Effect.Effect<Destination, NavigationError>
  /** Throws `Cancelled` once the layer has closed. */
  readonly whileOpen: <A>(rule: () => A) => A
  /** Runs `acquire` now, and the function that it returns when the caller's scope or the layer closes. */
  readonly own: (acquire: (context: Context.Context<never>) => () => void) => Effect.Effect<void, never, Scope.Scope>
}

const InternalsKey = "~effect-navigation/Internals"

export const internalsOf = (navigation: Navigation): Internals =>
  (navigation as Navigation & { readonly [InternalsKey]: Internals })[InternalsKey] ?? notALayer()

/** Builds the public service. `release` removes what it added to the engine. */
export const makeService = (app: App): { readonly service: Navigation; readonly release: () => void } => {
  const { engine, site, defaults, clone = cloneState } = app
  const { backend, runs, view } = engine
  const { list } = backend
  const owned = new Set<() => void>()
  let isOpen = true

  if (app.tracing) {
    const observer = app.tracing["~effect-navigation/Tracing"] as Observer | undefined
    if (!observer) throw badOption("tracing", "must be Navigation.spans")
    engine.observers.add(observer)
    owned.add(() => engine.observers.delete(observer))
  }

  const own: Internals["own"] = (acquire) =>
    Effect.withFiber(({ context }) => {
      if (!isOpen) return Effect.void
      const release = acquire(context)
      owned.add(release)
      const finalizer = Effect.suspend(() => {
        if (owned.delete(release)) release()
        return runs.ended((run) => (run.handler ?? run).context === context)
      })
      return Scope.addFinalizer(Context.getUnsafe(context, Scope.Scope), finalizer)
    }).pipe(Effect.uninterruptible)

  const addHook =
    <Event>(add: (hook: Hook<Event>) => () => void) =>
    (run: (event: Event) => Effect.Effect<unknown, unknown, unknown>) =>
      own((context) => {
        const hook: Hook<Event> = { run: (event) => run(event) as Effect.Effect<unknown>, context, site }
        const remove = add(hook)
        return () => {
          remove()
          runs.interrupt(({ handler }) => (handler as unknown) === hook)
        }
      })

  const whileOpen = <A, B>(rule: (input: B) => A, input?: B) => {
    if (!isOpen) throw closed()
    return rule(input!)
  }
  const submit = (plan: Plan) => Effect.withFiber((fiber) => submitTo(engine, fiber, () => whileOpen(plan)))
  /** Clones the state as the operation starts, since its turn may come later. */
  const move = (options: MoveSettings | undefined, plan: (settings: MoveSettings) => ReturnType<Plan>) =>
    Effect.withFiber((fiber) => {
      const settings = { ...options }
      if (defaults) {
        settings.scroll ??= defaults.scroll
        settings.focusReset ??= defaults.focusReset
      }
      try {
        if (settings.state !== undefined) settings.state = clone(settings.state)
      } catch (error) {
        return error as NavigationError
      }
      return submitTo(engine, fiber, () => whileOpen(plan, settings), settings.background)
    })
  const go = (delta: number, options?: MoveOptions) =>
    move(options, (settings) => planTraverse(backend, delta, settings))
  const value = <A>(get: () => A): Value<A> => makeValue(get, engine.changed.subscribe)

  const service: Navigation & { readonly [InternalsKey]: Internals } = {
    [InternalsKey]: { engine, site, defaults, submit, whileOpen, own },
    origin: list.current.url.origin,
    base: site.base || "/",
    backend: backend.name,

    currentEntry: value(() => list.current),
    currentPath: value(() => pathOf(site, list.current.url)),
    entries: value(() => list.snapshot),
    canGoBack: value(() => list.index > 0),
    canGoForward: value(() => list.index < list.items.length - 1),
    transition: value(() => engine.transition),
    href: (path) =>
      Effect.suspend(() =>
        exitOf(() => {
          const url = resolveUrl(site, list.current.url, path)
          return app.linkTo?.(url) ?? pathOf({ root: site.root, base: "" }, url)
        })
      ),
    pathOf: (url) => Effect.sync(() => pathOf(site, url)),
    idle: waitForRest(engine, () => engine.pending ?? view.attempt ?? runs.live.length),

    navigate: (input, options) => {
      const url = list.takeEdit(input)
      return move(options, (settings) => planNavigate(backend, site, url, settings))
    },
    back: (options) =>
      move(options, (settings) =>
        list.index === 0 && options?.fallback !== undefined
          ? planNavigate(backend, site, options.fallback, { ...settings, history: "replace" })
          : planTraverse(backend, -1, settings)
      ),
    forward: (options) => go(1, options),
    go,
    traverseTo: (key, options) =>
      move(options, (settings) =>
        planTraverse(backend, list.items.findLastIndex((entry) => entry.key === key) - list.index, settings)
      ),
    reload: (options) => move(options, (settings) => planReload(backend, "program", settings)),
    updateCurrentEntry: ({ state }) =>
      Effect.suspend(() =>
        exitOf(() =>
          whileOpen(() => {
            const entry = { ...list.current, state: clone(state) }
            backend.update(entry)
            engine.changed.emit()
            return entry
          })
        )
      ),
    start: move({ ignoreBlockers: true }, (settings) => planReload(backend, "start", settings)),

    beforeNavigation: addHook<BeforeNavigationEvent>((guard) => addGuard(engine.guards, guard)),
    onNavigation: addHook<NavigationEvent>((handler) => {
      view.handlers.add(handler)
      return () => view.handlers.delete(handler)
    })
  }

  const release = () => {
    isOpen = false
    for (const stop of owned) stop()
    owned.clear()
  }
  return { service, release }
}

/** The service of a layer that has its engine to itself. */
export const provideAlone = (app: App): Effect.Effect<Navigation, never, Scope.Scope> => {
  const { service, release } = makeService(app)
  return Effect.as(
    Effect.addFinalizer(() => app.engine.stop(release)),
    service
  )
}
