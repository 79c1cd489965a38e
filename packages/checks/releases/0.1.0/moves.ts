import { Effect, Fiber, Option, Stream } from "effect"
import * as Navigation from "effect-navigation"
import * as Stack from "effect-navigation/Stack"
import * as TestNavigation from "effect-navigation/TestNavigation"
import { at, first, reasonOf, same, scenario, stack } from "./support.ts"

const move: Navigation.MoveOptions = { info: "why", ignoreBlockers: true }

const start: Navigation.InitialMemoryOptions = {
  url: new URL("https://shop.example/app/"),
  state: { visits: 1 },
  base: "/app",
  origin: "https://shop.example",
  maxEntries: 10,
  tracing: Navigation.spans satisfies Navigation.Tracing
}

scenario("each operation, with each option", Navigation.initialMemory(start), function* () {
  const home: Navigation.Destination = yield* Navigation.start
  same([home.url.href, home.state, home.sameDocument], ["https://shop.example/app/", { visits: 1 }, true])

  const options: Navigation.NavigateOptions = {
    ...move,
    state: new Map([[1, 2]]),
    history: "push",
    scroll: "manual",
    focusReset: "auto",
    external: false,
    sourceElement: undefined,
    formData: new FormData()
  }
  const mail = yield* Navigation.navigate("/mail/1", options)
  same(mail.state, new Map([[1, 2]]))
  const replaced = yield* Navigation.navigate("?view=full", { history: "replace" })
  same([replaced.key === mail.key, replaced.id === mail.id, replaced.state], [true, false, undefined])
  yield* Navigation.navigate("2", { history: "auto" })
  yield* Navigation.navigate(new URL("https://shop.example/app/mail/2#reply"))
  same(yield* stack, "/ /mail/1?view=full /mail/2 [/mail/2#reply]")

  yield* Navigation.back()
  yield* Navigation.go(-1, move)
  yield* Navigation.forward(move)
  same(yield* Navigation.CurrentPath, "/mail/2")
  yield* Navigation.traverseTo(home.key, move)
  same([yield* Navigation.CanGoBack, yield* Navigation.CanGoForward], [false, true])
  yield* Navigation.back({ ...move, fallback: "/inbox" } satisfies Navigation.BackOptions)
  same((yield* Navigation.updateCurrentEntry({ state: 3 })).state, 3)
  same((yield* Navigation.reload()).state, 3)
  same((yield* Navigation.reload({ ...move, state: 4, document: false } satisfies Navigation.ReloadOptions)).state, 4)
  yield* Navigation.reload({ document: true })
  same((yield* Navigation.navigate("https://other.example/", { external: true })).sameDocument, false)
  yield* Navigation.idle
  same(yield* stack, "[/inbox] /mail/1?view=full /mail/2 /mail/2#reply")
  same(yield* Effect.forEach(["/a?b#c", "?q=1"], Navigation.href), ["/app/a?b#c", "/app/inbox?q=1"])
})

scenario("bad calls fail with their reasons", at("/"), function* () {
  same(yield* reasonOf(Navigation.back()), "NoSuchEntry")
  same(yield* reasonOf(Navigation.traverseTo("unknown")), "NoSuchEntry")
  same(yield* reasonOf(Navigation.navigate("//other.example")), "ExternalUrl")
  same(yield* reasonOf(Navigation.navigate("data:,", { external: true })), "InvalidUrl")
  same(yield* reasonOf(Navigation.navigate("/a", { state: () => {} })), "InvalidState")
  const caught = Effect.catchReason(Navigation.forward(), "NavigationError", "NoSuchEntry", () => Effect.succeed(0))
  same(yield* caught, 0)
  same(yield* stack, "[/]")
})

const saved: Navigation.MemoryEntry = { url: "/a", state: 1, key: "key", id: "id" }
const three: Navigation.MemoryOptions = {
  entries: ["/", saved, new URL("http://localhost/b")],
  currentIndex: 1,
  maxEntries: 3
}

scenario("values and streams", Navigation.memory(three), function* () {
  const { id, key, state } = yield* first(Navigation.changes(Navigation.CurrentEntry))
  same({ id, key, state }, { id: "id", key: "key", state: 1 })
  const path: Navigation.Value<string, Navigation.Navigation> = Navigation.CurrentPath
  const fork = Effect.forkChild({ startImmediately: true })
  const paths = yield* fork(Stream.runCollect(Stream.take(Navigation.changes(path), 2)))
  const event = yield* fork(first(Navigation.events))
  yield* Navigation.navigate("/c")
  same(yield* Fiber.join(paths), ["/a", "/c"])
  same((yield* Fiber.join(event)).destination.url.pathname, "/c")
  yield* Navigation.navigate("/d")
  same(yield* stack, "/a /c [/d]")
  same([yield* Navigation.Transition, yield* Navigation.transition], [Option.none(), Option.none()])
})

scenario("the service's own members, and a value of its type made by hand", at("/"), function* () {
  const real = yield* Navigation.Navigation
  const service: Navigation.Navigation = {
    origin: real.origin,
    base: real.base,
    backend: real.backend,
    currentEntry: real.currentEntry,
    currentPath: real.currentPath,
    entries: real.entries,
    canGoBack: real.canGoBack,
    canGoForward: real.canGoForward,
    transition: real.transition,
    href: (path) => real.href(path),
    pathOf: (url) => real.pathOf(url),
    idle: real.idle,
    navigate: (url, options) => real.navigate(url, options),
    back: (options) => real.back(options),
    forward: (options) => real.forward(options),
    go: (delta, options) => real.go(delta, options),
    traverseTo: (key, options) => real.traverseTo(key, options),
    reload: (options) => real.reload(options),
    updateCurrentEntry: (options) => real.updateCurrentEntry(options),
    start: real.start,
    beforeNavigation: real.beforeNavigation,
    onNavigation: real.onNavigation
  }
  same([service.origin, service.base, service.backend], ["http://localhost", "/", "memory"])
  const seen: Array<string> = []
  yield* service.beforeNavigation(({ type }) => Effect.sync(() => seen.push(type)))
  yield* service.onNavigation(() => Effect.map(service.currentPath, (path) => seen.push(path)))
  yield* service.start
  yield* service.navigate("/a")
  yield* service.go(-1)
  same(seen, ["reload", "/", "push", "/a", "traverse", "/"])

  // A wrapper that changes one member, as a test's spy does.
  const spy: Navigation.Navigation = { ...real, navigate: (_, options) => real.navigate("/spied", options) }
  yield* Effect.provideService(Navigation.navigate("/b"), Navigation.Navigation, spy)
  same(yield* real.currentPath, "/spied")
})

scenario("Stack", at("/orders/7"), function* () {
  yield* Navigation.start
  yield* Stack.ensureParent("/orders", { state: "list", info: 1 })
  yield* Navigation.navigate("/return/items?page=2")
  const last = yield* Navigation.navigate("/return/confirm")
  same(yield* Stack.depth, 3)
  const isList: Stack.Target = (entry) => entry.state === "list"
  same(Option.getOrThrow(yield* Stack.findBack(isList)).url.pathname, "/orders")
  same(Option.isSome(yield* Stack.findBack(new URL("http://localhost/return/items"))), true)
  const gone = yield* Effect.forkChild(Effect.all([Stack.whenDisposed(last), Stack.whenDisposed(last.key)]))
  yield* Stack.backTo("/orders/7", move)
  yield* Stack.cut({ info: 1 })
  yield* Fiber.join(gone)
  same(yield* stack, "/orders [/orders/7]")
  yield* Stack.backTo("/nowhere", { fallback: "/else" })
  yield* Stack.home(move)
  same(yield* stack, "[/orders] /else")
  same(yield* reasonOf(Stack.cut()), "Refused")
})

const simulated: TestNavigation.Options = { entries: ["/app/", "/app/a"], currentIndex: 1, base: "/app" }

scenario("TestNavigation", TestNavigation.layer(simulated), function* () {
  yield* Navigation.beforeNavigation(({ to }) => {
    if (to.url.pathname === "/app/admin") return Navigation.redirect("/login")
    return to.url.pathname === "/app/closed" ? Navigation.cancelNavigation : Effect.void
  })
  yield* TestNavigation.click("/app/admin")
  yield* TestNavigation.click("/app/closed")
  yield* TestNavigation.submit("/app/find", { q: "a b", tag: ["x", "y"] })
  yield* TestNavigation.editFragment("top")
  yield* TestNavigation.callHistory("replaceState", "/app/other")
  yield* TestNavigation.pressBack
  yield* TestNavigation.pressForward
  yield* TestNavigation.jump(-3)
  yield* TestNavigation.reloadPage
  yield* TestNavigation.click(new URL("https://other.example/"))
  const expected: ReadonlyArray<TestNavigation.NavigationRecord> = [
    { event: "redirected", from: "/admin", to: "/login" },
    { event: "committed", type: "push", to: "/login" },
    { event: "refused", to: "/closed", reason: "Cancelled" },
    { event: "committed", type: "push", to: "/find?q=a+b&tag=x&tag=y" },
    { event: "committed", type: "push", to: "/find?q=a+b&tag=x&tag=y#top" },
    { event: "committed", type: "replace", to: "/other" },
    { event: "committed", type: "traverse", to: "/find?q=a+b&tag=x&tag=y" },
    { event: "committed", type: "traverse", to: "/other" },
    { event: "committed", type: "traverse", to: "/a" },
    { event: "committed", type: "reload", to: "/a" },
    { event: "left", to: "https://other.example/" }
  ]
  same(yield* TestNavigation.records, expected)
  same(yield* TestNavigation.takeRecords, expected)
  same(yield* TestNavigation.takeRecords, [])
})
