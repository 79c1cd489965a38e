// SearchParams and EntryState share one line of writes.
import { describe, expect, it } from "@effect/vitest"
import { Deferred, Effect, Fiber, Option, Schema, Stream } from "effect"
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

const slowGuard = Navigation.beforeNavigation(() => Effect.yieldNow)
const queries = Effect.map(Navigation.Entries, (entries) => entries.map(({ url }) => url.search))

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
  it.effect.each(["replace", "push"])("and changes something with a %s ends as a loop", (history) =>
    run(function* () {
      const before = yield* Navigation.Entries
      let runs = 0
      const reasons = []
      const write = Effect.tapError(
        search.update(({ page }) => ({ page: page + runs }), { history }),
        ({ reason }) => Effect.sync(() => reasons.push(reason._tag))
      )
      // The count keeps a failure of this test from hanging it.
      yield* Navigation.beforeNavigation(() => (++runs > 100 ? Effect.void : write))
      yield* Effect.flip(search.set({ page: 9 }))
      yield* Navigation.idle
      expect([runs, reasons]).toEqual([21, ["RedirectLoop"]])
      expect(yield* Navigation.Entries).toBe(before)
    })
  )

  it.effect.each(["outer.close", "page 1", "push page 2", "tab.push"])("with %s ends once the move has that", (name) =>
    run(function* () {
      yield* Navigation.beforeNavigation(() => Effect.orDie(writes[name]))
      yield* Effect.ignore(inner.open())
      yield* Navigation.idle
      const written = { "push page 2": [2, 0, false], "tab.push": [1, 1, false] }[name] ?? [1, 0, true]
      expect([(yield* search.get).page, yield* tab.get, yield* inner.get]).toEqual(written)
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

it.effect("a write that only a refused one made needless still happens", () =>
  run(function* () {
    let refusals = 1
    yield* slowGuard
    yield* Navigation.beforeNavigation(({ to }) =>
      !to.url.search && refusals-- ? Navigation.cancelNavigation : Effect.void
    )
    const pushes = [2, 1].map((page) => search.set({ page }, { history: "push" }))
    yield* Fiber.awaitAll(yield* Effect.forEach([...pushes, search.set({ page: 1 })], fork))
    expect(yield* queries).toEqual(["", ""])
  })
)

it.effect("a handler's write lands on its own entry, ahead of those that wait", () =>
  run(function* () {
    yield* slowGuard
    yield* Navigation.onNavigation(({ destination }) =>
      destination.url.search === "?page=2" ? Effect.orDie(search.set({ page: 20 })) : Effect.void
    )
    const pushes = [2, 3].map((page) => search.set({ page }, { history: "push" }))
    yield* Effect.all(pushes, { concurrency: "unbounded" })
    expect(yield* queries).toEqual(["", "?page=20", "?page=3"])
  })
)

it.effect("a replace does not follow the write ahead of it to another page", () =>
  run(function* () {
    yield* slowGuard
    yield* Navigation.beforeNavigation(({ to }) =>
      to.url.pathname === "/" ? Navigation.redirect("/login") : Effect.void
    )
    yield* fork(search.set({ page: 2 }))
    expect([yield* reasonOf(search.set({ page: 3 })), yield* Navigation.CurrentPath]).toEqual(["Superseded", "/login"])
  })
)

it.effect.each(["outer.open", "tab.push", "push page 2"])("a background navigate does not undo %s", (name) =>
  run(function* () {
    yield* slowGuard
    const push = yield* fork(writes[name])
    expect(yield* reasonOf(Navigation.navigate("?zoom=3", { history: "replace", background: true }))).toBe("Superseded")
    expect(yield* Navigation.CurrentEntry).toBe(yield* Fiber.join(push))
  })
)

describe("with a blocker", () => {
  it.effect.each([
    ["cancel", false],
    ["confirm", true]
  ])("a write right after %s leaves that answer standing", ([answer, isOpen]) =>
    run(function* () {
      const blocker = yield* Navigation.useBlockNavigation()
      yield* slowGuard
      let prompts = 0
      const respond = (blocking) =>
        ++prompts > 1 ? blocking.cancel : Effect.andThen(blocking[answer], Effect.orDie(search.set({ page: 2 })))
      yield* fork(blocker.whenBlocked(respond))
      yield* Effect.ignore(outer.open())
      yield* Navigation.idle
      expect([prompts, yield* outer.get, (yield* search.get).page]).toEqual([1, isOpen, 2])
    })
  )

  it.effect("a handler that writes in place of an answer takes over, and a loop of that ends", () =>
    run(function* () {
      const blocker = yield* Navigation.useBlockNavigation()
      let prompts = 0
      const respond = (blocking) =>
        ++prompts > 100 ? blocking.cancel : Effect.catch(tab.push(prompts), () => blocking.cancel)
      yield* fork(blocker.whenBlocked(respond))
      expect(yield* reasonOf(outer.open())).toBe("Superseded")
      yield* Navigation.idle
      expect([prompts, yield* queries]).toEqual([21, [""]])
    })
  )

  it.effect("a write waits for the open prompt, and does not bring one for a push that ignores it", () =>
    run(function* () {
      const blocker = yield* Navigation.useBlockNavigation()
      const all = [tab.push(1), outer.open({ ignoreBlockers: true }), search.set({ page: 2 })]
      const fibers = yield* Effect.forEach(all, fork)
      yield* Option.getOrThrow(yield* blocker).confirm
      yield* Fiber.joinAll(fibers)
      expect(yield* queries).toEqual(["", "", "?page=2"])
    })
  )
})

describe("a slice that is set while the guards hold a write", () => {
  it.effect("never shows its old value again", () =>
    run(function* () {
      yield* slowGuard
      const seen = yield* fork(Stream.runCollect(Stream.take(tab.changes, 3)))
      yield* Effect.yieldNow
      const write = yield* fork(search.set({ page: 2 }))
      yield* tab.set(7)
      yield* Fiber.join(write)
      yield* tab.set(8)
      expect(yield* Fiber.join(seen)).toEqual([0, 7, 8])
    })
  )

  it.effect.each([
    ["an amended query", "?page=3", {}, 7],
    ["one with its own info", "?page=3", { info: 1 }, 7],
    ["another page", "/login", {}, 0],
    ["other state", "?page=2", { state: { denied: true } }, 0]
  ])("follows a redirect only within the page: %s", ([, target, options, expected]) =>
    run(function* () {
      let redirects = 1
      yield* slowGuard
      yield* Navigation.beforeNavigation(({ to }) =>
        redirects-- > 0 ? Navigation.redirect(target, { state: to.state, ...options }) : Effect.void
      )
      const pending = yield* Effect.forEach([search.set({ page: 2 }), outer.open()], fork)
      yield* tab.set(7)
      yield* Fiber.joinAll(pending)
      expect([yield* tab.get, yield* outer.get]).toEqual([expected, true])
    })
  )
})
