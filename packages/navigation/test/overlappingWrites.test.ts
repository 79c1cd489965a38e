// SearchParams and EntryState share one line of writes.
import { describe, expect, it } from "@effect/vitest"
import { Deferred, Effect, Fiber, Schema } from "effect"
import * as Navigation from "effect-navigation"
import * as EntryState from "effect-navigation/EntryState"
import * as SearchParams from "effect-navigation/SearchParams"

const search = SearchParams.make({ page: Schema.Int }, { defaults: { page: 1 } })
const tab = EntryState.make("tab", Schema.Int, { default: 0 })
const [outer, inner] = [EntryState.toggle("outer"), EntryState.toggle("inner")]

const run = (body, options: Navigation.MemoryOptions = { entries: ["/"] }) =>
  Effect.gen(body).pipe(Effect.scoped, Effect.provide(Navigation.memory(options)))
const fork = (effect) => Effect.forkScoped(effect, { startImmediately: true })
const reasonOf = (effect) => Effect.map(Effect.flip(effect), (error) => error.reason._tag)

const writes = {
  "outer.open": outer.open(),
  "outer.close": outer.close(),
  "inner.open": inner.open(),
  "inner.close": inner.close(),
  "tab.push": tab.push(1),
  "page 1": search.set({ page: 1 }),
  "next page": search.update(({ page }) => ({ page: page + 1 })),
  "push page 2": search.set({ page: 2 }, { history: "push" })
}
const names = Object.keys(writes)
const triples = names.flatMap((one) => names.flatMap((two) => names.map((three) => [one, two, three])))

/** The position, and what each entry shows. */
const stack = Effect.gen(function* () {
  const entries = yield* Navigation.Entries
  const index = entries.indexOf(yield* Navigation.CurrentEntry)
  const show = Effect.all([search.get, tab.get, outer.get, inner.get])
  const shown = yield* Effect.forEach(entries, (entry) => Effect.provide(show, Navigation.memory({ entries: [entry] })))
  return { index, shown }
})

describe.each([
  ["from a plain page", [], 50],
  ["inside two toggles", ["next page", "outer.open", "page 1", "inner.open"], 50],
  ["when the first toggle's origin is gone", ["outer.open", "inner.open"], 2]
])("any three writes %s", (_, before, maxEntries) => {
  const play = (sequence, overlaps) =>
    run(
      function* () {
        for (const name of before) yield* writes[name]
        const gate = yield* Deferred.make<void>()
        if (overlaps) yield* Navigation.beforeNavigation(() => Effect.andThen(Deferred.await(gate), Effect.yieldNow))
        const fibers = yield* Effect.forEach(sequence, (name) => fork(writes[name]))
        yield* Deferred.succeed(gate, undefined)
        yield* Fiber.joinAll(fibers)
        return yield* stack
      },
      { entries: ["/"], maxEntries }
    )

  it.effect("end behind a slow guard as they do one by one", () =>
    Effect.gen(function* () {
      for (const sequence of triples) {
        expect(yield* play(sequence, true), sequence.join(", ")).toEqual(yield* play(sequence, false))
      }
    })
  )
})

describe("a guard that writes every time", () => {
  it.effect.each(["next page", "push page 2", "tab.push", "outer.close"])("with %s ends as a loop", (name) =>
    run(function* () {
      yield* outer.open()
      const before = yield* Navigation.Entries
      let runs = 0
      // The count keeps a failure of this test from hanging it.
      yield* Navigation.beforeNavigation(() => (++runs > 100 ? Effect.void : Effect.orDie(writes[name])))
      expect(yield* reasonOf(search.set({ page: 9 }))).toBe("RedirectLoop")
      yield* Navigation.idle
      expect(runs).toBe(21)
      expect(yield* Navigation.Entries).toBe(before)
    })
  )

  it.effect("and changes nothing lets the move go on", () =>
    run(function* () {
      yield* Navigation.beforeNavigation(() => outer.close())
      expect((yield* search.set({ page: 2 })).url.search).toBe("?page=2")
    })
  )
})

it.effect("a refused close does not take the next write with it", () =>
  run(function* () {
    yield* outer.open()
    yield* Navigation.beforeNavigation(({ type }) =>
      Effect.andThen(Effect.yieldNow, type === "traverse" ? Navigation.cancelNavigation : Effect.void)
    )
    const [close, set] = yield* Effect.forEach([outer.close(), search.set({ page: 2 })], fork)
    expect(yield* reasonOf(Fiber.join(close))).toBe("Cancelled")
    expect([(yield* Fiber.join(set)).url.search, yield* outer.get]).toEqual(["?page=2", true])
  })
)

it.effect.each([
  ["?page=3", 7],
  ["/login", 0]
])("a slice that is set meanwhile follows a redirect only within the page: %s", ([target, expected]) =>
  run(function* () {
    yield* Navigation.beforeNavigation(({ to }) =>
      to.url.search === "?page=2"
        ? Effect.andThen(Effect.yieldNow, Navigation.redirect(target, { state: to.state }))
        : Effect.void
    )
    const write = yield* fork(search.set({ page: 2 }))
    yield* tab.set(7)
    yield* Fiber.join(write)
    expect(yield* tab.get).toBe(expected)
  })
)
