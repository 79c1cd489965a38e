import { describe, expect, it } from "@effect/vitest"
import { Cause, Effect, Layer, Logger, Option } from "effect"
import * as Navigation from "effect-navigation"
import { Atom } from "effect/reactivity"
import { memory, noIdleTime, open, slowly } from "./support/atoms.ts"

const toLogin = ({ to }) => (to.url.pathname === "/admin" ? Navigation.redirect("/login") : Effect.void)

describe("values", () => {
  it("are plain and right on the first read", () => {
    const { registry, atoms } = open(Navigation.memory({ entries: ["/a", "/b?c"], base: "/app" }))
    expect(registry.get(atoms.currentPath)).toBe("/b?c")
    expect(registry.get(atoms.currentEntry).url.pathname).toBe("/app/b")
    expect(registry.get(atoms.entries)).toHaveLength(2)
    expect([registry.get(atoms.canGoBack), registry.get(atoms.canGoForward)]).toEqual([true, false])
    expect(registry.get(atoms.transition)).toEqual(Option.none())
    expect(registry.get(atoms.fromValue(Navigation.CurrentPath))).toBe("/b?c")
  })

  it("change together, and only when they differ", () => {
    const { registry, atoms, runtime } = open()
    const [positions, backs] = [[], []]
    const position = Atom.make((get) => get(atoms.entries).indexOf(get(atoms.currentEntry)))
    registry.subscribe(position, (value) => positions.push(value))
    registry.subscribe(atoms.canGoBack, (value) => backs.push(value))
    for (const url of ["/b", "/c"]) Effect.runSyncWith(registry.get(runtime).value)(Navigation.navigate(url))
    expect([positions, backs]).toEqual([[1, 2], [true]])
  })

  it("give hrefs that follow the base and the current entry", () => {
    const { registry, atoms, run } = open(Navigation.initialMemory({ url: "/a", base: "/app" }))
    expect(atoms.href("?q")).toBe(atoms.href("?q"))
    expect(registry.get(atoms.href("?q"))).toBe("/app/a?q")
    run(atoms.navigate, "/b")
    expect(registry.get(atoms.href("?q"))).toBe("/app/b?q")
    expect(() => registry.get(atoms.href("//other.test"))).toThrow("outside the app")
  })

  it("keep the layer open while nothing is mounted, until the registry is disposed", () => {
    let isOpen = true
    const witness = Layer.effectDiscard(Effect.addFinalizer(() => Effect.sync(() => (isOpen = false))))
    const { registry, atoms, sweep, run } = open(Layer.merge(memory(), witness), noIdleTime)
    run(atoms.navigate, "/b")
    sweep()
    expect([registry.get(atoms.currentPath), isOpen]).toEqual(["/b", true])
    registry.dispose()
    expect(isOpen).toBe(false)
  })

  it("log a subscriber that throws, and the move goes on", () => {
    const logged = []
    const { registry, atoms, runtime } = open(
      Layer.merge(memory(), Logger.layer([Logger.make(({ message }) => logged.push(message[1]))]))
    )
    const broken = new Error("broken")
    registry.subscribe(atoms.currentPath, () => {
      throw broken
    })
    Effect.runSyncWith(registry.get(runtime).value)(Navigation.navigate("/b"))
    expect([registry.get(atoms.currentPath), logged]).toEqual(["/b", [broken]])
  })
})

describe("operations", () => {
  it("take a plain argument or options", () => {
    const { registry, atoms, run } = open()
    expect(run(atoms.navigate, "/b")).toBe("/b")
    expect(run(atoms.navigate, new URL("http://localhost/x"))).toBe("/x")
    expect(run(atoms.navigate, { url: "/c", history: "replace", state: 1 })).toBe("/c")
    expect(run(atoms.back)).toBe("/b")
    expect(run(atoms.forward)).toBe("/c")
    expect(run(atoms.go, -2)).toBe("/a")
    expect(run(atoms.go, { delta: 1 })).toBe("/b")
    const [first, , last] = registry.get(atoms.entries)
    expect(run(atoms.traverseTo, first.key)).toBe("/a")
    expect(run(atoms.traverseTo, { key: last.key })).toBe("/c")
    const state = () => registry.get(atoms.currentEntry).state
    expect([run(atoms.reload), state()]).toEqual(["/c", 1])
    expect([run(atoms.reload, { state: 2 }), state()]).toEqual(["/c", 2])
    expect([run(atoms.updateCurrentEntry, { state: 3 }), state()]).toEqual(["/c", 3])
  })

  it("report their typed errors", () => {
    const { registry, atoms, run } = open()
    expect(run(atoms.back)).toBe("NoSuchEntry")
    expect(run(atoms.navigate, "//other.test")).toBe("ExternalUrl")
    expect(run(atoms.navigate, null)).toBe("InvalidUrl")
    expect(run(atoms.updateCurrentEntry, { state: () => {} })).toBe("InvalidState")
    registry.mount(atoms.beforeNavigation(() => Navigation.cancelNavigation))
    expect(run(atoms.navigate, "/b")).toBe("Cancelled")
  })

  it("go on when the component that wrote them unmounts", () => {
    const { registry, atoms, run, sweep } = open(memory(), noIdleTime)
    const blocker = atoms.blocker()
    registry.mount(blocker)
    const unmount = registry.mount(atoms.navigate)
    expect(run(atoms.navigate, "/b")).toBe("waiting")
    expect(registry.get(atoms.transition).value.to.url.pathname).toBe("/b")
    unmount()
    sweep()
    registry.set(blocker, "confirm")
    expect(registry.get(atoms.currentPath)).toBe("/b")
  })

  it.each([Atom.Reset, "//other.test/"])("go on after a write of %s, which starts no move", (input) => {
    const { registry, atoms, run } = open()
    const blocker = atoms.blocker()
    registry.mount(blocker)
    run(atoms.navigate, "/b")
    registry.set(atoms.navigate, input)
    registry.set(blocker, "confirm")
    expect(registry.get(atoms.currentPath)).toBe("/b")
  })

  it("are abandoned by Atom.Interrupt", () => {
    const { registry, atoms, run } = open()
    registry.mount(atoms.beforeNavigation(() => Effect.never))
    expect(run(atoms.navigate, "/b")).toBe("waiting")
    registry.set(atoms.navigate, Atom.Interrupt)
    expect([registry.get(atoms.transition), registry.get(atoms.currentPath)]).toEqual([Option.none(), "/a"])
  })

  it("may be written by a subscriber or a handler during a move", () => {
    const { registry, atoms, run } = open()
    registry.subscribe(atoms.currentPath, (path) => path === "/b" && registry.set(atoms.navigate, "/c"))
    registry.mount(
      atoms.onNavigation(({ destination }) =>
        destination.url.pathname === "/c" ? Atom.set(atoms.navigate, "/d") : Effect.void
      )
    )
    expect(run(atoms.navigate, "/b")).toBe("/d")
    expect(registry.get(atoms.entries).map(({ url }) => url.pathname)).toEqual(["/a", "/b", "/c", "/d"])
  })

  it("are not repeated on a rebuilt layer, which the values follow", () => {
    const { registry, atoms, runtime, run } = open()
    registry.mount(atoms.navigate)
    registry.mount(atoms.currentPath)
    run(atoms.navigate, "/b")
    registry.refresh(runtime)
    expect(registry.get(atoms.currentPath)).toBe("/a")
    run(atoms.navigate, "/c")
    expect(registry.get(atoms.currentPath)).toBe("/c")
  })
})

describe("hooks", () => {
  it.each(["beforeNavigation", "onNavigation"])(
    "%s runs once however it is mounted, and not once unmounted",
    (name) => {
      const { registry, atoms, run, sweep } = open()
      let runs = 0
      const hook = atoms[name](() => Effect.sync(() => runs++))
      const count = () => ((runs = 0), run(atoms.reload), runs)
      registry.mount(hook)()
      const unmounts = [registry.mount(hook), registry.mount(hook)]
      sweep()
      expect(count()).toBe(1)
      for (const unmount of unmounts) unmount()
      expect(count()).toBe(0)
      sweep()
      expect(registry.has(hook)).toBe(false)
      registry.get(Atom.keepAlive(hook))
      sweep()
      expect(count()).toBe(1)
    }
  )

  it("read other atoms as they are at the time", () => {
    const { registry, atoms, run } = open()
    const signedIn = Atom.keepAlive(Atom.make(false))
    registry.mount(
      atoms.beforeNavigation((event) =>
        Effect.flatMap(Atom.get(signedIn), (yes) => (yes ? Effect.void : toLogin(event)))
      )
    )
    expect(run(atoms.navigate, "/admin")).toBe("/login")
    registry.set(signedIn, true)
    expect(run(atoms.navigate, "/admin")).toBe("/admin")
  })
})

describe("a blocker", () => {
  it("prompts once after a double mount, and takes each answer", () => {
    const { registry, atoms, run, outcome, sweep } = open()
    const blocker = atoms.blocker()
    const prompts = []
    registry.mount(blocker)()
    registry.subscribe(blocker, (held) => Option.isSome(held) && prompts.push(held.value.to.url.pathname))
    sweep()
    const answer = (url, answer) => (run(atoms.navigate, url), registry.set(blocker, answer), outcome(atoms.navigate))
    registry.set(blocker, "confirm")
    expect(answer("/b", "cancel")).toBe("Cancelled")
    expect(answer("/c", "confirm")).toBe("/c")
    expect(answer("/d", { redirect: "/e", state: 1 })).toBe("/e")
    expect(registry.get(atoms.currentEntry).state).toBe(1)
    expect(run(atoms.navigate, { url: "?q", history: "replace" })).toBe("/e")
    expect([prompts, registry.get(blocker)]).toEqual([["/b", "/c", "/d"], Option.none()])
  })

  it("holds nothing once unmounted, and cancels what it held", () => {
    const { registry, atoms, run, outcome, sweep } = open()
    const blocker = atoms.blocker({ shouldBlock: () => Effect.succeed(true) })
    registry.mount(blocker)()
    expect(run(atoms.navigate, "/b")).toBe("/b")
    const unmount = registry.mount(blocker)
    expect(run(atoms.navigate, "/c")).toBe("waiting")
    unmount()
    sweep()
    expect(outcome(atoms.navigate)).toBe("Cancelled")
  })
})

describe("start", () => {
  it("mounts its hooks first and for good, and runs once", () => {
    const { registry, atoms, run, outcome, sweep } = open(memory("/admin"), noIdleTime)
    const seen = []
    const started = atoms.start([
      atoms.beforeNavigation(toLogin),
      atoms.onNavigation(({ trigger }) => Effect.sync(() => seen.push(trigger)))
    ])
    expect(outcome(started)).toBe("/login")
    registry.mount(started)()
    sweep()
    expect([outcome(started), seen]).toEqual(["/login", ["start"]])
    expect(run(atoms.navigate, "/admin")).toBe("/login")
  })

  it("meets guards that were mounted before it, and reports a refusal", () => {
    const { registry, atoms, outcome } = open()
    registry.mount(atoms.beforeNavigation(() => Navigation.cancelNavigation))
    expect(outcome(atoms.start())).toBe("Cancelled")
  })

  it("meets its guards again on a rebuilt layer", () => {
    const { registry, atoms, runtime, outcome } = open(memory("/admin"))
    const started = atoms.start([atoms.beforeNavigation(toLogin)])
    registry.mount(started)
    registry.refresh(runtime)
    expect([outcome(started), registry.get(atoms.currentPath)]).toEqual(["/login", "/login"])
  })
})

describe("a layer that builds asynchronously", () => {
  it("makes values throw and start wait, and a deep link is still guarded", () => {
    const { layer, finish } = slowly(memory("/admin"))
    const { registry, atoms, outcome } = open(layer)
    expect(() => registry.get(atoms.currentPath)).toThrow("still being built")
    const started = atoms.start([atoms.beforeNavigation(() => Effect.void), atoms.beforeNavigation(toLogin)])
    expect([outcome(started), registry.get(atoms.blocker())]).toEqual(["waiting", Option.none()])
    finish()
    expect([outcome(started), registry.get(atoms.currentPath)]).toEqual(["/login", "/login"])
  })

  it("makes an operation wait, and it still meets the guards", () => {
    const { layer, finish } = slowly(memory())
    const { registry, atoms, run, outcome } = open(layer)
    expect(run(atoms.navigate, "/admin")).toBe("waiting")
    registry.mount(atoms.beforeNavigation(toLogin))
    finish()
    expect(outcome(atoms.navigate)).toBe("/login")
  })

  it("hands its failure to values and operations", () => {
    const { layer, finish } = slowly(memory())
    const { registry, atoms } = open(layer)
    const broken = new Error("broken")
    registry.set(atoms.navigate, "/b")
    finish(Effect.fail(broken))
    expect(Cause.squash(registry.get(atoms.navigate).cause)).toBe(broken)
    expect(() => registry.get(atoms.currentPath)).toThrow(broken)
  })
})
