import { Effect, Layer, Option } from "effect"
import * as Navigation from "effect-navigation"
import * as Atoms from "effect-navigation/Atoms"
import * as Detached from "effect-navigation/Detached"
import * as Stack from "effect-navigation/Stack"
import { AsyncResult, Atom, AtomRegistry } from "effect/reactivity"
import { JSDOM } from "jsdom"
import { at, same, scenario, stack, until } from "./support.ts"

const toLogin = ({ to }: Navigation.BeforeNavigationEvent) =>
  to.url.pathname === "/admin" ? Navigation.redirect("/login") : Effect.succeed(true)

scenario("Atoms", Layer.empty, function* () {
  const atoms: Atoms.Atoms = Atoms.make(Atom.runtime(at("/admin")))
  const registry = AtomRegistry.make()
  yield* Effect.addFinalizer(() => Effect.sync(() => registry.dispose()))
  const handled: Array<string> = []
  const handler = atoms.onNavigation(({ destination }) => Effect.sync(() => handled.push(destination.url.pathname)))
  const started = atoms.start([atoms.beforeNavigation(toLogin), handler])
  registry.mount(started)
  const home = yield* AtomRegistry.getResult(registry, started, { suspendOnWaiting: true })

  const write = <Input>(operation: Atoms.Operation<Input>, input: NoInfer<Input>) =>
    Effect.suspend(() => {
      registry.mount(operation)
      registry.set(operation, input)
      return AtomRegistry.getResult(registry, operation, { suspendOnWaiting: true })
    })
  yield* write(atoms.navigate, "/a")
  yield* write(atoms.navigate, { url: "/b", state: 1, history: "push" })
  same([registry.get(atoms.currentEntry).state, registry.get(atoms.fromValue(Stack.depth))], [1, 2])
  yield* write(atoms.back, undefined)
  yield* write(atoms.forward, { info: 1 })
  yield* write(atoms.go, -1)
  yield* write(atoms.go, { delta: 1 })
  yield* write(atoms.traverseTo, { key: home.key })
  yield* write(atoms.reload, undefined)
  same((yield* write(atoms.updateCurrentEntry, { state: 2 })).state, 2)
  same(handled, ["/login", "/a", "/b", "/a", "/b", "/a", "/b", "/login", "/login"])
  same([registry.get(atoms.canGoBack), registry.get(atoms.canGoForward)], [false, true])
  same([registry.get(atoms.entries).length, registry.get(atoms.href("/a"))], [3, "/a"])

  const isDirty = Atom.keepAlive(Atom.make(true))
  const blocker = atoms.blocker({ shouldBlock: () => Atom.get(isDirty), beforeUnload: false })
  registry.mount(blocker)
  const answers: Array<[Atoms.BlockerAnswer, string]> = [
    ["cancel", "/login"],
    [{ redirect: "/d", state: 1 }, "/d"],
    ["confirm", "/c"]
  ]
  for (const [answer, path] of answers) {
    registry.set(atoms.navigate, "/c")
    yield* until(() => Option.isSome(registry.get(blocker)))
    same(Option.isSome(registry.get(atoms.transition)), true)
    registry.set(blocker, answer)
    yield* until(() => !registry.get(atoms.navigate).waiting)
    same(
      [registry.get(atoms.currentPath), AsyncResult.isFailure(registry.get(atoms.navigate))],
      [path, answer === "cancel"]
    )
  }
})

scenario("Detached", at("/"), function* () {
  yield* Navigation.beforeNavigation(toLogin)
  const detached: Detached.Detached = yield* Detached.make
  const { history, location }: Detached.DetachedWindow = detached.window
  history.pushState({ n: 1 }, "", "/a")
  same([location.pathname, history.state, history.length], ["/a", { n: 1 }, 2])
  yield* detached.idle
  history.pushState(null, "", "/admin")
  yield* detached.idle
  same(location.pathname, "/login")

  const popped: Array<unknown> = []
  detached.window.addEventListener("popstate", ({ state }) => popped.push(state))
  history.back()
  yield* detached.idle
  same(popped, [{ n: 1 }])

  const { window } = new JSDOM("", { url: "http://localhost/host" })
  yield* Detached.redirectHistory(window, detached)
  window.history.replaceState(null, "", "/b")
  yield* detached.idle
  same([yield* stack, window.location.pathname], ["/ [/b] /login", "/host"])
})
