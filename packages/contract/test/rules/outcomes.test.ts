import { describe, expect } from "@effect/vitest"
import { current, suite } from "../../src/contract.ts"

const { everywhere, inBrowsers } = suite()

function* logOutcomes({ Effect, Navigation, Stream, note }) {
  const log = Stream.runForEach(Navigation.outcomes, ({ _tag, move, redirects, error }) =>
    note(
      [
        _tag,
        move.trigger,
        ...[...redirects, move.to].map(({ url }) => url.pathname),
        error?.reason._tag,
        error?.reason.cause
      ]
        .filter((part) => part !== undefined)
        .join(" ")
    )
  )
  yield* Effect.forkScoped(log, { startImmediately: true })
}

describe("outcomes", () => {
  everywhere("tell how each move ended, with the redirects and the cause", async (app) => {
    app.site?.routes.set("/file", (_, response) => response.writeHead(204).end())
    await app.run(logOutcomes)
    await app.run(function* ({ Effect, Navigation }) {
      const verdicts = {
        "/": Navigation.refuse("no way back"),
        "/old": Navigation.redirect("/older"),
        "/older": Navigation.redirect("/new"),
        "/slow": Effect.never,
        "/broken": Effect.die("planned"),
        "/export": Navigation.redirect("/file", { document: true })
      }
      yield* Navigation.beforeNavigation(({ to }) => verdicts[to.url.pathname] ?? Effect.void)
      // A commit is told without waiting for this.
      yield* Navigation.onNavigation(() => Effect.never)
    })
    await app.click("/slow")
    await app.click("/old")
    await app.back()
    await app.click("/broken")
    await app.click("/export")
    expect(await app.log()).toEqual([
      "Refused link /slow Superseded",
      "Committed link /old /older /new",
      "Refused browser / Cancelled no way back",
      "Refused link /broken Cancelled planned",
      "Left link /export /file"
    ])
    expect(await app.errors()).toEqual([expect.stringContaining("planned")])
  })
})

describe("a document move", () => {
  const login = (app) => {
    app.site.routes.set("/auth/login", (_, response) =>
      response.writeHead(200, { "content-type": "text/html" }).end("<link rel=icon href=data:,><h1>Sign in</h1>")
    )
    return async () => {
      await app.arriveAt(`${app.origin}/auth/login`)
      expect(await app.tab.evaluate(`document.querySelector("h1")?.textContent`)).toBe("Sign in")
    }
  }
  function* guard({ Effect, Navigation }, path) {
    yield* Navigation.beforeNavigation(({ to }) =>
      to.url.pathname === path ? Navigation.redirect("/auth/login", { document: true }) : Effect.void
    )
  }

  inBrowsers("loads it from Back in that entry's place, so Back is not trapped", { freshTab: true }, async (app) => {
    const arrive = login(app)
    for (const path of ["/private", "/a"]) await app.click(path)
    await app.boot(guard, "/private")
    await app.tab.back()
    await arrive()
    await app.tab.back()
    await app.arriveAt(app.addressOf("/"))
    app.knowsPartOfStack = true
    await app.loaded()
    await expect.poll(() => app.stack()).toMatch(/^\[\/\]/)
    await app.click("/b")
    expect(await app.stack()).toBe("/ [/b]")
  })

  inBrowsers("from Back, whose page never comes, ends with the browser put back", { freshTab: true }, async (app) => {
    app.site.routes.set("/auth/login", (_, response) => response.writeHead(204).end())
    await app.click("/a")
    await app.run(guard, "/")
    await app.run(logOutcomes)
    // The library's wait for the page ends when the test says so.
    await app.page(({ vars }) => {
      const real = setTimeout
      window.setTimeout = (task, millis) => (millis === 10_000 ? ((vars.giveUp = task), 0) : real(task, millis))
    })
    await app.tab.back()
    await expect.poll(() => app.log()).toEqual(["Left browser / /auth/login"])
    await app.page(({ vars }) => fetch("/auth/login").then(vars.giveUp))
    // The browser traverses in a later task, and no move is pending for which to wait.
    await expect.poll(() => app.page(() => location.href)).toBe(app.addressOf("/a"))
    expect(await app.stack()).toBe("/ [/a]")
  })

  inBrowsers("loads it from start, in place of the entry", { freshTab: true }, async (app) => {
    const arrive = login(app)
    await app.run(guard, "/")
    const length = await app.page(() => history.length)
    await app.peek(function* ({ Effect, Navigation }) {
      yield* Effect.forkScoped(Effect.delay(Navigation.start, 50))
    })
    await arrive()
    expect(await app.tab.evaluate("history.length")).toBe(length)
  })

  inBrowsers("loads it from a link, by a blocker's redirect", { freshTab: true }, async (app) => {
    const arrive = login(app)
    await app.run(function* ({ Effect, Navigation }) {
      const blocker = yield* Navigation.useBlockNavigation()
      yield* Effect.forkScoped(blocker.whenBlocked(({ redirect }) => redirect("/auth/login", { document: true })))
    })
    await app.html(`<a id="go" href="${app.addressOf("/a")}">go</a>`)
    await app.tab.click("#go")
    await arrive()
  })

  everywhere("still needs external for a URL outside the app", async (app) => {
    const result = await app.run(function* ({ Navigation, outcome }, origin) {
      return yield* outcome(Navigation.navigate(`${origin}/x`, { document: true }))
    }, app.otherOrigin)
    expect(result).toBe("ExternalUrl")
  })

  everywhere("is one that left, in memory", { when: !current.engine }, async (app) => {
    const result = await app.run(function* ({ Navigation, logCommits, outcome }) {
      yield* logCommits
      return yield* outcome(Navigation.navigate("/auth/login", { document: true }))
    })
    expect([result, await app.stack(), await app.log()]).toEqual([`${app.origin}/auth/login`, "[/]", []])
  })
})
