import { expect, it } from "@effect/vitest"
import { Deferred, Effect, Fiber, Option, Stream } from "effect"
import * as Navigation from "effect-navigation"
import * as SearchParams from "effect-navigation/SearchParams"
import * as Stack from "effect-navigation/Stack"

const run = (options, body) => Effect.gen(body).pipe(Effect.scoped, Effect.provide(Navigation.memory(options)))
const fork = (effect) => Effect.forkScoped(effect, { startImmediately: true })
const paths = Effect.map(Navigation.Entries, (all) => all.map(({ url }) => url.pathname).join(" "))
const reasonOf = (effect) => Effect.map(Effect.flip(effect), (error) => error.reason._tag)

it.effect("findBack gives the nearest earlier match, comparing the query and fragment only where given", () =>
  run(
    { base: "/app", entries: ["/app", "/a?x=1#h", "/a?x=2", "/ab", "/here", "/later"], currentIndex: 4 },
    function* () {
      const entries = yield* Navigation.Entries
      const targets = ["/", "/a", "/a?x=1", "a#h", new URL("http://localhost/app/ab"), "/a?x=3", "/here", "/later"]
      const found = yield* Effect.forEach(targets, Stack.findBack)
      expect(found.map((entry) => entries.indexOf(Option.getOrUndefined(entry)!))).toEqual([0, 2, 1, 1, 3, -1, -1, -1])
      expect(yield* reasonOf(Stack.findBack("//other.example/a"))).toBe("ExternalUrl")
    }
  )
)

it.effect("findBack takes other spellings of a list, a path and a fragment for the same", () =>
  run(
    { entries: ["/a?tags[]=x&tags[]=y", "/b?tags=x&tags=y", "/caf%c3%a9/%7Eme#%c3%a9", "/c%2Fd", "/here"] },
    function* () {
      const entries = yield* Navigation.Entries
      const targets = ["/a?tags=x&tags=y", "/b?tags[1]=y&tags[0]=x", "/café/~me#é", "/a?tags=x", "/b?tags[]=z", "/c/d"]
      const found = yield* Effect.forEach(targets, Stack.findBack)
      expect(found.map((entry) => entries.indexOf(Option.getOrUndefined(entry)!))).toEqual([0, 1, 2, -1, -1, -1])
    }
  )
)

it.effect("a parent gets the sticky parameters, and a target need not name them", () =>
  run({ entries: ["/orders/7?locale=fr"] }, function* () {
    yield* SearchParams.sticky("locale")
    yield* Stack.ensureParent("/orders?page=2")
    expect((yield* Stack.backTo("/orders?page=2")).url.search).toBe("?page=2&locale=fr")
    yield* Stack.ensureParent("/orders?page=2")
    expect(yield* paths).toBe("/orders /orders/7")
  })
)

it.effect("depth can be followed", () =>
  run({ entries: ["/"] }, function* () {
    const seen = yield* fork(Stream.runCollect(Stream.take(Navigation.changes(Stack.depth), 4)))
    yield* Effect.yieldNow
    yield* Effect.all([Stack.ensureParent("/p"), Navigation.reload(), Navigation.navigate("/a"), Stack.home()])
    expect(yield* Fiber.join(seen)).toEqual([0, 1, 2, 0])
  })
)

it.effect("ensureParent changes nothing for a bad URL, bad state, or the page itself", () =>
  run({ entries: ["/a?x"] }, function* () {
    expect(yield* reasonOf(Stack.ensureParent("//other.example"))).toBe("ExternalUrl")
    expect(yield* reasonOf(Stack.ensureParent("/", { state: () => 1 }))).toBe("InvalidState")
    yield* Stack.ensureParent("/a")
    expect(yield* paths).toBe("/a")
  })
)

it.effect("cut obeys guards, skips blockers, and keeps state that is written while it waits", () =>
  run({ entries: ["/", "/a", "/b"], currentIndex: 1 }, function* () {
    const gate = yield* Deferred.make<void>()
    yield* Navigation.useBlockNavigation()
    yield* Navigation.beforeNavigation(({ info }) =>
      info === "no" ? Navigation.cancelNavigation : Deferred.await(gate)
    )
    expect([yield* reasonOf(Stack.cut({ info: "no" })), yield* paths]).toEqual(["Cancelled", "/ /a /b"])
    const cut = yield* fork(Stack.cut())
    yield* Navigation.updateCurrentEntry({ state: "late" })
    yield* Deferred.succeed(gate, undefined)
    expect([(yield* Fiber.join(cut)).state, yield* paths]).toEqual(["late", "/ /a"])
  })
)

it.effect("a handler may call cut and ensureParent on every navigation without a loop", () =>
  run({ entries: ["/a"] }, function* () {
    yield* Navigation.onNavigation(() => Effect.andThen(Stack.ensureParent("/"), Stack.cut()))
    yield* Effect.all([Navigation.start, Navigation.navigate("/b"), Navigation.back(), Navigation.idle])
    expect(yield* paths).toBe("/ /a")
  })
)

it.effect("whenDisposed ends when the oldest entry is dropped, and at once for one that is gone", () =>
  run({ entries: ["/"], maxEntries: 2 }, function* () {
    const first = yield* Navigation.CurrentEntry
    const waiting = yield* fork(Stack.whenDisposed(first))
    yield* Effect.all([Navigation.updateCurrentEntry({ state: 1 }), Navigation.navigate("/a")])
    expect(waiting.pollUnsafe()).toBeUndefined()
    yield* Effect.all([Navigation.navigate("/b"), Fiber.join(waiting), Stack.whenDisposed(first.key)])
  })
)
