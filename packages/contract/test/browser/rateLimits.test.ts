import { waitFor } from "@effect-navigation/browsers"
import { describe, expect } from "@effect/vitest"
import { current, suite } from "../../src/contract.ts"

const { everywhere, inBrowsers } = suite()

/** Uses up the engine's real limit, whether it then throws or drops the calls. */
const exhaust = (app) =>
  app.page(() => {
    const replace = History.prototype.replaceState.bind(history)
    const stored = () => Reflect.get(History.prototype, "state", history)
    for (let calls = 0; calls < 2000; calls++) {
      const before = stored()
      try {
        replace(before ?? {}, "")
      } catch {
        return "throws"
      }
      if (stored() === before) return "drops"
    }
    return "no limit"
  })

describe("the browser's rate limit", () => {
  everywhere(
    "500 quick replaces end in the address bar, before the push that follows",
    { freshTab: true },
    async (app) => {
      await app.run(function* ({ Navigation }) {
        for (let n = 1; n <= 500; n++) yield* Navigation.navigate(`/?n=${n}`, { history: "replace", state: n })
        yield* Navigation.navigate("/next")
      })
      await app.reload()
      await app.back()
      expect(await app.stack()).toBe("[/?n=500] /next")
    }
  )

  inBrowsers("each of many quick pushes happens or fails RateLimited", { freshTab: true }, async (app) => {
    const results = await app.run(
      function* ({ Navigation, outcome }, count) {
        const results = []
        for (let n = 1; n <= count; n++) results.push(yield* outcome(Navigation.navigate(`/${n}`)))
        return results
      },
      current.engine === "firefox" ? 1100 : 500
    )
    expect(results).toEqual(results.map((result, at) => (result === "RateLimited" ? result : `/${at + 1}`)))
    expect(results).toContain("RateLimited")
    const made = results.filter((result) => result !== "RateLimited")
    const { urls } = await app.check()
    expect(urls.slice(-40)).toEqual(made.slice(-40).map((path) => app.origin + path))
  })

  inBrowsers(
    "once other code has used it up, a push fails and a replace arrives later",
    { freshTab: true },
    async (app) => {
      await app.click("/a")
      expect(await exhaust(app)).toBe(current.engine === "chromium" ? "drops" : "throws")
      const seen = await app.peek(function* ({ Navigation, outcome }) {
        const results = [
          yield* outcome(Navigation.navigate("/b")),
          yield* outcome(Navigation.navigate("/c", { history: "replace" }))
        ]
        return [...results, location.pathname]
      })
      expect(seen).toEqual(["RateLimited", "/c", "/a"])
      await app.idle()
      expect(await app.stack()).toBe("/ [/c]")
    }
  )

  inBrowsers(
    "a refused Back is undone even when the browser is throttling",
    { freshTab: true, when: current.backend === "history" },
    async (app) => {
      await app.run(function* ({ Navigation, visit }) {
        yield* visit("/a", "/b")
        yield* Navigation.beforeNavigation(() => Navigation.cancelNavigation)
      })
      await exhaust(app)
      await app.back()
      expect(await app.stack()).toBe("/ /a [/b]")
    }
  )

  inBrowsers("a write that was put off survives a reload and a Back", { freshTab: true }, async (app) => {
    const writeUntilPutOff = function* ({ Navigation }, [path, then]) {
      let n = 0
      do yield* Navigation.navigate(`${path}?n=${++n}`, { history: "replace", state: n })
      while (location.search === `?n=${n}`)
      window.isOld = true
      if (then === "back") history.back()
      else setTimeout(() => location.reload())
      return `${path}?n=${n}`
    }
    await app.click("/a")
    const first = await app.peek(writeUntilPutOff, ["/a", "back"])
    await waitFor(
      () => app.stack(),
      (stack) => stack === `[/] ${first}`
    )
    await app.forward()
    const second = await app.peek(writeUntilPutOff, ["/b", "reload"])
    await waitFor(() => app.page(() => !window.isOld))
    await app.loaded()
    expect(await app.stack()).toBe(`/ [${second}]`)
  })

  inBrowsers(
    "a slider that writes 60 times a second for 30 seconds never fails, and Back is still refused",
    { freshTab: true, timeout: 90_000 },
    async (app) => {
      await app.peek(function* ({ Effect, Navigation, note, outcome, vars, visit }) {
        yield* visit("/a", "/slider")
        yield* Navigation.beforeNavigation(({ type }) =>
          type === "traverse" ? Effect.andThen(note("refused Back"), Navigation.cancelNavigation) : Effect.void
        )
        vars.written = 0
        const slide = Effect.gen(function* () {
          const started = Date.now()
          while (vars.written < 1800) {
            const path = `/slider?value=${++vars.written}`
            const result = yield* outcome(Navigation.navigate(path, { history: "replace" }))
            if (result !== path) yield* note(result)
            yield* Effect.sleep(started + (vars.written * 1000) / 60 - Date.now())
          }
        })
        vars.slider = yield* Effect.forkScoped(slide)
      })
      const reach = (count) =>
        app.page(async ({ vars }, count) => {
          while (vars.written < count) await new Promise((next) => setTimeout(next, 100))
          return location.pathname
        }, count)
      await reach(900)
      await app.tab.back()
      expect(await reach(1200)).toBe("/slider")
      await app.run(function* ({ Fiber, Navigation, vars }) {
        yield* Fiber.join(vars.slider)
        yield* Navigation.idle
      })
      expect(await app.log()).toEqual(["refused Back"])
      expect(await app.stack()).toBe("/ /a [/slider?value=1800]")
    }
  )
})
