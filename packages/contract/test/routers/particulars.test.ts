// What only one of the routers has.
import { describe, expect } from "@effect/vitest"
import { current } from "../../src/contract.ts"
import { about, polling, routerSuite } from "../../src/routers/routed.ts"

/** Unmounts the router's blocker while it holds a call, and then a Back press. Once `hasUnmounted`, Back must work. */
const unmountDuringPrompt = async (routed, app, hasUnmounted) => {
  await routed.start({ blocks: true })
  await routed.shows("/")
  for (const move of [() => routed.navigate("/a"), () => app.back()]) {
    await routed.link("/editor")
    await routed.shows("/editor")
    await move()
    await expect.poll(() => routed.text("#stay"), polling).toBe("Stay")
    await routed.press("#close")
    await hasUnmounted()
    await app.back()
    await routed.shows("/")
    expect(await app.stack()).toBe("[/] /editor")
  }
  expect(about("/a", await routed.seen())).toEqual([])
}

describe("TanStack Router", () => {
  const { everywhere, inBrowsers } = routerSuite("tanStackRouter")

  everywhere("preloads only what the guards would allow, and asks no blocker", {}, async (routed, app) => {
    await routed.start({ verdicts: { "/admin": "/login", "/b": "cancel" }, redirects: { "/hop": "/admin" } })
    await routed.shows("/")
    await routed.set({ held: ["/a", "/admin"], seen: [] })
    const preloaded = await routed.call(async ({ subject }) => {
      const results = []
      for (const to of ["/admin", "/b", "/hop", "/a"]) results.push(!!(await subject.router.preloadRoute({ to })))
      return results
    })
    expect(preloaded).toEqual([false, false, false, true])
    expect([await routed.seen(), await app.stack()]).toEqual([["load /hop", "load /a"], "[/]"])
  })

  inBrowsers("guards a Link that preloads on intent", {}, async (routed) => {
    await routed.start({ verdicts: { "/admin": "cancel" }, preloads: true })
    await routed.link("/admin")
    await routed.shows("/")
    await routed.call(() => document.querySelector("#to-a").focus())
    await expect.poll(() => routed.call(({ seen }) => seen), polling).toContain("load /a")
    expect(about("/admin", await routed.seen())).toEqual([])
  })

  everywhere("guards the route behind a mask, after a reload too", {}, async (routed, app) => {
    const mask = { mask: { to: "/b" } }
    await routed.start({ verdicts: { "/admin": "/login" } })
    await routed.navigate("/admin", mask)
    await routed.shows("/login")
    await routed.navigate("/a", mask)
    await expect.poll(() => routed.text("h1"), polling).toBe("/a")
    expect([await app.stack(), about("/admin", await routed.seen())]).toEqual(["/ /login [/b]", []])

    app.boots.length = 0
    await app.reload()
    await routed.start({ verdicts: { "/a": "/login" } })
    await routed.shows("/login")
    expect(about("/a", await routed.seen())).toEqual([])
  })

  everywhere("lets the user save, which disables the blocker, and then leave", {}, async (routed, app) => {
    await routed.start({ blocks: true })
    await routed.shows("/")
    for (const [move, stack] of [
      [() => routed.navigate("/a"), "/ /editor [/a]"],
      [() => app.back(), "/ /editor [/a] /editor"]
    ]) {
      await routed.link("/editor")
      await routed.shows("/editor")
      await move()
      await routed.press("#save")
      await expect.poll(() => routed.text("#save"), polling).toBe("Saved")
      await routed.press("#leave")
      await routed.shows("/a")
      expect(await app.stack()).toBe(stack)
    }
  })

  everywhere("lets go of Back when a blocker unmounts during its prompt", {}, (routed, app) =>
    unmountDuringPrompt(routed, app, () => expect.poll(() => routed.text("#stay"), polling).toBe(undefined))
  )

  everywhere("knows its place in the stack, and honours ignoreBlocker", {}, async (routed) => {
    const place = () =>
      routed.call(({ subject: { router } }) => [router.history.canGoBack(), router.state.location.state.__TSR_index])
    await routed.start({ blocks: true })
    await routed.shows("/")
    expect(await place()).toEqual([false, 0])
    await routed.link("/editor")
    await routed.shows("/editor")
    await routed.set({ held: ["/a"] })
    await routed.navigate("/a", { ignoreBlocker: true })
    await routed.shows("/a")
    expect(await place()).toEqual([true, 2])
  })

  inBrowsers(
    "warns before the page closes while its blocker is on",
    { when: current.engine !== "webkit" },
    async (routed, app) => {
      await routed.start({ blocks: true })
      await routed.link("/editor")
      await routed.shows("/editor")
      await app.reload()
      await routed.shows("/editor")
      expect(app.tab.unloadPrompts.count).toBe(1)
      await routed.link("/a")
      await routed.press("#leave")
      await routed.shows("/a")
      await app.reload()
      expect(app.tab.unloadPrompts.count).toBe(1)
    }
  )
})

describe("React Router", () => {
  const { everywhere, inBrowsers } = routerSuite("reactRouter")
  const work = async (routed) => (await routed.seen()).filter((line) => /^(load|post) /.test(line))

  everywhere("runs form actions, once the guards agree", { url: "/editor" }, async (routed, app) => {
    const says = (text) => expect.poll(() => routed.text("output"), polling).toBe(text)
    await routed.start({ verdicts: { "/admin": "cancel" } })
    await routed.shows("/editor")
    expect(await routed.seen()).toContain("middleware /editor")
    await routed.press("#save")
    await says("saved Hello, idle")
    await routed.shows("/editor")
    expect([await work(routed), await app.stack()]).toEqual([["post /editor", "load /editor"], "[/editor]"])

    await routed.press("#save-admin")
    await routed.shows("/editor")
    expect([await work(routed), await routed.text("output")]).toEqual([[], "saved Hello, idle"])
    await routed.set({ verdicts: { "/admin": "/login" } })
    await routed.press("#save-admin")
    await routed.shows("/login")
    expect(await work(routed)).toEqual([])

    await app.back()
    await routed.press("#search")
    await routed.shows("/a?title=Hello")
    expect(await app.stack()).toBe("/editor [/a?title=Hello]")
  })

  everywhere("guards the redirect of an action, and of a fetcher's", { url: "/editor" }, async (routed, app) => {
    await routed.start()
    for (const button of ["#save", "#fetch"]) {
      await routed.set({ verdicts: { "/admin": "cancel" }, redirects: { "post /editor": "/admin" } })
      await routed.shows("/editor")
      await routed.press("#draft")
      await routed.seen()
      await routed.press(button)
      await expect.poll(() => routed.call(({ seen }) => seen), polling).toContain("load /editor")
      await routed.shows("/editor")
      await expect.poll(() => routed.text("output"), polling).toBe("unsaved, idle")
      expect([await work(routed), await routed.text("#draft")]).toEqual([["post /editor", "load /editor"], "1"])

      await routed.set({ redirects: { "post /editor": "../a" } })
      await routed.press(button)
      await routed.shows("/a")
      expect(await app.stack()).toBe("/editor [/a]")
      await app.back()
    }
  })

  everywhere("shows its error page when a deep link's redirect is refused", { url: "/hop" }, async (routed) => {
    await routed.start({ verdicts: { "/admin": "cancel" }, redirects: { "/hop": "/admin" } })
    await routed.shows("/hop", "error")
    expect(about("/admin", await routed.seen())).toEqual([])
    await routed.set({ redirects: { "/hop2": "/nowhere" } })
    await routed.navigate("/hop2")
    await routed.shows("/nowhere", "error")
  })

  everywhere("cancels a move whose blocker unmounts during its prompt", {}, (routed, app) =>
    unmountDuringPrompt(routed, app, () => routed.shows("/editor"))
  )

  inBrowsers("leaves for a loader's redirect to another site", {}, async (routed, app) => {
    await routed.start({ redirects: { "/hop": `${app.otherOrigin}/sign-in` } })
    await routed.shows("/")
    await app.tab.click("#to-hop")
    await app.arriveAt(`${app.otherOrigin}/sign-in`)
  })
})

describe("vue-router", () => {
  const { everywhere } = routerSuite("vueRouter")

  everywhere("guards the target of a route's redirect", {}, async (routed, app) => {
    await routed.start({ verdicts: { "/admin": "/login" }, redirects: { "/moved": "/admin" } })
    await routed.navigate("/moved")
    await routed.shows("/login")
    await routed.set({ redirects: { "/moved": "/a" } })
    for (const _ of ["to another route", "to the one that it is on"]) {
      await app.click("/moved")
      await routed.shows("/a")
    }
    expect([await app.stack(), about("/admin", await routed.seen())]).toEqual(["/ /login [/a]", []])
  })

  everywhere("runs its own guards before the commit, and reports as it always does", {}, async (routed, app) => {
    await routed.start({ verdicts: { "/admin": "cancel" } })
    await routed.shows("/")
    const results = await routed.call(async ({ subject: { router } }) => {
      const errors = []
      router.beforeResolve(({ path }) => path !== "/a")
      router.beforeEach(({ path }) => (path === "/b" ? Promise.reject("broken") : true))
      router.onError((error) => errors.push(error))
      const types = []
      for (const path of ["/admin", "/a", "/"]) types.push((await router.push(path)).type)
      return [types, await router.push("/b").catch((error) => error), errors]
    })
    // Aborted, aborted and duplicated.
    expect(results).toEqual([[4, 4, 16], "broken", ["broken"]])
    const outcomes = await app.run(function* ({ Navigation, outcome }) {
      return [yield* outcome(Navigation.navigate("/a")), yield* outcome(Navigation.navigate("/b"))]
    })
    expect(outcomes).toEqual(["Cancelled", "Cancelled"])
    await routed.call(({ subject }) => subject.router.replace("/login"))
    await routed.shows("/login")
    expect(await app.stack()).toBe("[/login]")
  })
})
