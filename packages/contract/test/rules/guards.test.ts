import { describe, expect } from "@effect/vitest"
import { current, suite } from "../../src/contract.ts"

const { everywhere, inBrowsers } = suite()

/** Guards every move with `vars.verdict`, which a test changes as it goes. */
const switchableGuard = function* ({ Effect, Navigation, logCommits, vars, visit }, { paths, delay }) {
  yield* visit(...paths)
  yield* Navigation.beforeNavigation(() =>
    Effect.andThen(delay ? Effect.sleep(delay) : Effect.void, vars.refuse ? Navigation.cancelNavigation : Effect.void)
  )
  yield* logCommits
  vars.refuse = true
}

const allow = function* ({ Effect, vars }) {
  yield* Effect.sync(() => (vars.refuse = false))
}

describe("guards", () => {
  everywhere("run one at a time in order, and the first to object decides", async (app) => {
    const result = await app.run(function* ({ Effect, Navigation, Option, note, outcome }) {
      yield* Navigation.beforeNavigation(() => Effect.andThen(Effect.sleep(5), note("slow")))
      yield* Navigation.beforeNavigation(() => Effect.succeed(false))
      yield* Navigation.beforeNavigation(() => Effect.succeedNone)
      yield* Navigation.beforeNavigation(() => Effect.succeed(Option.some(note("follow-up"))))
      yield* Navigation.beforeNavigation(() => Effect.succeedSome(Navigation.cancelNavigation))
      yield* Navigation.beforeNavigation(() => note("never"))
      return yield* outcome(Navigation.navigate("/a"))
    })
    expect(result).toBe("Cancelled")
    expect(await app.log()).toEqual(["slow", "follow-up"])
    expect(await app.stack()).toBe("[/]")
  })

  everywhere("and handlers use the services of their registration, and go with their scope", async (app) => {
    await app.run(function* ({ Context, Effect, Navigation, note }) {
      const Name = Context.Service("Name")
      const hooks = Effect.all([
        Navigation.beforeNavigation(() => Name.use(note)),
        Navigation.onNavigation(() => Name.use(note))
      ])
      const inScope = Effect.andThen(
        Effect.provideService(hooks, Name, "registered"),
        Effect.provideService(Navigation.navigate("/a"), Name, "caller")
      )
      yield* Effect.scoped(inScope)
      yield* Navigation.navigate("/b")
    })
    expect(await app.log()).toEqual(["registered", "registered"])
  })

  everywhere("that die stop the move, and the defect goes to the caller or else the logger", async (app) => {
    const results = await app.run(function* ({ Effect, Navigation, outcome, visit }) {
      yield* visit("/a")
      yield* Navigation.beforeNavigation(({ type }) => {
        if (type === "push") throw new Error("thrown")
        return Effect.die(new Error("died"))
      })
      return [yield* outcome(Navigation.navigate("/b")), yield* outcome(Navigation.back())]
    })
    expect(results).toEqual(["Died", "Died"])
    expect(await app.errors()).toEqual([])
    await app.click("/b")
    await app.back()
    expect(await app.errors()).toEqual([expect.stringContaining("thrown"), expect.stringContaining("died")])
    expect(await app.stack()).toBe("/ [/a]")
  })

  everywhere("that die in a move which a handler began, and was interrupted by, reach the logger", async (app) => {
    await app.run(function* ({ Effect, Navigation }) {
      yield* Navigation.beforeNavigation(({ to }) => (to.url.pathname === "/b" ? Effect.die("orphan") : Effect.void))
      yield* Navigation.onNavigation(() => Navigation.navigate("/b"))
      yield* Navigation.navigate("/a")
    })
    expect(await app.errors()).toEqual([expect.stringContaining("orphan")])
  })

  for (const delay of [0, 30]) {
    describe(delay ? "that take their time" : "that answer at once", () => {
      everywhere("refuse links, forms, Back, Forward and history.go with nothing changed", async (app) => {
        await app.run(function* ({ Navigation, visit }) {
          yield* visit("/a", "/b", "/c")
          yield* Navigation.back()
        })
        await app.run(switchableGuard, { paths: [], delay })
        const moves = [
          () => app.click("/x"),
          () => app.click("#x"),
          () => app.submit("/x", { q: "1" }),
          () => app.back(),
          () => app.back(),
          () => app.forward(),
          () => app.go(-2),
          () => app.callHistory("replaceState", "/x")
        ]
        for (const move of moves) {
          await move()
          await app.idle()
          expect(await app.stack()).toBe("/ /a [/b] /c")
        }
        expect(await app.log()).toEqual([])
      })

      everywhere("leave the stack whole when Back is refused, then allowed, then undone", async (app) => {
        await app.run(switchableGuard, { paths: ["/a", "/b", "/c"], delay })
        await app.back()
        await app.idle()
        expect(await app.stack()).toBe("/ /a /b [/c]")
        await app.run(allow)
        await app.back()
        await app.idle()
        expect(await app.stack()).toBe("/ /a [/b] /c")
        await app.forward()
        await app.idle()
        expect(await app.stack()).toBe("/ /a /b [/c]")
        expect(await app.log()).toEqual(["traverse /b (browser)", "traverse /c (browser)"])
      })

      everywhere("put the URL back after a foreign push or a fragment edit, whose entry stays ahead", async (app) => {
        await app.run(switchableGuard, { paths: ["/a"], delay })
        await app.callHistory("pushState", "/x")
        await app.idle()
        expect(await app.stack()).toBe("/ [/a] /x")
        await app.editFragment("x")
        await app.idle()
        expect(await app.stack()).toBe("/ [/a] /a#x")
        await app.forward()
        await app.idle()
        expect(await app.stack()).toBe("/ [/a] /a#x")
        expect(await app.log()).toEqual([])
      })
    })
  }

  inBrowsers(
    "refuse a Back that the browser does not let the page cancel",
    // WebKit's Back skips the entries of a page that has had no gesture.
    { gesture: false, when: current.engine !== "webkit" },
    async (app) => {
      await app.run(switchableGuard, { paths: ["/a", "/b"], delay: 30 })
      await app.back()
      await app.idle()
      expect(await app.stack()).toBe("/ /a [/b]")
    }
  )

  inBrowsers(
    "still hear history.back() after refusing one to the tab's first entry",
    { freshTab: true },
    async (app) => {
      await app.run(switchableGuard, { paths: ["/a"], delay: 0 })
      await app.back()
      await app.run(allow)
      await app.page(() => history.back())
      await expect.poll(() => app.stack()).toBe("[/] /a")
    }
  )

  everywhere("decide before the service reports a move that the browser has made", async (app) => {
    await app.run(function* ({ Navigation, gate, visit }) {
      yield* visit("/a")
      yield* Navigation.beforeNavigation(({ type }) => gate(type))
    })
    const release = function* ({ Navigation, open }, type) {
      yield* open(type)
      yield* Navigation.idle
    }
    await app.back()
    expect(await app.stack()).toBe("/ [/a]")
    await app.run(release, "traverse")
    await app.callHistory("pushState", "/x")
    expect(await app.stack()).toBe("[/] /a")
    await app.run(release, "push")
    expect(await app.stack()).toBe("/ [/x]")
  })
})

describe("redirects", () => {
  const adminToLogin = function* ({ Effect, Navigation, note, pathOf }, options) {
    yield* Navigation.beforeNavigation(({ to }) => note(`guard ${pathOf(to)}`))
    yield* Navigation.beforeNavigation(({ to }) =>
      to.url.pathname === "/admin" ? Navigation.redirectToPath("/login", options ?? undefined) : Effect.void
    )
    yield* Navigation.onNavigation(({ type, destination, redirectedFrom }) =>
      note(`${type} ${pathOf(destination)}${redirectedFrom ? ` from ${pathOf(redirectedFrom)}` : ""}`)
    )
  }

  everywhere("keep a push a push, run the guards again, and show handlers only the final URL", async (app) => {
    await app.run(adminToLogin)
    await app.click("/admin")
    expect(await app.log()).toEqual(["guard /admin", "guard /login", "push /login from /admin"])
    expect(await app.stack()).toBe("/ [/login]")
  })

  everywhere("keep a replace a replace, and replace when they end on the current URL", async (app) => {
    await app.run(adminToLogin)
    await app.run(function* ({ Navigation }) {
      yield* Navigation.navigate("/admin", { history: "replace" })
      yield* Navigation.navigate("/admin")
    })
    expect(await app.stack()).toBe("[/login]")
  })

  everywhere("can set the kind of move, the state and the info", async (app) => {
    await app.run(adminToLogin, { history: "replace", state: "redirect's", info: "why" })
    const seen = await app.run(function* ({ Effect, Navigation, vars }) {
      yield* Navigation.onNavigation(({ info }) => Effect.sync(() => (vars.info = info)))
      return [(yield* Navigation.navigate("/admin", { state: "caller's" })).state, vars.info]
    })
    expect(seen).toEqual(["redirect's", "why"])
    expect(await app.stack()).toBe("[/login]")
  })

  everywhere("of a traversal replace the slot that it lands on, so Back is never trapped", async (app) => {
    await app.run(function* ({ visit }) {
      yield* visit("/admin", "/b")
    })
    const { keys } = await app.check()
    await app.run(adminToLogin, { history: "push" })
    await app.back()
    expect(await app.log()).toEqual(["guard /admin", "guard /login", "traverse /login from /admin"])
    expect(await app.stack()).toBe("/ [/login] /b")
    expect((await app.check()).keys).toEqual(keys)
    await app.back()
    expect(await app.stack()).toBe("[/] /login /b")
  })

  everywhere("of a foreign push rewrite the entry that it added", async (app) => {
    await app.run(adminToLogin)
    await app.callHistory("pushState", "/admin")
    expect(await app.stack()).toBe("/ [/login]")
  })

  everywhere("fail RedirectLoop after 20 hops, with the entries untouched", async (app) => {
    const results = await app.run(function* ({ Effect, Navigation, outcome }) {
      yield* Navigation.beforeNavigation(({ to: { url } }) => {
        const left = Number(url.searchParams.get("left"))
        const next = { "/self": "/self", "/ping": "/pong", "/pong": "/ping", "/grow": `/grow${url.search}?x` }[
          url.pathname
        ]
        return left ? Navigation.redirect(`/count?left=${left - 1}`) : next ? Navigation.redirect(next) : Effect.void
      })
      const paths = ["/self", "/ping", "/grow", "/count?left=21", "/count?left=20"]
      return yield* Effect.forEach(paths, (path) => outcome(Navigation.navigate(path)))
    })
    expect(results).toEqual([...Array(4).fill("RedirectLoop"), "/count?left=0"])
    expect(await app.stack()).toBe("/ [/count?left=0]")
  })
})

describe("handlers", () => {
  everywhere("all start in order, side by side, and one that dies harms no other", async (app) => {
    const result = await app.run(function* ({ Effect, Navigation, gate, note, open, outcome }) {
      yield* Navigation.onNavigation(() => Effect.all([note("first"), gate("last started"), note("first ends")]))
      yield* Navigation.onNavigation(() => Effect.die(new Error("broken handler")))
      yield* Navigation.onNavigation(() => Effect.andThen(note("last"), open("last started")))
      return yield* outcome(Navigation.navigate("/a"))
    })
    expect(result).toBe("/a")
    expect(await app.log()).toEqual(["first", "last", "first ends"])
    expect(await app.errors()).toEqual([expect.stringContaining("broken handler")])
  })
})
