import { describe, expect } from "@effect/vitest"
import { current, suite } from "../../src/contract.ts"

const { inBrowsers } = suite()

const TALL = `<button id="first">first</button><div style="height: 2000px"></div>
  <h2 id="séction" style="margin: 0">section</h2><button id="after">after</button><div style="height: 3000px"></div>`

const scrollTo = (app, top) =>
  app.page(
    (_, top) => (
      window.scrollTo(0, top),
      new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
    ),
    top
  )
const scrollOf = (app) => app.page(() => Math.round(scrollY))
const focusOf = (app) => app.page(() => document.activeElement.id || document.activeElement.localName)
const isAtSection = (app) =>
  app.page(() => Math.abs(document.getElementById("séction").getBoundingClientRect().top) < 2)
const navigate = function* ({ Navigation }, [path, options]) {
  yield* Navigation.navigate(path, options)
}

describe("scroll and focus", () => {
  inBrowsers("a push goes to the top and resets focus, a replace does neither, and Back restores", async (app) => {
    await app.html(TALL)
    await app.page(() => document.querySelector("#after").focus())
    await scrollTo(app, 700)
    await app.run(navigate, ["?q", { history: "replace" }])
    expect([await scrollOf(app), await focusOf(app)]).toEqual([700, "after"])
    await app.run(navigate, ["/a"])
    expect([await scrollOf(app), await focusOf(app)]).toEqual([0, "body"])
    await app.tab.press("Tab")
    expect(await focusOf(app)).toBe("first")
    await scrollTo(app, 300)
    await app.back()
    expect(await scrollOf(app)).toBe(700)
    await app.forward()
    expect(await scrollOf(app)).toBe(300)
  })

  inBrowsers("wait for the handlers, which may draw the page and choose the focus", async (app) => {
    await app.run(function* ({ Effect, Navigation }, tall) {
      const draw = (path) => {
        document.querySelector("main").innerHTML = path === "/short" ? `<input id="chosen">` : tall
        document.querySelector("#chosen")?.focus()
      }
      yield* Navigation.onNavigation(({ destination }) =>
        Effect.map(Effect.sleep(30), () => draw(destination.url.pathname))
      )
      yield* Navigation.navigate("/tall#séction")
    }, TALL)
    expect(await isAtSection(app)).toBe(true)
    await scrollTo(app, 900)
    await app.run(navigate, ["/short"])
    expect(await focusOf(app)).toBe("chosen")
    await app.back()
    await app.idle()
    expect(await scrollOf(app)).toBe(900)
  })

  inBrowsers("a push focuses an autofocus element", async (app) => {
    await app.html(`<input id="search" autofocus>`)
    await app.click("/a")
    expect(await focusOf(app)).toBe("search")
  })

  inBrowsers("manual turns either off for one navigation", async (app) => {
    await app.html(TALL)
    await app.page(() => document.querySelector("#after").focus())
    await scrollTo(app, 700)
    await app.run(navigate, ["/a", { scroll: "manual", focusReset: "manual" }])
    expect([await scrollOf(app), await focusOf(app)]).toEqual([700, "after"])
    await app.run(navigate, ["/b", { focusReset: "manual" }])
    expect([await scrollOf(app), await focusOf(app)]).toEqual([0, "after"])
    await scrollTo(app, 700)
    await app.run(navigate, ["/c", { scroll: "manual" }])
    expect([await scrollOf(app), await focusOf(app)]).toEqual([700, "body"])
  })

  inBrowsers("manual turns scrolling off for a layer", { scroll: "manual" }, async (app) => {
    await app.html(TALL)
    await scrollTo(app, 700)
    await app.click("/a")
    expect(await scrollOf(app)).toBe(700)
    await scrollTo(app, 300)
    await app.back()
    expect(await scrollOf(app)).toBe(300)
  })

  inBrowsers("a refused Back or fragment edit leaves the scroll position", async (app) => {
    await app.html(TALL)
    await app.click("/a")
    await scrollTo(app, 500)
    await app.run(function* ({ Navigation }) {
      yield* Navigation.beforeNavigation(() => Navigation.cancelNavigation)
    })
    await app.back()
    expect(await scrollOf(app)).toBe(500)
    await app.editFragment("séction")
    expect(await scrollOf(app)).toBe(500)
  })

  inBrowsers("positions come back after a reload", async (app) => {
    await app.boot(function* ({ Effect, Navigation }, tall) {
      yield* Navigation.onNavigation(() => Effect.sync(() => (document.querySelector("main").innerHTML = tall)))
      yield* Navigation.start
    }, TALL)
    await scrollTo(app, 700)
    await app.click("/a")
    await scrollTo(app, 300)
    await app.reload()
    expect(await scrollOf(app)).toBe(300)
    await app.back()
    expect(await scrollOf(app)).toBe(700)
  })

  inBrowsers("a link to a section scrolls each time, adds one entry, and Tab goes on from there", async (app) => {
    await app.html(TALL)
    await app.run(function* ({ Navigation, log }) {
      addEventListener("hashchange", () => log.push("hashchange"))
      yield* Navigation.updateCurrentEntry({ state: "kept" })
    })
    await app.click("#séction")
    expect(await isAtSection(app)).toBe(true)
    await scrollTo(app, 100)
    await app.click("#séction")
    expect(await isAtSection(app)).toBe(true)
    expect(await app.stack()).toBe("/ [/#s%C3%A9ction]")
    expect(await app.log()).toEqual(["hashchange"])
    // Under the Hash layer, the browser's fragment is the whole path.
    if (!current.hash) expect(await app.page(() => document.querySelector(":target")?.id)).toBe("séction")
    await app.tab.press("Tab")
    expect(await focusOf(app)).toBe("after")
    await app.reload()
    const state = await app.run(function* ({ Navigation }) {
      return (yield* Navigation.CurrentEntry).state
    })
    expect(state).toBe("kept")
  })
})
