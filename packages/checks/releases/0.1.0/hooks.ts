import { Context, Deferred, Effect, Exit, Fiber, Layer, Option, type Scope } from "effect"
import * as Navigation from "effect-navigation"
import * as TestNavigation from "effect-navigation/TestNavigation"
import { at, first, reasonOf, same, scenario, stack } from "./support.ts"

class Session extends Context.Service<Session, { readonly isSignedIn: boolean }>()("Session") {}

type Hook<R = never> = Effect.Effect<void, never, R | Navigation.Navigation | Scope.Scope>

/** An app's own helper, which is generic in what its guard gives and needs. */
const guardPath = <R>(
  path: string,
  guard: (event: Navigation.BeforeNavigationEvent) => Effect.Effect<unknown, Navigation.GuardError, R>
): Hook<R> => Navigation.beforeNavigation((event) => (event.to.url.pathname === path ? guard(event) : Effect.void))

const requireSignIn: Hook<Session> = Navigation.beforeNavigation(
  Effect.fnUntraced(function* ({ to }) {
    if (to.url.pathname !== "/admin" || (yield* Session).isSignedIn) return
    const options: Navigation.RedirectOptions = { state: 1, info: "denied", history: "push", external: false }
    yield* Navigation.redirectToPath("/login", options)
  })
)

/** This guard lacks a `yield*`. What it does is a mistake, but it compiled. */
export const forgetful: Hook = Navigation.beforeNavigation(() =>
  Effect.gen(function* () {
    yield* Effect.void
    return Navigation.redirect("/login")
  })
)

scenario(
  "guards cancel, redirect and die",
  Layer.merge(at("/"), Layer.succeed(Session, { isSignedIn: false })),
  function* () {
    const events: Array<Navigation.NavigationEvent> = []
    yield* requireSignIn
    yield* guardPath("/closed", () => Navigation.cancelNavigation)
    yield* guardPath("/shut", () => Effect.fail(new Navigation.CancelNavigation()))
    yield* guardPath("/later", () => Effect.succeedSome(Navigation.cancelNavigation))
    yield* guardPath("/old", () => Effect.fail(new Navigation.RedirectError({ url: new URL("http://localhost/new") })))
    yield* guardPath("/loop", ({ to }) => Navigation.redirect(`/loop${to.url.search || "?"}x`))
    yield* guardPath("/broken", () => Effect.die("broken"))
    yield* Navigation.onNavigation((event) => Effect.sync(() => events.push(event)))

    for (const path of ["/closed", "/shut", "/later"]) same(yield* reasonOf(Navigation.navigate(path)), "Cancelled")
    same(yield* reasonOf(Navigation.navigate("/loop")), "RedirectLoop")
    same(Exit.hasDies(yield* Effect.exit(Navigation.navigate("/broken"))), true)
    same((yield* Navigation.navigate("/admin")).state, 1)
    yield* Navigation.navigate("/old")
    same(yield* stack, "/ /login [/new]")
    const { type, trigger, delta, hashChange, info, scroll, from, destination, redirectedFrom } = events[0]!
    same([type, trigger, delta, hashChange, info, scroll], ["push", "program", 1, false, "denied", "auto"])
    same([from.url.pathname, redirectedFrom?.url.pathname, destination.url.pathname], ["/", "/admin", "/login"])
  }
)

scenario("hooks may succeed with any value, and the move goes on", at("/"), function* () {
  const ran: Array<string> = []
  const note = (what: string) => Effect.sync(() => ran.push(what))
  yield* Navigation.beforeNavigation(() => Effect.succeed(false))
  yield* Navigation.beforeNavigation(({ delta }) => Effect.succeed(delta > 0))
  yield* Navigation.beforeNavigation(() => Effect.succeed("/login"))
  yield* Navigation.beforeNavigation(() => Effect.succeed(0))
  yield* Navigation.beforeNavigation(() => Effect.succeed(null))
  yield* Navigation.beforeNavigation(() => Effect.succeed({ redirect: "/login" }))
  yield* Navigation.beforeNavigation(() => Effect.succeed(new Error("no")))
  yield* Navigation.beforeNavigation(() => Effect.succeed<unknown>(undefined))
  yield* Navigation.beforeNavigation(() => Navigation.CurrentEntry)
  yield* Navigation.beforeNavigation(() => Effect.succeedNone)
  yield* Navigation.beforeNavigation(() => Effect.succeedSome(1))
  yield* Navigation.beforeNavigation(() => Effect.forkChild(Effect.void))
  yield* Navigation.beforeNavigation(() => Effect.exit(Effect.fail("handled")))
  yield* Navigation.beforeNavigation(() => Effect.succeed(note("an effect that is only a value")))
  yield* Navigation.beforeNavigation(() => Effect.succeedSome(note("the guard's follow-up")))
  yield* Navigation.onNavigation(() => Effect.succeed(false))
  yield* Navigation.onNavigation(() => Effect.succeedSome(note("the handler's follow-up")))
  yield* Navigation.navigate("/a")
  same(yield* stack, "/ [/a]")
  same(ran, ["the guard's follow-up", "the handler's follow-up"])
})

scenario("the latest move wins, a handler may navigate, and hooks end with their scope", at("/"), function* () {
  yield* Effect.scoped(
    Effect.gen(function* () {
      const asked = yield* Deferred.make<void>()
      yield* guardPath("/slow", () => Effect.andThen(Deferred.succeed(asked, undefined), Effect.never))
      yield* Navigation.onNavigation(({ destination }) =>
        destination.url.pathname === "/a" ? Navigation.navigate("/b", { history: "replace" }) : Effect.void
      )
      const slow = yield* Effect.forkChild(reasonOf(Navigation.navigate("/slow")))
      yield* Deferred.await(asked)
      same(Option.getOrThrow(yield* Navigation.Transition).to.url.pathname, "/slow")
      yield* Navigation.navigate("/a")
      same(yield* Fiber.join(slow), "Superseded")
      yield* Navigation.idle
    })
  )
  yield* Navigation.navigate("/slow")
  same(yield* stack, "/ /b [/slow]")
})

scenario("blockers", TestNavigation.layer(["/", "/edit"]), function* () {
  const quiet: Navigation.BlockerOptions = { shouldBlock: () => Effect.succeed(false), beforeUnload: false }
  yield* Navigation.useBlockNavigation(quiet)
  same(yield* TestNavigation.closeTab, { warned: false })
  const blocker: Navigation.Blocker = yield* Navigation.useBlockNavigation()
  same(yield* TestNavigation.closeTab, { warned: true })

  yield* TestNavigation.pressBack
  same(yield* blocker.isBlocking, true)
  const held: Navigation.Blocking = Option.getOrThrow(yield* first(Navigation.changes(blocker)))
  same([held.type, held.trigger, held.delta], ["traverse", "browser", -1])
  yield* held.cancel
  yield* Navigation.idle
  same(yield* blocker, Option.none())

  yield* Navigation.navigate("?draft", { history: "replace" })
  yield* Navigation.navigate("/saved", { ignoreBlockers: true })
  yield* Effect.forkScoped(
    blocker.whenBlocked(({ to, confirm, redirect }) =>
      to.url.pathname === "/a" ? confirm : redirect("/c", { state: 1 })
    )
  )
  yield* Navigation.navigate("/a")
  same((yield* Navigation.navigate("/b")).state, 1)
  same(yield* stack, "/ /edit?draft /saved /a [/c]")
})
