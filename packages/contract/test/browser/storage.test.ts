import { waitFor } from "@effect-navigation/browsers"
import { describe, expect } from "@effect/vitest"
import { current, suite } from "../../src/contract.ts"
import fixture from "../fixtures/format-1.json" with { type: "json" }

const { inBrowsers } = suite()

const visitWithState = function* ({ Navigation }) {
  for (const path of ["/a", "/b", "/c"]) yield* Navigation.navigate(path, { state: path })
  yield* Navigation.back()
}

const currentState = function* ({ Navigation }) {
  return (yield* Navigation.CurrentEntry).state
}

/** Each runs after a reload, before the layer is built. */
const mishaps = {
  blocked: () =>
    void Object.defineProperty(window, "sessionStorage", {
      get() {
        throw new DOMException("Denied", "SecurityError")
      }
    }),
  full: () => {
    sessionStorage.clear()
    for (let size = 2 ** 22, key = 0; size >= 1;) {
      try {
        sessionStorage.setItem(String(key++), "x".repeat(size))
      } catch {
        size /= 2
      }
    }
  },
  cleared: () => sessionStorage.clear(),
  "not JSON": () => Object.keys(sessionStorage).forEach((key) => sessionStorage.setItem(key, "{oops")),
  "of the wrong shape": () =>
    Object.keys(sessionStorage).forEach((key) =>
      sessionStorage.setItem(key, `{"v":1,"items":[1,["k",null]],"entries":[[0,"k","i","@other.example",0],null]}`)
    ),
  "from a newer version": () =>
    Object.keys(sessionStorage).forEach((key) =>
      sessionStorage.setItem(key, sessionStorage[key].replace('"v":1', '"v":2'))
    )
}

describe("sessionStorage", () => {
  for (const [name, mishap] of Object.entries(mishaps)) {
    inBrowsers(`that is ${name} costs only the memory of other entries`, { layer: false }, async (app) => {
      await app.openLayer()
      await app.run(visitWithState)
      await app.reload()
      await app.page(mishap)
      app.knowsPartOfStack = true
      await app.openLayer()
      expect(await app.stack()).toBe(current.backend === "native" ? "/ /a [/b] /c" : "[/b]")
      expect(await app.run(currentState)).toBe("/b")

      await app.run(function* ({ Effect, Navigation, vars }) {
        yield* Navigation.beforeNavigation(() => (vars.allow ? Effect.void : Navigation.cancelNavigation))
      })
      await app.go(-2)
      expect(await app.stack()).toContain("[/b]")
      await app.page(({ vars }) => void (vars.allow = true))
      await app.back()
      expect(await app.run(currentState)).toBe("/a")
      await app.click("/x")
      expect(await app.stack()).toBe("/ /a [/x]")
    })
  }

  inBrowsers("stays bounded, and large state comes back on reaching its entry", async (app) => {
    await app.page(() => {
      for (let run = 0; run < 30; run++) sessionStorage.setItem(`effect-navigation:stack:0${run}`, "old")
    })
    await app.run(function* ({ Navigation }) {
      for (let page = 1; page <= 8; page++) yield* Navigation.navigate(`/${page}`, { state: "x".repeat(90_000) })
    })
    await app.reload()
    const items = await app.page(() => Object.values(sessionStorage).map((text) => text.length))
    expect(Math.max(...items)).toBeLessThan(201_000)
    if (current.backend === "history") expect(items.length).toBeLessThanOrEqual(9)
    await app.go(-7)
    expect(await app.run(currentState)).toHaveLength(90_000)
  })

  inBrowsers(
    "and the entries hold no credentials from the page's URL",
    { layer: false, freshTab: true },
    async (app) => {
      await app.tab.goto(`${app.origin.replace("//", "//user:secret@")}/start`)
      await app.loaded()
      await app.openLayer()
      const seen = await app.peek(function* ({ Navigation }) {
        yield* Navigation.navigate("/a")
        yield* Navigation.back()
        return (yield* Navigation.Entries).map(({ url }) => url.href)
      })
      expect(seen).toEqual([`${app.origin}/start`, `${app.origin}/a`])
      await app.closeLayer()
      const stored = await app.page(() => JSON.stringify([Object.entries(sessionStorage), history.state]))
      expect(stored).toContain("effect-navigation")
      expect(stored).not.toContain("secret")
    }
  )
})

inBrowsers("a stamp from a newer version is ignored, and other code's state is kept", { layer: false }, async (app) => {
  await app.page(() => history.replaceState({ theirs: 1, "effect-navigation": { v: 2, key: 5 } }, ""))
  await app.openLayer()
  await app.click("/a")
  await app.back()
  expect(await app.stack()).toBe("[/] /a")
  expect(await app.page(() => history.state.theirs)).toBe(1)
})

inBrowsers("what format version 1 stored opens whole", { layer: false }, async (app) => {
  await app.page(
    (_, { fixture, backend }) => {
      history.scrollRestoration = "manual"
      fixture[backend].forEach(({ url, state }, at) => {
        history[at ? "pushState" : "replaceState"](backend === "history" ? state : null, "", url)
        if (backend === "native") navigation.updateCurrentEntry({ state })
      })
      for (const [key, value] of Object.entries(fixture.sessionStorage))
        sessionStorage.setItem(key, JSON.stringify(value))
    },
    { fixture, backend: current.backend }
  )
  await app.openLayer()
  await app.html(`<div style="height: 3000px"></div>`)
  expect(await app.stack()).toBe("/ /a?q=1#h [/b]")
  const entries = await app.run(function* ({ Navigation }) {
    const entries = yield* Navigation.Entries
    const { map, set, list, pattern, self } = entries[0].state
    const first = map && [
      map.get("when").getTime(),
      [...set],
      list.map(String),
      String(pattern),
      self === entries[0].state
    ]
    return entries.map(({ key, id, state }, at) => [key, id, (!at && first) || state])
  })
  expect(entries).toEqual([
    ["k0", "i0", current.backend === "native" ? "first" : [5, [1], ["7", "NaN", "undefined"], "/a+/g", true]],
    ["k1", "i1", "stamped"],
    ["k2", "i2", { tab: 2 }]
  ])
  await app.back()
  expect(await app.page(() => scrollY)).toBe(640)
})

// No driver can duplicate a tab. A window that the page opens gets a copy of its sessionStorage, as a duplicate does,
// and the test replays the entries into it.
inBrowsers("a copy of the tab keeps its own entries", { freshTab: true }, async (app) => {
  await app.run(visitWithState)
  await app.page(async ({ vars }) => {
    // A frame has the method as the browser made it, which shows the stamp.
    const frame = document.body.appendChild(document.createElement("iframe"))
    const getState = frame.contentWindow.NavigationHistoryEntry?.prototype.getState
    const read = () => getState?.call(navigation.currentEntry) ?? Reflect.get(History.prototype, "state", history)
    const { Navigation } = window.contract.runner.kit
    vars.copied = []
    await window.contract.runner.run(function* () {
      yield* Navigation.go(-2)
      for (const step of [1, 1, 1, -1]) {
        vars.copied.push([location.href, read()])
        yield* Navigation.go(step)
      }
    })
    await new Promise((saved) => setTimeout(saved))
    document.querySelector("main").innerHTML =
      `<button id="open" onclick="window.copy = window.open('/')">open</button>`
  })
  await app.tab.click("#open")
  await waitFor(() => app.page(() => window.copy?.document.readyState === "complete" && !!window.copy.contract))
  const inCopy = await app.page(async ({ vars }, backend) => {
    const { history, navigation, contract } = window.copy
    vars.copied.forEach(([url, state], at) => {
      history[at ? "pushState" : "replaceState"](backend === "history" ? state : null, "", url)
      if (backend === "native") navigation.updateCurrentEntry({ state })
    })
    await contract.open({})
    await contract.runner.run(function* ({ Navigation }) {
      yield* Navigation.go(-2)
      yield* Navigation.navigate("/only-in-copy")
    })
    await contract.runner.close()
    await contract.open({})
    const { app } = await contract.snapshot()
    window.copy.close()
    return app.urls.map((url) => new URL(url).pathname)
  }, current.backend)
  expect(inCopy).toEqual(["/", "/a", "/only-in-copy"])
  await app.reload()
  expect(await app.stack()).toBe("/ /a [/b] /c")
})
