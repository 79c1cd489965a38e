import { mkdtemp, rm, writeFile } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { waitFor } from "@effect-navigation/browsers"
import { describe, expect, onTestFinished } from "@effect/vitest"
import { suite } from "../../src/contract.ts"
import { bundle, pageHtml } from "../../src/site.ts"

const { inBrowsers } = suite()

// These tests load addresses that the harness would not write, so they compare the address bar themselves.
const run = (app, step, arg?) => app.tab.evaluate(`contract.runner.run(${step}, ${JSON.stringify(arg)})`)
const load = async (app, address) => {
  await app.tab.goto(address)
  await app.touch()
  await app.openLayer()
}
const where = (app) =>
  run(app, function* ({ Navigation }) {
    yield* Navigation.idle
    return { path: yield* Navigation.CurrentPath, address: location.href }
  })
const reaches = (app, path, address) =>
  waitFor(
    () => where(app),
    (seen) => seen.path === path && seen.address === address,
    `${path} at ${address}`
  )
const navigate = function* ({ Navigation, outcome }, path) {
  return yield* outcome(Navigation.navigate(path, { state: path }))
}
const hrefs = function* ({ Effect, Navigation }, paths) {
  return yield* Effect.forEach(paths, (path) =>
    Effect.catch(Navigation.href(path), (error) => Effect.succeed(error.reason._tag))
  )
}

describe("the Hash layer", () => {
  inBrowsers("gives the app ordinary URLs, and links a fragment", { url: "/inbox/1?tab=2#top" }, async (app) => {
    expect((await app.check()).current).toBe(`${app.origin}/inbox/1?tab=2#top`)
    const paths = ["/a b?q=é#x", "?tab=3", "#end", "2", `${app.origin}/b`, app.otherOrigin, "javascript:0"]
    expect(await app.run(hrefs, paths)).toEqual([
      "#/a%20b?q=%C3%A9#x",
      "#/inbox/1?tab=3",
      "#/inbox/1?tab=2#end",
      "#/inbox/2",
      "#/b",
      "ExternalUrl",
      "InvalidUrl"
    ])
  })

  inBrowsers(
    "links name the document where a <base> would mislead",
    { head: `<base href="/assets/">` },
    async (app) => {
      expect(await app.run(hrefs, ["/a"])).toEqual([`${app.origin}/index.html#/a`])
      await app.click("/a")
      expect(await app.stack()).toBe("/ [/a]")
    }
  )

  inBrowsers("reads no fragment as the root, and keeps the page's own query", { layer: false }, async (app) => {
    const page = `${app.origin}/shop/page.html?utm=a%20b`
    await load(app, page)
    await run(app, function* ({ Navigation }) {
      yield* Navigation.start
    })
    expect(await where(app)).toEqual({ path: "/", address: page })
    await run(app, navigate, "/a?q=1")
    expect(await where(app)).toEqual({ path: "/a?q=1", address: `${page}#/a?q=1` })
    await app.html(`<form action="#/find"><input name="q" value="x"><button id="go">go</button></form>`)
    await app.tab.click("#go")
    await reaches(app, "/find?q=x", `${page}#/find?q=x`)
    await app.page(() => history.go(-2))
    await reaches(app, "/", page)
  })

  inBrowsers("reads a plain #section as a section of the root", { layer: false }, async (app) => {
    const page = `${app.origin}/page.html`
    await load(app, `${page}#section`)
    expect(await where(app)).toEqual({ path: "/#section", address: `${page}#section` })
    await run(app, navigate, "/a")
    await app.html(`<a id="link" href="#other">other</a>`)
    await app.tab.click("#link")
    await reaches(app, "/a#other", `${page}#/a#other`)
    await app.page(() => history.go(-2))
    await reaches(app, "/#section", `${page}#section`)
  })

  inBrowsers("keeps a hostile fragment on the origin", { layer: false }, async (app) => {
    const page = `${app.origin}/page.html`
    const { host } = new URL(app.otherOrigin)
    const seen = function* ({ Navigation }) {
      yield* Navigation.idle
      const { url } = yield* Navigation.CurrentEntry
      const path = yield* Navigation.CurrentPath
      const again = yield* Navigation.navigate(path)
      const link = new URL(yield* Navigation.href(path), location.href)
      return [url.origin, again.url.href === url.href, link.href.split("#")[0], location.href.split("#")[0]]
    }
    await load(app, `${page}#//${host}/x`)
    expect((await where(app)).path).toBe(`/.//${host}/x`)
    expect(await run(app, seen)).toEqual([app.origin, true, page, page])
    const fragments = [
      `/\\${host}`,
      `/.//${host}`,
      `/../..//${host}`,
      `@${host}`,
      app.otherOrigin,
      "javascript:0",
      "/%"
    ]
    for (const fragment of fragments) {
      await app.page((_, fragment) => void (location.hash = fragment), fragment)
      expect(await run(app, seen), fragment).toEqual([app.origin, true, page, page])
    }
    expect(await run(app, navigate, `//${host}/x`)).toBe("ExternalUrl")
  })

  inBrowsers("a path typed into the fragment is a push with no state, and a refusal puts it back", async (app) => {
    await app.run(function* ({ Effect, Navigation, logCommits }) {
      yield* Navigation.navigate("/a", { state: "of /a" })
      yield* Navigation.beforeNavigation(({ to }) =>
        to.url.pathname === "/admin" ? Navigation.cancelNavigation : Effect.void
      )
      yield* logCommits
    })
    await app.page(() => void (location.hash = "#/admin"))
    expect(await app.stack()).toBe("/ [/a] /admin")
    await app.tab.goto(app.addressOf("/b"))
    await expect.poll(() => app.stack()).toBe("/ /a [/b]")
    await app.html(`<a id="empty" href="">empty</a>`)
    await app.clickOn("#empty")
    expect(await app.log()).toEqual(["push /b (browser)", "replace /b (link)"])
    await app.page(() => void (location.hash = "#/c"))
    await app.back()
    await app.back()
    await app.page(() => void (location.hash = "#/d"))
    const states = await app.run(function* ({ Navigation }) {
      return (yield* Navigation.Entries).map(({ state }) => state ?? null)
    })
    expect(states).toEqual([null, "of /a", null])
  })

  inBrowsers("no fragment means the root of the base", { layer: false, base: "/app" }, async (app) => {
    await app.page(() => history.replaceState(null, "", location.pathname))
    await app.openLayer()
    await app.run(function* ({ Navigation }) {
      yield* Navigation.navigate("?q=1", { history: "replace" })
    })
    expect(await app.stack()).toBe("[/app/?q=1]")
  })

  inBrowsers("a link to another document meets the guards, then loads it", async (app) => {
    await app.run(function* ({ Effect, Navigation, log, vars }) {
      yield* Navigation.beforeNavigation(({ to }) => {
        log.push(`${to.url.href.replace(location.origin, "")} ${to.sameDocument}`)
        return vars.mayLeave || to.sameDocument ? Effect.void : Navigation.cancelNavigation
      })
    })
    await app.html(
      `<a id="self" href="index.html#/a">self</a> <a id="query" href="index.html?v=2#/b">query</a>
      <a id="other" href="/other.html#/c">other</a>`
    )
    for (const link of ["#self", "#query", "#other"]) await app.clickOn(link)
    expect(await app.log()).toEqual(["/a true", "/index.html?v=2#/b false", "/other.html#/c false"])
    expect(await app.stack()).toBe("/ [/a]")
    await app.page(({ vars }) => void (vars.mayLeave = true))
    await app.tab.click("#other")
    await app.arriveAt(`${app.origin}/other.html#/c`)
    await app.tab.back()
    await app.arriveAt(app.addressOf("/a"))
    await app.loaded()
    expect(await app.stack()).toBe("/ [/a]")
  })

  inBrowsers(
    "works in a file: page, through Back, a refusal and a reload",
    { layer: false, freshTab: true },
    async (app) => {
      const directory = await mkdtemp(join(tmpdir(), "hash é "))
      onTestFinished(() => rm(directory, { recursive: true }))
      await writeFile(join(directory, "app.js"), await bundle({}))
      await writeFile(join(directory, "index.html"), pageHtml(`<script src="app.js"></script>`))
      await writeFile(join(directory, "other.html"), "<!doctype html><h1>Other</h1>")
      const page = pathToFileURL(join(directory, "index.html")).href

      await load(app, `${page}#/start`)
      expect(await run(app, navigate, "/a?q=1#x")).toBe("/a?q=1#x")
      expect(await run(app, hrefs, ["/b"])).toEqual(["#/b"])
      await app.html(`<a id="link" href="#/b">b</a>`)
      await app.tab.click("#link")
      await reaches(app, "/b", `${page}#/b`)
      await app.tab.back()
      await reaches(app, "/a?q=1#x", `${page}#/a?q=1#x`)

      await app.tab.reload()
      await app.touch()
      await app.openLayer()
      const entries = await run(app, function* ({ Effect, Navigation, note, pathOf }) {
        yield* Navigation.beforeNavigation(({ to }) =>
          to.sameDocument ? Effect.andThen(note("refused"), Navigation.cancelNavigation) : Effect.void
        )
        return [(yield* Navigation.CurrentEntry).state, (yield* Navigation.Entries).map(pathOf)]
      })
      expect(entries).toEqual(["/a?q=1#x", ["/start", "/a?q=1#x", "/b"]])
      await app.tab.back()
      await waitFor(() => app.page(({ log }) => log.length))
      await reaches(app, "/a?q=1#x", `${page}#/a?q=1#x`)
      expect(await app.errors()).toEqual([])

      await app.html(`<a id="link" href="other.html">other</a>`)
      await app.tab.click("#link")
      await app.arriveAt(page.replace("index.html", "other.html"))
    }
  )

  inBrowsers("reads entries from before other code took the page's query away", { layer: false }, async (app) => {
    await load(app, `${app.origin}/index.html?utm=x#/`)
    await run(app, navigate, "/a")
    await app.page(() => history.replaceState(null, "", location.pathname + location.hash))
    await app.tab.reload()
    await app.touch()
    await app.openLayer()
    await app.tab.back()
    await reaches(app, "/", `${app.origin}/index.html?utm=x#/`)
  })

  inBrowsers("asks once about a link to a path outside the base", { base: "/app", url: "/app/a" }, async (app) => {
    await app.run(function* ({ Navigation, note }) {
      yield* Navigation.beforeNavigation(({ to }) => note(to.url.pathname))
    })
    await app.html(`<a id="out" href="#/other">other</a>`)
    await app.tab.click("#out")
    await reaches(app, `${app.origin}/other`, app.addressOf("/other"))
    expect(await app.log()).toEqual(["/other"])
  })
})

inBrowsers("works in a srcdoc frame, with paths, relative URLs and links", { layer: false }, async (app) => {
  const script = await app.page(() => document.querySelector("script").src)
  await app.page(
    (_, srcdoc) => {
      document.body.append(Object.assign(document.createElement("iframe"), { srcdoc }))
    },
    pageHtml(`<a href="?tab=2">tab</a><a href="#/c">c</a><script src="${script}"></script>`)
  )
  await waitFor(() => app.page(() => !!frames[0].contract && frames[0].document.readyState === "complete"))
  const seen = await app.page(async () => {
    const { contract, document, location } = frames[0]
    await contract.open({}, true)
    return contract.runner.run(function* ({ Effect, Navigation }) {
      const click = (link) => Effect.sync(() => link.click())
      const moves = [Navigation.navigate("/a/1"), Navigation.navigate("b"), ...[...document.links].map(click)]
      const seen = []
      for (const move of [...moves, Navigation.back()]) {
        yield* move
        yield* Navigation.idle
        seen.push([yield* Navigation.CurrentPath, location.hash])
      }
      return seen
    })
  })
  expect(seen).toEqual(["/a/1", "/a/b", "/a/b?tab=2", "/c", "/a/b?tab=2"].map((path) => [path, `#${path}`]))
})
