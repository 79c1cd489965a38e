import { describe, expect, it, onTestFinished, vi } from "@effect/vitest"
import { Deferred, Effect, Option } from "effect"
import * as Routes from "effect-navigation/Routes"
import { Atom } from "effect/reactivity"
import { memory, open } from "./support/atoms.ts"

/** Lets every microtask run. */
const pause = () => new Promise((resolve) => setImmediate(resolve))

const withMarker = (options?) => {
  const app = open()
  const drawing = app.atoms.drawing(options)
  const unmount = app.registry.mount(drawing)
  const state = async () => (await pause(), app.outcome(app.atoms.navigate))
  const draw = (atom = drawing) => app.registry.set(atom, app.registry.get(atom))
  return { ...app, drawing, unmount, state, draw }
}

describe("a drawing atom", () => {
  it("keeps a move from ending until its number is written back", async () => {
    const { registry, atoms, run, state, draw } = withMarker()
    draw()
    run(atoms.navigate, "/b")
    expect([registry.get(atoms.currentPath), await state()]).toEqual(["/b", "waiting"])
    draw()
    expect([await state(), registry.get(atoms.transition)]).toEqual(["/b", Option.none()])
  })

  it("does not take the draw of an earlier move for that of the latest", async () => {
    const { registry, atoms, drawing, run, state, draw } = withMarker()
    run(atoms.navigate, "/b")
    const earlier = registry.get(drawing)
    run(atoms.navigate, "/c")
    await pause()
    registry.set(drawing, earlier)
    expect(await state()).toBe("waiting")
    draw()
    expect(await state()).toBe("/c")
  })

  it("is one of several, and the move waits for all", async () => {
    const { registry, atoms, run, state, draw } = withMarker()
    const inner = atoms.drawing()
    registry.mount(inner)
    run(atoms.navigate, "/b")
    draw()
    expect(await state()).toBe("waiting")
    draw(inner)
    expect(await state()).toBe("/b")
  })

  it("outlasts a double mount, lets go when unmounted, and then holds nothing", async () => {
    const { registry, atoms, drawing, unmount, run, state, sweep } = withMarker()
    run(atoms.navigate, "/b")
    unmount()
    const unmountAgain = registry.mount(drawing)
    sweep()
    expect(await state()).toBe("waiting")
    unmountAgain()
    sweep()
    expect(await state()).toBe("/b")
    registry.get(drawing)
    expect(run(atoms.navigate, "/c")).toBe("/c")
  })

  it("gives up at its deadline, and leaves no timer behind", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] })
    onTestFinished(() => void vi.useRealTimers())
    const { registry, atoms, run, state } = withMarker({ deadline: "2 seconds" })
    run(atoms.navigate, "/b")
    vi.advanceTimersByTime(1999)
    expect(await state()).toBe("waiting")
    vi.advanceTimersByTime(1)
    expect(await state()).toBe("/b")
    run(atoms.navigate, "/c")
    registry.dispose()
    await pause()
    expect(vi.getTimerCount()).toBe(0)
  })

  it.each([0, -1, Number.NaN, "soon"])("refuses the deadline %s", (deadline) => {
    expect(() => open().atoms.drawing({ deadline })).toThrow('"deadline" must be a positive duration')
  })

  it.each([
    ["succeeds", (work) => work],
    ["succeeds with a follow-up", (work) => Effect.succeedSome(work)],
    ["is interrupted by its own doing", (work) => Effect.andThen(work, Effect.interrupt)]
  ])("is asked again after a slow handler that %s", async (_, shape) => {
    const { registry, atoms, run, state, draw } = withMarker()
    const gate = Deferred.makeUnsafe()
    const data = Atom.keepAlive(Atom.make("none"))
    registry.mount(atoms.onNavigation(() => shape(Effect.andThen(Deferred.await(gate), Atom.set(data, "loaded")))))
    run(atoms.navigate, "/b")
    draw()
    await pause()
    Deferred.doneUnsafe(gate, Effect.void)
    expect([await state(), registry.get(data)]).toEqual(["waiting", "loaded"])
    draw()
    expect(await state()).toBe("/b")
  })

  it.each(["before the move", "by the page that is drawn"])("waits for a view that is mounted %s", async (when) => {
    const { registry, atoms, run, state, draw } = withMarker()
    const gate = Deferred.makeUnsafe()
    const routes = Routes.make(Option.some, { wait: 0 })
    const view = atoms.fromView(routes.view({ key: Option.some, load: () => Deferred.await(gate) }))
    registry.mount(atoms.fromRoutes(routes))
    if (when === "before the move") registry.mount(view)
    run(atoms.navigate, "/b")
    await expect.poll(() => registry.get(atoms.currentPath)).toBe("/b")
    registry.mount(view)
    draw()
    expect([await state(), registry.get(view)._tag]).toEqual(["waiting", "Loading"])
    Deferred.doneUnsafe(gate, Effect.succeed(1))
    expect([await state(), registry.get(view)._tag]).toEqual(["waiting", "Ready"])
    draw()
    expect(await state()).toBe("/b")
  })
})

it("a move in memory waits for no draw unless asked to", () => {
  const { registry, atoms, run } = open(memory())
  registry.mount(atoms.allowedEntry)
  registry.mount(atoms.onNavigation(() => Effect.void))
  expect(run(atoms.navigate, "/b")).toBe("/b")
})
