// Builds the demo, and uses it as a visitor would: with real clicks, and the browser's own Back, Forward and Reload.
import { launch, onePerEngine, serve, waitFor } from "@effect-navigation/browsers"
import { mkdtemp, rm } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { isDeepStrictEqual } from "node:util"
import { build, preview } from "vite"
import { afterEach, beforeAll, beforeEach, describe, expect, it, onTestFinished } from "vitest"

const root = fileURLToPath(new URL("..", import.meta.url))

/** What the visitor sees. */
const screen = `(() => {
  const all = (selector) => [...document.querySelectorAll(selector)]
  const texts = (selector) => all(selector).map((element) => element.textContent)
  return {
    address: location.pathname + location.search,
    title: document.title,
    heading: texts("h1").join(),
    dialog: all("dialog[open]").map((dialog) => dialog.id).join(),
    leavingFor: texts("#leave[open] code").join(),
    field: document.querySelector("main :is(input, textarea)")?.value,
    status: texts("main [role=status]").join(),
    cards: texts(".card h2"),
    days: texts(".days strong").length,
    problem: texts("main [role=alert]").join(),
    toast: texts("#toast").join(),
    tab: texts(".tabs [aria-current]").join(),
    fact: texts(".outlet dt")[0],
    prefetched: texts("#events [data-kind=prefetch] code")[0],
    scrolled: scrollY > 0,
    announced: texts("[aria-live]").join(),
    progress: all("#progress").some((bar) => bar.getClientRects().length > 0),
    transition: texts("#transition").join(),
    backend: document.querySelector("[name=backend]:checked")?.value,
    disabled: all("[name=backend]:disabled").map((radio) => radio.value),
    excuse: texts("#native-missing:not([hidden])").join(),
    entries: texts("#entries code"),
    current: texts("#entries [aria-current=true] code").join(),
    events: all("#events li:not([data-kind=prefetch])").map((row) => [...row.children].map((cell) => cell.textContent).join(" "))
  }
})()`

if (onePerEngine.length === 0) it.skip("the walk through the demo needs a browser, and none was found or selected")

describe.runIf(onePerEngine.length > 0)("the demo", () => {
  let origin

  beforeAll(async () => {
    const outDir = await mkdtemp(join(tmpdir(), "demo-"))
    const config = { root, logLevel: "warn", build: { outDir, emptyOutDir: true }, preview: { port: 0 } }
    await build(config)
    const server = await preview(config)
    origin = new URL(server.resolvedUrls.local[0]).origin
    return async () => {
      await server.close()
      await rm(outDir, { recursive: true })
    }
  })

  describe.each(onePerEngine)("in $name", (configuration) => {
    let browser
    let tab

    beforeAll(async () => {
      browser = await launch(configuration)
      return () => browser.close()
    })
    beforeEach(async () => {
      tab = await browser.newTab()
    })
    afterEach(() => tab.close())

    /** Waits for this screen. Unless it says otherwise: at rest, with no dialog, and the panel agrees with the address. */
    const sees = ({ latest = [], ...given }) => {
      const expected = { dialog: "", progress: false, transition: "idle", current: given.address, ...given }
      return waitFor(
        () => tab.evaluate(screen),
        (seen) =>
          isDeepStrictEqual(seen, { ...seen, ...expected }) &&
          isDeepStrictEqual(seen.events.slice(0, latest.length), latest),
        JSON.stringify({ ...expected, latest })
      )
    }
    const asks = (path, rest) => sees({ dialog: "leave", leavingFor: path, transition: `going to ${path}`, ...rest })
    const follow = (path) => tab.click(`a[href='${path}']`)
    const fill = async (text) => {
      await tab.click("main :is(input, textarea)")
      await tab.type(text)
    }
    const home = { address: "/", heading: "Trails" }
    const journal = { address: "/journal", heading: "Journal" }
    const signIn = { address: "/sign-in?returnTo=%2Faccount", heading: "Sign in" }

    it("filters the list, opens a trail and its dialog, and retries the slow page", async () => {
      await tab.goto(`${origin}/`)
      await sees({ ...home, backend: configuration.backend, entries: ["/"], events: ["reload / start"] })
      await fill("lake")
      const filtered = { address: "/?q=lake", field: "lake", cards: ["Mirror Lake Loop", "Black Lake Circuit"] }
      await sees({ ...filtered, entries: ["/?q=lake"] })

      const lake = { address: "/trails/black-lake", title: "Black Lake Circuit · Trailhead" }
      await follow(lake.address)
      await sees({ ...lake, announced: lake.title, latest: ["push /trails/black-lake link"] })
      await tab.click("#open-kit")
      await sees({ ...lake, dialog: "kit", entries: ["/?q=lake", lake.address, lake.address] })
      await tab.back()
      await sees(lake)
      await tab.forward()
      await sees({ ...lake, dialog: "kit" })
      await tab.reload()
      await sees({ ...lake, dialog: "kit", events: ["reload /trails/black-lake start"] })
      await tab.press("Escape")
      await sees({ ...lake, latest: ["traverse /trails/black-lake program"] })
      await tab.click("#to-list")
      await sees({ ...filtered, title: "Trails · Trailhead" })

      await follow("/")
      await sees({ ...home, field: "", status: "10 trails" })
      await follow("/trails/orchard-lanes")
      await sees({ address: "/trails/orchard-lanes", scrolled: false })
      await tab.back()
      await sees({ ...home, scrolled: true })

      await follow("/forecast")
      await sees({ address: "/forecast", progress: true, transition: "going to /forecast", days: 0 })
      await sees({ address: "/forecast", days: 0, problem: "The weather station did not answer." })
      await tab.click("#retry")
      await sees({ address: "/forecast", days: 5, problem: "" })
    })

    it("prefetches a trail, keeps its layout between tabs, and says why a closed one is refused", async () => {
      const trail = "/trails/raven-ridge"
      await tab.goto(`${origin}/`)
      await sees(home)
      await tab.evaluate(`document.querySelector("a[href='${trail}']").dispatchEvent(new MouseEvent("mouseover"))`)
      await sees({ ...home, prefetched: trail })

      const closed = "/trails/heather-pass"
      await follow(closed)
      await sees({
        ...home,
        toast: "Heather Pass is closed while the eagles nest.",
        latest: [`refused ${closed} link`]
      })

      await follow(trail)
      await sees({ address: trail, tab: "Overview", fact: "Region", toast: "" })
      await tab.evaluate(`document.querySelector("h1").append("!")`)
      await follow(`${trail}/stages`)
      await sees({ address: `${trail}/stages`, heading: "Raven Ridge!", tab: "Stages", fact: "At 0 km" })
      await tab.back()
      await sees({ address: trail, heading: "Raven Ridge!", tab: "Overview", fact: "Region" })

      await tab.goto(origin + closed)
      await sees({ address: closed, heading: "No entry", toast: "" })
      await tab.goto(`${origin}/trails/no-such-trail`)
      await sees({ address: "/trails/no-such-trail", heading: "Off the map" })
    })

    it("guards the account against links and Back, and the journal against losing its draft", async () => {
      await tab.goto(`${origin}/`)
      await sees(home)
      await follow("/account")
      await sees({ ...signIn, latest: [`push ${signIn.address} link`, "redirected /account link"] })
      await fill("<b>Al")
      await tab.press("Enter")
      await sees({ address: "/account", heading: "Hello, <b>Al", entries: ["/", "/account"] })

      await follow("/journal")
      await sees(journal)
      await fill("hi")
      await follow("/")
      await asks("/", journal)
      await tab.click("#choose-stay")
      await sees({ ...journal, field: "hi", latest: ["refused / link"] })
      await tab.back()
      await asks("/account", journal)
      await tab.press("Escape")
      await sees({ ...journal, field: "hi", latest: ["refused /account browser"] })

      await tab.click("#sign-out")
      await sees({ ...journal, field: "hi", latest: ["reload /journal program"] })
      await tab.back()
      await asks("/sign-in", { ...journal, transition: `going to ${signIn.address}` })
      await tab.click("#choose-leave")
      await sees({ ...signIn, entries: ["/", signIn.address, "/journal"] })
      await tab.forward()
      await sees({ ...journal, field: "" })

      await fill("ok")
      await tab.click("#save")
      await tab.reload()
      await sees({ ...journal, field: "ok", entries: ["/", signIn.address, "/journal"] })
      expect(tab.unloadPrompts.count).toBe(0)
    })

    it("takes deep links, and stays on the site whatever returnTo says", async () => {
      await tab.goto(`${origin}/account?year=2025`)
      const guarded = "/sign-in?returnTo=%2Faccount%3Fyear%3D2025"
      await sees({ address: guarded, entries: [guarded] })
      await fill("A")
      await tab.click("main button")
      await sees({ address: "/account?year=2025", heading: "Hello, A" })
      await tab.click("#sign-out")
      await sees({ address: guarded, heading: "Sign in" })

      const otherSite = await serve((_, response) => response.end("Another site"))
      onTestFinished(() => otherSite.close())
      const hostile = `/sign-in?returnTo=${encodeURIComponent(otherSite.origin)}`
      await tab.goto(origin + hostile)
      await sees({ address: hostile })
      await fill("A")
      await tab.press("Enter")
      await sees({ ...home, entries: ["/"] })

      await tab.goto(`${origin}/trails/gull-point`)
      await sees({ address: "/trails/gull-point", heading: "Gull Point", entries: ["/", "/trails/gull-point"] })
      await tab.click("#to-list")
      await sees({ ...home, latest: ["traverse / program"] })

      await tab.goto(`${origin}/nowhere`)
      await sees({ address: "/nowhere", heading: "Off the map" })
    })

    it("switches between the backends, and keeps the page and its draft", async () => {
      const hasNative = configuration.backend === "native"
      await tab.goto(`${origin}/`)
      const { excuse } = await sees({ ...home, disabled: hasNative ? [] : ["native"] })
      expect(excuse).toMatch(hasNative ? /^$/ : /no Navigation API/)

      await tab.click("[value=memory]")
      await sees({ ...home, backend: "memory" })
      await follow("/journal")
      const inMemory = { address: "/", current: "/journal", heading: "Journal" }
      await sees({ ...inMemory, entries: ["/", "/journal"] })
      await tab.click("#back")
      await sees(home)
      await tab.click("#entries li:last-child button")
      await sees(inMemory)
      await fill("hi")
      await follow("/")
      await asks("/", inMemory)
      await tab.click("#choose-stay")
      await sees({ ...inMemory, latest: ["refused / link"] })

      for (const backend of hasNative ? ["native", "history"] : ["history"]) {
        await tab.click(`[value=${backend}]`)
        await sees({ ...journal, backend, events: ["reload /journal start"], status: "Unsaved changes" })
        await follow("/")
        await asks("/", journal)
        await tab.click("#choose-leave")
        await sees(home)
        await tab.back()
        await sees({ ...journal, latest: ["traverse /journal browser"] })
        await fill("a")
      }

      await tab.click("#save")
      await tab.reload()
      await sees({ ...journal, backend: "history", field: "a" })
      // Back goes on into the entries from before the switch.
      await tab.back()
      await sees({
        address: hasNative ? "/journal" : "/",
        latest: [`traverse ${hasNative ? "/journal" : "/"} browser`]
      })
    })
  })
})
