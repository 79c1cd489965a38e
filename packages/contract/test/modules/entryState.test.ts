import { describe, expect } from "@effect/vitest"
import { suite } from "../../src/contract.ts"

const { everywhere } = suite({ EntryState: "effect-navigation/EntryState", Schema: "effect/Schema" })

const define = function* ({ Effect, EntryState, Schema, vars }) {
  vars.tab = EntryState.make("tab", Schema.Int, { default: 0 })
  vars.day = EntryState.make("day", Schema.Date, { default: new Date(0) })
  vars.modal = EntryState.toggle("modal")
  vars.inner = EntryState.toggle("inner")
  yield* Effect.void
}
const slices = function* ({ Navigation, vars }) {
  return [yield* vars.tab.get, (yield* vars.day.get).getTime(), (yield* Navigation.CurrentEntry).state?.own ?? null]
}
const toggles = function* ({ vars }) {
  return [yield* vars.modal.get, yield* vars.inner.get]
}
const call = function* ({ vars }, calls) {
  for (const [name, method] of calls.map((text) => text.split("."))) yield* vars[name][method]()
}

describe("EntryState", () => {
  everywhere("slices written in one tick keep each other, and return on Back, Forward and reload", async (app) => {
    await app.boot(define)
    await app.run(function* ({ Effect, Navigation, vars }) {
      yield* Navigation.updateCurrentEntry({ state: { own: "mine" } })
      yield* Effect.all([vars.tab.set(1), vars.day.set(new Date(5))], { concurrency: "unbounded" })
      yield* vars.tab.push(2)
    })
    await app.reload()
    expect(await app.run(slices)).toEqual([2, 5, "mine"])
    await app.back()
    expect(await app.run(slices)).toEqual([1, 5, "mine"])
    await app.forward()
    expect(await app.run(slices)).toEqual([2, 5, "mine"])
  })

  everywhere("a slice written in the same tick as a push is not lost", async (app) => {
    await app.run(define)
    await app.run(function* ({ Navigation, vars }) {
      yield* vars.tab.set(1)
      yield* Navigation.navigate("/b")
    })
    expect(await app.run(slices)).toEqual([0, 0, null])
    // Straight after a traversal, a browser commits later than memory does.
    await app.run(function* ({ Effect, Fiber, Navigation, vars }) {
      yield* Navigation.back()
      const opening = yield* Effect.forkScoped(vars.modal.open(), { startImmediately: true })
      yield* vars.day.set(new Date(5))
      yield* Fiber.join(opening)
    })
    expect([await app.run(slices), await app.run(toggles)]).toEqual([
      [1, 5, null],
      [true, false]
    ])
    expect(await app.stack()).toBe("/ [/]")
  })

  everywhere("a toggle is open after a reload, closed by Back and open after Forward, each reported", async (app) => {
    await app.boot(define)
    await app.boot(function* ({ Effect, Stream, note, vars }) {
      yield* Effect.forkScoped(Stream.runForEach(vars.modal.changes, note), { startImmediately: true })
    })
    const log = () =>
      expect.poll(() =>
        app.run(function* ({ Effect, log }) {
          return yield* Effect.succeed(log)
        })
      )
    await log().toEqual([false])
    await app.run(call, ["modal.open", "modal.open"])
    await log().toEqual([false, true])
    await app.reload()
    await app.back()
    await app.forward()
    await log().toEqual([true, false, true])
    expect(await app.stack()).toBe("/ [/]")
  })

  everywhere("closing goes back to where it opened, when nested and after a reload", async (app) => {
    await app.boot(define)
    await app.click("/a")
    await app.run(call, ["modal.open", "inner.open", "inner.close"])
    expect([await app.run(toggles), await app.stack()]).toEqual([[true, false], "/ /a [/a] /a"])
    await app.run(call, ["inner.open"])
    await app.reload()
    await app.run(function* ({ Effect, logCommits, vars }) {
      yield* logCommits
      yield* Effect.all([vars.modal.close(), vars.modal.close()], { concurrency: "unbounded" })
    })
    expect([await app.run(toggles), await app.stack()]).toEqual([[false, false], "/ [/a] /a /a"])
    expect(await app.log()).toEqual(["traverse /a (program)"])
  })

  everywhere("with no earlier entry, closing replaces and stays in the app", async (app) => {
    await app.run(define)
    await app.run(function* ({ Navigation, logCommits, vars }) {
      yield* vars.tab.set(3)
      const { state } = yield* vars.modal.open()
      yield* Navigation.back()
      yield* Navigation.updateCurrentEntry({ state })
      yield* logCommits
    })
    expect(await app.run(toggles)).toEqual([true, false])
    await app.run(call, ["modal.close"])
    expect([await app.run(toggles), await app.run(slices)]).toEqual([
      [false, false],
      [3, 0, null]
    ])
    expect([await app.log(), await app.stack()]).toEqual([["replace / (program)"], "[/] /"])
  })
})
