import { afterEach, beforeEach, describe, expect, it, vi } from "@effect/vitest"
import { Effect, Fiber, Option } from "effect"
import * as Navigation from "effect-navigation"
import { TestClock } from "effect/testing"

/** The entries with the current one in brackets, once the address bar has been found to agree. */
const stack = Effect.gen(function* () {
  yield* Navigation.idle
  const current = yield* Navigation.CurrentEntry
  expect(location.href, "the address bar").toBe(current.url.href)
  const show = ({ url }) => url.href.slice(url.origin.length)
  return (yield* Navigation.Entries).map((entry) => (entry === current ? `[${show(entry)}]` : show(entry))).join(" ")
})

/** Waits on real time for what the page does in a later task. */
const until = (effect, expected) =>
  Effect.contextWith((context) =>
    Effect.promise(() => expect.poll(() => Effect.runPromiseWith(context)(effect), { interval: 2 }).toEqual(expected))
  )

const click = (selector) => document.querySelector(selector).click()

const visit = (...paths) => Effect.forEach(paths, (path) => Navigation.navigate(path))

/** `fromWindow` on the global window of the test file's environment, always under `it.effect`'s TestClock. */
export const describeSimulatedDom = (name: string): void => {
  const test = (title, body) =>
    it.effect(title, () => Effect.gen(body).pipe(Effect.scoped, Effect.provide(Navigation.fromWindow(window))))

  describe(`fromWindow in ${name}`, () => {
    let spies = []
    beforeEach(() => {
      // An entry with no stamp starts a new stack.
      history.pushState(null, "", "/")
      document.body.innerHTML = `<a id="page" href="/page">page</a> <a id="jump" href="#part">jump</a> <p id="part"></p>
        <form action="/search"><input name="q" value="a b"><button name="by" value="date"></button></form>`
      spies = ["log", "warn", "error"].map((method) => vi.spyOn(console, method))
      globalThis.jsdom?.virtualConsole.removeAllListeners().on("jsdomError", (error) => console.error(error))
    })
    afterEach(() => {
      const noise = spies.flatMap((spy) => spy.mock.calls)
      vi.restoreAllMocks()
      expect(noise, "the console").toEqual([])
    })

    test("navigates, replaces and traverses", function* () {
      expect((yield* Navigation.Navigation).backend).toBe("history")
      yield* visit("/a", "/b?q=1#h")
      yield* Navigation.navigate("/c", { history: "replace" })
      yield* Navigation.back()
      expect(yield* stack).toBe("/ [/a] /c")
      yield* Navigation.forward()
      expect(yield* stack).toBe("/ /a [/c]")
      yield* Navigation.go(-2)
      expect(yield* stack).toBe("[/] /a /c")
    })

    test("follows the page's Back and Forward", function* () {
      yield* visit("/a", "/b")
      history.back()
      yield* until(stack, "/ [/a] /b")
      history.forward()
      yield* until(stack, "/ /a [/b]")
    })

    test("puts the URL back after a refused Back", function* () {
      yield* visit("/a")
      let refusals = 0
      yield* Navigation.beforeNavigation(() => (refusals++ ? Effect.void : Navigation.cancelNavigation))
      history.back()
      yield* until(
        Effect.sync(() => refusals),
        1
      )
      expect(yield* stack).toBe("/ [/a]")
      history.back()
      yield* until(stack, "[/] /a")
    })

    test("takes link clicks and GET forms through the guards", function* () {
      yield* Navigation.beforeNavigation(({ to }) =>
        to.url.pathname === "/page" ? Navigation.redirect("/login") : Effect.void
      )
      click("#page")
      expect(yield* stack).toBe("/ [/login]")
      click("button")
      expect(yield* stack).toBe("/ /login [/search?q=a+b&by=date]")
    })

    test("follows a fragment link, and Back from it", function* () {
      yield* Navigation.updateCurrentEntry({ state: "kept" })
      click("#jump")
      expect(yield* stack).toBe("/ [/#part]")
      yield* Navigation.back()
      yield* Navigation.forward()
      expect([yield* stack, (yield* Navigation.CurrentEntry).state]).toEqual(["/ [/#part]", "kept"])
    })

    test("follows an assignment to location.hash, and Back from it", function* () {
      location.hash = "typed"
      yield* until(stack, "/ [/#typed]")
      yield* Navigation.back()
      expect(yield* stack).toBe("[/] /#typed")
    })

    test("holds a link, Back and the closing of the tab with a blocker", function* () {
      yield* visit("/edit")
      const blocker = yield* Navigation.useBlockNavigation()
      const answer = (name) =>
        Effect.andThen(
          until(blocker.isBlocking, true),
          Effect.flatMap(blocker, (held) => Option.getOrThrow(held)[name])
        )
      click("#page")
      yield* answer("cancel")
      history.back()
      yield* answer("cancel")
      expect(yield* stack).toBe("/ [/edit]")
      expect(window.dispatchEvent(new Event("beforeunload", { cancelable: true }))).toBe(false)
      history.back()
      yield* answer("confirm")
      expect(yield* stack).toBe("[/] /edit")
    })

    test("keeps state apart from history.state, through a burst of writes", function* () {
      yield* Navigation.navigate("/a", { state: new Map([[1, 2]]) })
      history.replaceState({ theirs: 1 }, "")
      yield* visit("/b")
      for (let n = 1; n <= 200; n++) yield* Navigation.navigate(`/b?n=${n}`, { history: "replace", state: n })
      expect(yield* stack).toBe("/ /a [/b?n=200]")
      expect([...(yield* Navigation.back()).state]).toEqual([[1, 2]])
      expect(history.state).toEqual({ theirs: 1 })
      expect((yield* Navigation.forward()).state).toBe(200)
    })

    test("leaves only the app's own sleeps to the TestClock", function* () {
      yield* visit("/a")
      yield* Navigation.beforeNavigation(() => Effect.sleep("1 hour"))
      const moving = yield* Effect.forkChild(Navigation.back())
      yield* TestClock.adjust("1 hour")
      yield* Fiber.join(moving)
      expect(yield* stack).toBe("[/] /a")
    })

    it.effect("closes with a move held, and leaves the window as it was", () =>
      Effect.gen(function* () {
        const ownNames = Object.getOwnPropertyNames(history)
        yield* Effect.gen(function* () {
          yield* visit("/a")
          const blocker = yield* Navigation.useBlockNavigation()
          history.back()
          yield* until(blocker.isBlocking, true)
        }).pipe(Effect.scoped, Effect.provide(Navigation.fromWindow(window)))
        expect([location.pathname, Object.getOwnPropertyNames(history)]).toEqual(["/a", ownNames])
        expect(window.dispatchEvent(new Event("beforeunload", { cancelable: true }))).toBe(true)
        click("#jump")
        yield* until(
          Effect.sync(() => location.hash),
          "#part"
        )
      })
    )
  })
}
