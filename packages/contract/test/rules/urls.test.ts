import { describe, expect } from "@effect/vitest"
import { current, suite } from "../../src/contract.ts"

const { everywhere, inBrowsers } = suite()

const tryEach = function* ({ Effect, Navigation, outcome }, targets) {
  return yield* Effect.forEach(targets, (target) => outcome(Navigation.navigate(target, { history: "replace" })))
}

describe("URLs", () => {
  everywhere(
    "resolve under the base, against the current URL, or stand",
    { base: "/app", url: "/app/a/b?x=1" },
    async (app) => {
      expect(await app.run(tryEach, ["#h", "?q=2", "c", "../d", "/x/y", "/", `${app.origin}/app/z`])).toEqual([
        "/app/a/b?x=1#h",
        "/app/a/b?q=2",
        "/app/a/c",
        "/app/d",
        "/app/x/y",
        "/app/",
        "/app/z"
      ])
    }
  )

  for (const [base, url, path] of [
    ["/app", "/app", "/"],
    ["/app", "/app?x=1", "/?x=1"],
    ["/app", "/app/app/a?#", "/app/a?#"],
    ["/", "//twice", "/.//twice"]
  ]) {
    everywhere(`CurrentPath at ${url} is ${path}, and navigating to it stays put`, { base, url }, async (app) => {
      const seen = await app.run(function* ({ Navigation }) {
        const path = yield* Navigation.CurrentPath
        yield* Navigation.navigate(path)
        return path
      })
      expect(seen).toBe(path)
      expect(await app.stack()).toBe(`[${url}]`)
    })
  }

  for (const spelling of ["/app", "app", "/app/"]) {
    everywhere(`the base ${spelling} matches whole segments`, { base: spelling, url: "/app/" }, async (app) => {
      const paths = ["/app", "/app/", "/app?x=1", "/application", "/x/app"]
      expect(await app.run(tryEach, [...paths.map((path) => app.origin + path), "/../x", "/%2e%2e/x"])).toEqual([
        ...paths.slice(0, 3),
        ...Array(4).fill("ExternalUrl")
      ])
    })
  }

  everywhere(
    "lie under the base however they escape it, and give guards the same path",
    { base: "/café/~a|b", url: "/caf%c3%a9/%7Ea%7cb/%7e?%7e" },
    async (app) => {
      const inside = ["/café/~a|b", "/caf%C3%A9/%7ea%7Cb", "/%63af%c3%A9/~%61|b"]
      const outside = ["/café%2F~a|b", "/Café/~a|b", "/café/%257Ea|b", "/café/~a|b%2F", "/caf%E9/~a|b", "/caf%c3%a9"]
      const [first, ...seen] = await app.run(
        function* ({ Effect, Navigation, outcome }, bases) {
          const first = yield* Navigation.CurrentPath
          yield* Navigation.beforeNavigation(({ to }) =>
            Effect.flatMap(Navigation.pathOf(to.url), (path) =>
              path === "/admin" ? Navigation.cancelNavigation : Effect.void
            )
          )
          const visit = (url) =>
            Effect.all([outcome(Navigation.navigate(url, { history: "replace" })), Navigation.CurrentPath])
          const results = yield* Effect.forEach(bases, (base) =>
            Effect.all([visit(`${base}?x`), visit(`${base}/admin`)])
          )
          return [first, ...results.map(([[, path], [verdict]]) => `${path} ${verdict}`)]
        },
        [...inside, ...outside].map((base) => app.origin + base)
      )
      expect(first).toBe("/%7e?%7e")
      expect(seen).toEqual([...inside.map(() => "/?x Cancelled"), ...outside.map(() => "/?x ExternalUrl")])
    }
  )

  inBrowsers(
    "in a link lie under the base however they escape it",
    { base: "/~me", url: "/~me/", when: !current.hash },
    async (app) => {
      await app.click(`${app.origin}/%7eme/a`)
      expect(await app.stack()).toBe("/~me/ [/%7eme/a]")
    }
  )

  everywhere("are never decoded or encoded again", async (app) => {
    const paths = ["/a%2Fb/%25?q=%26+%20#%23", "/%E0%A4%A", "/%D0%B0?%zz`"]
    expect(await app.run(tryEach, [...paths, "/а б"])).toEqual([...paths, "/%D0%B0%20%D0%B1"])
    await app.click(paths[0])
    await app.back()
    await app.forward()
    expect(await app.stack()).toBe(`/%D0%B0%20%D0%B1 [${paths[0]}]`)
  })

  everywhere("never leave the origin by any mix of slashes, tabs and newlines", async (app) => {
    const host = new URL(app.otherOrigin).host
    const starts = ["//", "/\\", "\\/", "\\\\", "///", "/\t/", "/\n/", "\t//", " //", "/\r\\", "http://", "HTTP:\\\\"]
    const targets = [...starts.map((start) => start + host), app.origin.replace("//", "//user:secret@")]
    expect(await app.run(tryEach, targets)).toEqual(targets.map(() => "ExternalUrl"))
    expect(await app.run(tryEach, [`/.//${host}`])).toEqual([`//${host}`])
  })

  everywhere("with a script scheme, too long or unparsable fail InvalidUrl even when external", async (app) => {
    const results = await app.run(function* ({ Effect, Navigation, outcome }) {
      const scripts = ["javascript:alert(1)", "JaVaScRiPt:1", " java\tscript:1", "data:text/html,x", "VBScript:x"]
      const targets = [...scripts, new URL("javascript:1"), `/${"a".repeat(1_000_000)}`, "http://[", undefined]
      return yield* Effect.forEach(targets, (target) => outcome(Navigation.navigate(target, { external: true })))
    })
    expect(results).toEqual(Array(9).fill("InvalidUrl"))
    expect(await app.stack()).toBe("[/]")
  })

  everywhere("in a redirect or an href are judged in the same way", async (app) => {
    const results = await app.run(function* ({ Effect, Navigation, outcome }, other) {
      yield* Navigation.beforeNavigation(({ to }) =>
        to.url.search ? Navigation.redirect(to.url.searchParams.get("returnTo")) : Effect.void
      )
      const targets = [other, "javascript:1"]
      return [
        yield* Effect.forEach(targets, (target) => outcome(Navigation.navigate(`/login?returnTo=${target}`))),
        yield* Effect.forEach(targets, (target) => outcome(Navigation.href(target)))
      ]
    }, app.otherOrigin)
    expect(results).toEqual(Array(2).fill(["ExternalUrl", "InvalidUrl"]))
  })

  everywhere("outside the app leave the entries alone in memory", { when: current.name === "memory" }, async (app) => {
    const result = await app.run(function* ({ Navigation, logCommits, outcome }, other) {
      yield* logCommits
      return yield* outcome(Navigation.navigate(other, { external: true }))
    }, `${app.otherOrigin}/x`)
    expect(result).toBe(`${app.otherOrigin}/x`)
    expect(await app.log()).toEqual([])
    expect(await app.stack()).toBe("[/]")
  })

  inBrowsers("outside the app load when a redirect says external", async (app) => {
    await app.run(function* ({ Navigation }, other) {
      yield* Navigation.beforeNavigation(({ to }) =>
        to.sameDocument ? Navigation.redirect(other, { external: true }) : Navigation.CurrentEntry
      )
    }, `${app.otherOrigin}/sign-in`)
    await app.html(`<a id="in" href="?private">in</a>`)
    await app.tab.click("#in")
    await app.arriveAt(`${app.otherOrigin}/sign-in`)
    expect(await app.page(() => document.body.textContent)).toBe("Another site")
  })

  inBrowsers(
    "keep path and query under a <base> elsewhere",
    { head: `<base href="/assets/">`, url: "/shop/item?q=1" },
    async (app) => {
      const base = await app.run(function* ({ Navigation }) {
        yield* Navigation.navigate("#a")
        yield* Navigation.updateCurrentEntry({ state: 1 })
        return (yield* Navigation.Navigation).base
      })
      await app.click("#b")
      await app.click("/next")
      expect(base).toBe("/")
      expect(await app.stack()).toBe("/shop/item?q=1 /shop/item?q=1#a /shop/item?q=1#b [/next]")
    }
  )

  inBrowsers(
    "take the base from a <base> that the page lies under",
    { head: `<base href="/shop/index.html">`, url: "/shop/item", when: !current.hash },
    async (app) => {
      const seen = await app.run(function* ({ Navigation }) {
        return [(yield* Navigation.Navigation).base, yield* Navigation.CurrentPath, yield* Navigation.href("/cart?x")]
      })
      expect(seen).toEqual(["/shop", "/item", "/shop/cart?x"])
    }
  )

  inBrowsers(
    "take the base from a <base> that the page spells in another way",
    { head: `<base href="/~me/">`, url: "/%7eme/item", when: !current.hash },
    async (app) => {
      const seen = await app.run(function* ({ Navigation }) {
        return [(yield* Navigation.Navigation).base, yield* Navigation.CurrentPath]
      })
      expect(seen).toEqual(["/~me", "/item"])
    }
  )
})
