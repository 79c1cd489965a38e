// Checked by `tsc -p tsconfig.types.json`, and never run.
import { Context, Data, Effect, type Layer, Option, type Scope, type Stream } from "effect"
import { expectTypeOf } from "vitest"
import * as Navigation from "../src/index.ts"

class Session extends Context.Service<Session, { readonly isSignedIn: boolean }>()("Session") {}
class Audit extends Context.Service<Audit, { readonly note: Effect.Effect<void> }>()("Audit") {}
class Offline extends Data.TaggedError("Offline") {}

type Nav = Navigation.Navigation
type Hook<R = never> = Effect.Effect<void, never, R | Nav | Scope.Scope>

/** The three parameters as a tuple, in which `any`, `unknown` and a wider union all count as different. */
declare const channels: <A, E, R>(effect: Effect.Effect<A, E, R>) => [A, E, R]
declare const streamChannels: <A, E, R>(stream: Stream.Stream<A, E, R>) => [A, E, R]
type Of<T> = T extends Effect.Effect<infer A, infer E, infer R> ? [A, E, R] : never

// Operations fail only with NavigationError, and need only the service.
{
  type Operation = [Navigation.Destination, Navigation.NavigationError, Nav]
  expectTypeOf(channels(Navigation.navigate("/a", { state: 1, history: "push" }))).toEqualTypeOf<Operation>()
  expectTypeOf(channels(Navigation.back({ fallback: "/" }))).toEqualTypeOf<Operation>()
  expectTypeOf(channels(Navigation.forward())).toEqualTypeOf<Operation>()
  expectTypeOf(channels(Navigation.go(-2))).toEqualTypeOf<Operation>()
  expectTypeOf(channels(Navigation.traverseTo("key"))).toEqualTypeOf<Operation>()
  expectTypeOf(channels(Navigation.reload())).toEqualTypeOf<Operation>()
  expectTypeOf(channels(Navigation.updateCurrentEntry({ state: 1 }))).toEqualTypeOf<Operation>()
  expectTypeOf(channels(Navigation.start)).toEqualTypeOf<Operation>()
  expectTypeOf<Navigation.Destination["state"]>().toBeUnknown()
  // @ts-expect-error -- not a history mode
  void Navigation.navigate("/a", { history: "pop" })
  // @ts-expect-error -- no layer was provided
  void Effect.runPromise(Navigation.navigate("/a"))
}

// Layers need nothing and cannot fail.
{
  expectTypeOf(Navigation.fromWindow(window)).toEqualTypeOf<Layer.Layer<Nav>>()
  expectTypeOf(Navigation.memory({ entries: ["/"], tracing: Navigation.spans })).toEqualTypeOf<Layer.Layer<Nav>>()
  const provided = Effect.provide(Navigation.CurrentPath, Navigation.initialMemory({ url: "/" }))
  expectTypeOf(channels(provided)).toEqualTypeOf<[string, never, never]>()
  // @ts-expect-error -- tracing takes `spans`
  Navigation.initialMemory({ url: "/", tracing: true })
}

// A guard's own services are required where it is added.
{
  expectTypeOf(channels(Navigation.beforeNavigation(() => Effect.void))).toEqualTypeOf<Of<Hook>>()
  const inline = Navigation.beforeNavigation((event) => {
    expectTypeOf(event).toEqualTypeOf<Navigation.BeforeNavigationEvent>()
    return Session.use(({ isSignedIn }) => (isSignedIn ? Effect.void : Navigation.redirect("/login")))
  })
  expectTypeOf(channels(inline)).toEqualTypeOf<Of<Hook<Session>>>()
  const generator = Navigation.beforeNavigation(
    Effect.fnUntraced(function* ({ to }) {
      expectTypeOf(to).toEqualTypeOf<Navigation.Destination>()
      if (!(yield* Session).isSignedIn) return yield* Navigation.cancelNavigation
      yield* Navigation.navigate("/a")
    })
  )
  expectTypeOf(channels(generator)).toEqualTypeOf<Of<Hook<Session>>>()
}

// So are those of branches that differ, and of an `Option.some(effect)`.
{
  const branches = Navigation.beforeNavigation(({ to, type }) => {
    if (type === "reload") return Audit.use(({ note }) => note)
    if (to.url.pathname === "/a") return Navigation.cancelNavigation
    if (to.url.pathname === "/b") return Navigation.redirectToPath("/")
    return Session.useSync(({ isSignedIn }) => isSignedIn)
  })
  expectTypeOf(channels(branches)).toEqualTypeOf<Of<Hook<Audit | Session>>>()
  const followUp = Navigation.beforeNavigation(() =>
    Session.useSync(({ isSignedIn }) => (isSignedIn ? Option.none() : Option.some(Audit.use(({ note }) => note))))
  )
  expectTypeOf(channels(followUp)).toEqualTypeOf<Of<Hook<Audit | Session>>>()
  const refusing = Navigation.beforeNavigation(() => Effect.succeedSome(Navigation.cancelNavigation))
  expectTypeOf(channels(refusing)).toEqualTypeOf<Of<Hook>>()
  expectTypeOf(channels(Navigation.beforeNavigation(() => Effect.succeedSome(1)))).toEqualTypeOf<Of<Hook>>()
}

// Handlers are typed alike, and the service's own methods do not need the service.
{
  const handler = Navigation.onNavigation((event) => {
    expectTypeOf(event).toEqualTypeOf<Navigation.NavigationEvent>()
    return Effect.as(Session, Option.some(Audit.use(({ note }) => note)))
  })
  expectTypeOf(channels(handler)).toEqualTypeOf<Of<Hook<Audit | Session>>>()
  void Navigation.Navigation.useSync((service) => {
    expectTypeOf(channels(service.beforeNavigation(() => Session))).toEqualTypeOf<
      [void, never, Session | Scope.Scope]
    >()
    expectTypeOf(channels(service.currentPath)).toEqualTypeOf<[string, never, never]>()
  })
}

// A hook must deal with its own errors.
{
  const offline = Effect.fail(new Offline())
  // @ts-expect-error -- a foreign error
  void Navigation.beforeNavigation(() => offline)
  // @ts-expect-error -- in one branch
  void Navigation.beforeNavigation(({ delta }) => (delta ? Navigation.cancelNavigation : offline))
  // @ts-expect-error -- in the follow-up
  void Navigation.beforeNavigation(() => Effect.succeedSome(offline))
  // @ts-expect-error -- in a handler
  void Navigation.onNavigation(() => offline)
  // @ts-expect-error -- a handler comes too late to cancel
  void Navigation.onNavigation(() => Navigation.cancelNavigation)
  // @ts-expect-error -- in shouldBlock
  void Navigation.useBlockNavigation({ shouldBlock: () => offline })
  // @ts-expect-error -- not an effect
  void Navigation.beforeNavigation(() => false)
  void Navigation.beforeNavigation(() => Effect.catchTag(offline, "Offline", () => Navigation.cancelNavigation))
}

// A blocker needs the services of `shouldBlock`, and `whenBlocked` has its handler's error and services.
{
  expectTypeOf(channels(Navigation.useBlockNavigation())).toEqualTypeOf<
    [Navigation.Blocker, never, Nav | Scope.Scope]
  >()
  const blocker = Navigation.useBlockNavigation({ shouldBlock: () => Session.useSync(({ isSignedIn }) => isSignedIn) })
  expectTypeOf(channels(blocker)).toEqualTypeOf<[Navigation.Blocker, never, Session | Nav | Scope.Scope]>()
  void Effect.map(blocker, (it) => {
    const answering = it.whenBlocked(() => Effect.andThen(Audit, new Offline()))
    expectTypeOf(channels(answering)).toEqualTypeOf<[void, Offline, Audit]>()
    expectTypeOf(streamChannels(Navigation.changes(it))).toEqualTypeOf<
      [Option.Option<Navigation.Blocking>, never, never]
    >()
  })
}

// `changes` keeps a value's type and needs, and takes no other effect.
{
  expectTypeOf(streamChannels(Navigation.changes(Navigation.CanGoBack))).toEqualTypeOf<[boolean, never, Nav]>()
  expectTypeOf(streamChannels(Navigation.changes(Navigation.Transition))).toEqualTypeOf<
    [Option.Option<Navigation.BeforeNavigationEvent>, never, Nav]
  >()
  expectTypeOf(streamChannels(Navigation.events)).toEqualTypeOf<[Navigation.NavigationEvent, never, Nav]>()
  // @ts-expect-error -- nothing tells when a plain effect changes
  Navigation.changes(Effect.succeed(1))
}

// `Effect.catchReason` narrows to the reason that it names.
{
  const caught = Navigation.navigate("/a").pipe(
    Effect.catchReason("NavigationError", "Refused", (reason) => {
      expectTypeOf(reason).toEqualTypeOf<Navigation.Refused>()
      return Effect.succeed("refused" as const)
    })
  )
  expectTypeOf(channels(caught)).toEqualTypeOf<[Navigation.Destination | "refused", Navigation.NavigationError, Nav]>()
  // @ts-expect-error -- no such reason
  void Effect.catchReason(Navigation.navigate("/a"), "NavigationError", "Canceled", () => Effect.void)
}
