// @vitest-environment happy-dom
import { afterEach, expect, it, vi } from "@effect/vitest"
import { Effect } from "effect"
import * as Navigation from "effect-navigation"

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

// In a browser, the press comes at some point within the throttle. Here it can come at the very start.
it.effect("a refused Back is undone after the whole ten seconds for which Firefox throws", () =>
  Effect.gen(function* () {
    for (const path of ["/a", "/b"]) yield* Navigation.navigate(path)
    yield* Navigation.beforeNavigation(() => Navigation.cancelNavigation)

    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] })
    const end = Date.now() + 10_000
    const go = history.go.bind(history)
    const spy = vi.spyOn(history, "go").mockImplementation((delta) => {
      if (Date.now() < end) throw new DOMException("Too many calls", "SecurityError")
      go(delta)
    })
    go(-1)
    yield* Effect.promise(() => vi.advanceTimersByTimeAsync(20_000))

    const entries = yield* Navigation.Entries
    expect(entries.map(({ url }) => url.pathname)).toEqual(["/", "/a", "/b"])
    expect([entries.indexOf(yield* Navigation.CurrentEntry), location.pathname]).toEqual([2, "/b"])
    expect(spy).toHaveReturnedTimes(1)
  }).pipe(Effect.scoped, Effect.provide(Navigation.fromWindow(window)))
)
