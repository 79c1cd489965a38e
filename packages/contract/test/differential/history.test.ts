// The HTML standard's session history: the History API, scroll restoration and the Navigation API.
import { current } from "../../src/contract.ts"
import { differential } from "../../src/differential/differential.ts"

const tall = `<div style="height: 1500px"></div><h2 id="t">t</h2><div style="height: 3000px"></div>`
const hasNavigationApi = current.engine === "chromium" || current.backend === "native"

// It fills the history, so it comes first, and both of its runs have a new tab.
differential("150 quick writes of location.hash all take effect, and Back and pushState still work", {
  html: "",
  opensTabs: true,
  steps: async (page) => {
    await page.run(() => {
      for (let count = 1; count <= 150; count++) location.hash = count
    }, "/doc#150")
    await page.run(() => history.back(), "/doc#149")
    await page.run(() => history.pushState(null, "", "/end"), "/end")
  }
})

differential("state reads back as it was written, and popstate has the very same object", {
  html: `<script>addEventListener("popstate", ({ state }) => note(state === history.state))</script>`,
  watch: () => [history.state === history.state, Object.prototype.toString.call(history.state)],
  steps: async (page) => {
    await page.run(() => history.replaceState({ first: 1 }, ""))
    await page.run(() => history.pushState([1], "", "/a"))
    await page.run(() => history.pushState(new Map(), ""))
    await page.run(() => history.pushState("text", "", "?q#h"))
    await page.run(() => history.go(-2), "/a")
    await page.back()
    await page.reload()
    await page.forward()
  }
})

differential("calls that the browser rejects throw the same, and change nothing", {
  html: "",
  steps: (page) =>
    page.run(() => {
      const calls = [
        () => history.pushState(() => {}, ""),
        () => history.pushState(null, "", "https://other.invalid/"),
        () => history.replaceState(null, "", "http://["),
        () => history.pushState(null),
        () => history.go(99)
      ]
      for (const call of calls) {
        try {
          call()
          note("returned")
        } catch (error) {
          note(error.name)
        }
      }
    })
})

const scrollAround = async (page) => {
  await page.run("scrollTo(0, 700)")
  await page.run(`history.pushState(null, "", "/a"); scrollTo(0, 300)`)
  await page.back()
  await page.forward()
  await page.reload()
}
const mode = () => history.scrollRestoration

differential("Back restores scroll, and scrollRestoration stays auto", { html: tall, watch: mode, steps: scrollAround })

differential("with a manual layer, the browser restores scroll", {
  html: tall,
  layer: { scroll: "manual" },
  app: function* ({ Effect, Navigation }) {
    yield* Navigation.beforeNavigation(() => Effect.sleep(5))
  },
  watch: mode,
  steps: scrollAround
})

differential("an app that sets scrollRestoration has its way, entry by entry", {
  html: tall,
  watch: mode,
  steps: async (page) => {
    await page.run(`scrollTo(0, 900)`)
    await page.run(`history.pushState(null, "", "/manual"); history.scrollRestoration = "manual"`)
    await scrollAround(page)
    await page.run(`history.pushState(null, "", "/auto"); history.scrollRestoration = "auto"; scrollTo(0, 500)`)
    await page.back()
    await page.forward()
  }
})

const navigationState = () =>
  navigation
    .entries()
    .filter(({ sameDocument }) => sameDocument)
    .map((entry) => [entry.getState() === undefined, entry.getState()])

differential("the Navigation API's state reads back as it was written", {
  html: `<script>navigation.addEventListener("navigate", ({ navigationType, destination }) => {
    if (navigationType === "traverse") note(JSON.stringify(destination.getState()))
  })</script>`,
  when: hasNavigationApi,
  watch: navigationState,
  steps: async (page) => {
    await page.run(() => navigation.updateCurrentEntry({ state: ["a"] }))
    await page.run(() => void (location.hash = "carried"))
    await page.run(() => history.pushState(null, "", "/wiped"))
    await page.run(() => navigation.updateCurrentEntry({ state: { theirs: 1 } }))
    await page.back()
    await page.reload()
  }
})

/** Another router, which takes every push and replace and needs a while for each. */
const router = `<script>
  const tell = (name, { committed, finished }) => {
    committed.catch(() => {})
    finished.then(() => note(name + " finished"), (error) => note(name + " " + error.name))
  }
  addEventListener("load", async () => {
    await window.started
    navigation.addEventListener("navigate", (event) => {
      if (event.navigationType === "traverse" || event.hashChange || event.destination.url.includes("__vacant")) return
      note("routing " + event.navigationType)
      event.intercept({ handler: () => new Promise((done) => setTimeout(done, 30)) })
    })
  })
</script>`
const finished = ({ events }) => events.some((event) => event.endsWith("finished"))

for (const backend of current.backend === "native" ? ["native", "history"] : ["history"]) {
  differential(`other code's Navigation API calls finish and keep their state, on the ${backend} backend`, {
    html: tall + router,
    when: hasNavigationApi && (backend === current.backend || current.engine === "firefox"),
    layer: { backend },
    watch: navigationState,
    steps: async (page) => {
      await page.run(`tell("push", navigation.navigate("/a", { state: 1 }))`, finished)
      await page.run(`tell("replace", navigation.navigate("/b", { state: 2, history: "replace" }))`, finished)
      await page.run(`tell("fragment", navigation.navigate("#t", { state: 3 }))`, finished)
      await page.run(`tell("back", navigation.back())`, finished)
      await page.run(`tell("reload", navigation.reload({ state: 4 }))`, finished)
      await page.run(`tell("back", navigation.back())`, finished)
    }
  })
}
