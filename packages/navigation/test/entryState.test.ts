import { describe, expect, it } from "@effect/vitest"
import { Deferred, Effect, Fiber, Option, Result, Schema, Stream } from "effect"
import * as Navigation from "effect-navigation"
import * as EntryState from "effect-navigation/EntryState"

const count = EntryState.make("count", Schema.Int, { default: 0 })
const tags = EntryState.make("tags", Schema.Array(Schema.String), { default: [] })
const modal = EntryState.toggle("modal")
const inner = EntryState.toggle("inner")

const run = (body, options: Navigation.MemoryOptions = { entries: ["/"] }) =>
  Effect.gen(body).pipe(Effect.scoped, Effect.provide(Navigation.memory(options)))
const holding = (state) => ({ entries: [{ url: "/", state }] })
const fork = (effect) => Effect.forkScoped(effect, { startImmediately: true })
const state = Effect.map(Navigation.CurrentEntry, (entry) => entry.state)
const size = Effect.map(Navigation.Entries, (entries) => entries.length)
const holdMoves = Effect.gen(function* () {
  const gate = yield* Deferred.make<void>()
  yield* Navigation.beforeNavigation(() => Deferred.await(gate))
  return Deferred.succeed(gate, undefined)
})

describe("slices", () => {
  it.effect("are stored as version 1 beside the app's state, and leave another version's alone", () => {
    const stored = {
      own: new Date(0),
      "~effect-navigation/EntryState/1": { count: 3 },
      "~effect-navigation/EntryState/2": []
    }
    return run(function* () {
      expect(yield* count.get).toBe(3)
      yield* tags.set(["a"])
      expect(yield* state).toEqual({ ...stored, "~effect-navigation/EntryState/1": { count: 3, tags: ["a"] } })
    }, holding(stored))
  })

  it.effect("lose no update when many fibers write at once", () =>
    run(function* () {
      const many = Effect.replicateEffect(
        count.update((n) => n + 1),
        1000,
        { discard: true }
      )
      yield* Effect.all([many, tags.set(["a"]), many, many], { concurrency: "unbounded" })
      expect([yield* count.get, yield* tags.get]).toEqual([3000, ["a"]])
    })
  )

  it.effect.each(["text", 0, new Map([[1, 2]]), [1], new Date(0)])("refuse to overwrite the state %s", (own) =>
    run(function* () {
      for (const write of [count.set(1), count.push(1), modal.open()]) {
        const { reason } = yield* Effect.flip(write)
        expect([reason._tag, reason.message]).toEqual(["InvalidState", expect.stringContaining("plain object")])
      }
      yield* modal.close()
      expect([yield* state, yield* count.get, yield* size]).toEqual([own, 0, 1])
    }, holding(own))
  )

  it.effect("refuse a value that does not fit", () =>
    run(function* () {
      expect((yield* Effect.flip(count.set(1.5))).message).toContain('"count"')
      expect(yield* state).toBeUndefined()
    })
  )

  it.effect("bring back classes, options and undefined, under any name", () =>
    run(function* () {
      class Pick extends Schema.Class<Pick>("Pick")({ day: Schema.Option(Schema.Date) }) {}
      const first = new Pick({ day: Option.some(new Date(5)) })
      for (const name of ["__proto__", "constructor", ""]) {
        const slice = EntryState.make(name, Schema.UndefinedOr(Pick), { default: new Pick({ day: Option.none() }) })
        expect(Result.isSuccess(yield* slice.result)).toBe(true)
        yield* slice.set(first)
        expect(yield* slice.get).toStrictEqual(first)
        yield* slice.set(undefined)
        expect(yield* slice.get).toBeUndefined()
      }
    })
  )

  it.effect("read data that no longer decodes as the default, show why, and keep it until written", () =>
    run(function* () {
      const old = EntryState.make("count", Schema.String, { default: "" })
      yield* old.set("three")
      yield* tags.set(["a"])
      expect([yield* count.get, yield* old.get]).toEqual([0, "three"])
      expect(yield* count.result).toMatchObject({ failure: { _tag: "SchemaError" } })
      yield* count.update((n) => n + 1)
      expect(yield* count.result).toEqual(Result.succeed(1))
    })
  )

  it.effect("changes follows its own slice alone", () =>
    run(function* () {
      const seen = yield* fork(Stream.runCollect(Stream.take(tags.changes, 4)))
      yield* Effect.yieldNow
      yield* Effect.all([
        tags.set([]),
        tags.set(["a"]),
        count.set(1),
        count.push(2),
        tags.push(["b"]),
        Navigation.back()
      ])
      expect(yield* Fiber.join(seen)).toEqual([[], ["a"], ["b"], ["a"]])
    })
  )

  it.effect("a push of the value that a slice has adds no entry", () =>
    run(function* () {
      yield* Effect.all([count.push(0), count.push(1), count.push(1)])
      expect(yield* size).toBe(2)
    })
  )

  it.effect("each of two pushes behind a guard gets its entry, with what was written meanwhile", () =>
    run(function* () {
      const release = yield* holdMoves
      const pushes = yield* Effect.forEach([count.push(1), count.push(2)], fork)
      yield* Navigation.updateCurrentEntry({ state: { own: 1 } })
      yield* tags.set(["a"])
      yield* release
      yield* Fiber.joinAll(pushes)
      for (const expected of [2, 1, 0]) {
        expect([yield* count.get, yield* tags.get, yield* state]).toMatchObject([expected, ["a"], { own: 1 }])
        if (expected) yield* Navigation.back()
      }
    })
  )

  it.effect("a write while the guards hold a move to another page stays with the page that is left", () =>
    run(function* () {
      const release = yield* holdMoves
      const move = yield* fork(Navigation.navigate("/b"))
      yield* count.set(1)
      yield* release
      expect((yield* Fiber.join(move)).state).toBeUndefined()
      yield* Navigation.back()
      expect(yield* count.get).toBe(1)
    })
  )
})

describe("toggles", () => {
  it.effect("opening or closing twice is the same as once", () =>
    run(
      function* () {
        const release = yield* holdMoves
        const opens = yield* Effect.forEach([modal.open(), modal.open()], fork)
        yield* release
        yield* Fiber.joinAll(opens)
        expect([yield* modal.get, yield* size]).toEqual([true, 3])
        yield* Effect.all([modal.close(), modal.close()])
        expect([yield* modal.get, yield* Navigation.CurrentPath]).toEqual([false, "/b"])
      },
      { entries: ["/a", "/b"] }
    )
  )

  it.effect("closing undoes an opening that is still with the guards", () =>
    run(function* () {
      const release = yield* holdMoves
      const both = yield* Effect.forEach([modal.open(), modal.close()], fork)
      yield* release
      yield* Fiber.joinAll(both)
      expect([yield* modal.get, yield* Navigation.CanGoBack, yield* size]).toEqual([false, false, 2])
    })
  )

  it.effect("when the entry that it opened from is gone, it closes so that Back does not open it", () =>
    run(
      function* () {
        yield* Effect.all([count.set(7), modal.open(), inner.open(), modal.close()])
        const seen = yield* Effect.all([modal.get, inner.get, count.get, Navigation.CanGoBack])
        expect(seen).toEqual([false, false, 7, false])
      },
      { entries: ["/"], maxEntries: 2 }
    )
  )

  it.effect("closing in place leaves an entry that had no state with none", () =>
    run(
      function* () {
        yield* Effect.all([modal.open(), modal.close()])
        expect(yield* state).toBeUndefined()
      },
      { entries: ["/"], maxEntries: 1 }
    )
  )

  it.effect("a blocker can keep it open", () =>
    run(function* () {
      yield* modal.open()
      const blocker = yield* Navigation.useBlockNavigation()
      yield* fork(blocker.whenBlocked((blocking) => blocking.cancel))
      expect((yield* Effect.flip(modal.close())).reason._tag).toBe("Cancelled")
      yield* modal.close({ ignoreBlockers: true })
      expect(yield* modal.get).toBe(false)
    })
  )
})
