import { describe, expect, it } from "@effect/vitest"
import { Cause, Deferred, Effect, Exit, Fiber, Logger, Schema } from "effect"
import * as Navigation from "effect-navigation"
import * as SearchParams from "effect-navigation/SearchParams"
import * as Server from "effect-navigation/Server"

const showPath = Effect.map(Navigation.CurrentPath, (path) => new Response(path))

/** A guard from a table of pathnames. */
const guard = (rules) => Navigation.beforeNavigation(({ to }) => rules[to.url.pathname] ?? Effect.void)

const handle = (path, { method = "GET", page = showPath, ...options } = {}) =>
  Server.handleWeb(new Request(`https://app.test${path}`, { method }), page, options)

/** The status, with the Location or else the body. */
const ask = async (path, options?) => {
  const response = await Effect.runPromise(handle(path, options))
  return [response.status, response.headers.get("location") ?? (await response.text())]
}

const faultOf = async (path, options?) => {
  const exit = await Effect.runPromiseExit(handle(path, options))
  return Exit.isFailure(exit) ? Cause.squash(exit.cause) : expect.unreachable("the request was answered")
}

describe("an allowed request", () => {
  it("runs guards, handlers and the page in order, then closes the setup's scope", async () => {
    const log = []
    const note = (text) => Effect.sync(() => log.push(text))
    const setup = Effect.all([
      Effect.addFinalizer(() => note("closed")),
      Navigation.beforeNavigation(({ trigger, to }) => note(`${trigger} ${to.url.href}`)),
      Navigation.onNavigation(() => Effect.andThen(Effect.yieldNow, note("handled")))
    ])
    const page = Effect.andThen(note("page"), showPath)
    expect(await ask("/a%2Fb?q=%zz", { setup, page })).toEqual([200, "/a%2Fb?q=%zz"])
    expect(log).toEqual(["start https://app.test/a%2Fb?q=%zz", "handled", "page", "closed"])
  })

  it.effect("leaves the page's resources to the caller's scope", () =>
    Effect.gen(function* () {
      let isOpen = true
      const close = Effect.addFinalizer(() => Effect.sync(() => (isOpen = false)))
      yield* Effect.scoped(
        Effect.map(handle("/", { page: Effect.andThen(close, showPath) }), () => expect(isOpen).toBe(true))
      )
      expect(isOpen).toBe(false)
    })
  )

  it("is answered only after its handlers' finalizers have ended", async () => {
    const log = []
    const cleanUp = Effect.andThen(
      Effect.sleep(1),
      Effect.sync(() => log.push("cleaned"))
    )
    const setup = Navigation.onNavigation(() =>
      Effect.ensuring(Effect.andThen(Navigation.navigate("/b"), Effect.never), cleanUp)
    )
    expect([await ask("/a", { setup }), log]).toEqual([[302, "/b"], ["cleaned"]])
  })

  it.effect("interrupts its guard when it is interrupted", () =>
    Effect.gen(function* () {
      const [entered, stopped] = [yield* Deferred.make(), yield* Deferred.make()]
      const slow = Effect.andThen(Deferred.succeed(entered, true), Effect.never)
      const setup = guard({ "/": Effect.onInterrupt(slow, () => Deferred.succeed(stopped, true)) })
      const fiber = yield* Effect.forkChild(handle("/", { setup }))
      yield* Deferred.await(entered)
      yield* Fiber.interrupt(fiber)
      expect(yield* Deferred.isDone(stopped)).toBe(true)
    })
  )

  it.effect("leaves a Navigation around it alone", () =>
    Effect.gen(function* () {
      const response = yield* handle("/inner")
      expect(yield* Effect.promise(() => response.text())).toBe("/inner")
      expect(yield* Navigation.CurrentPath).toBe("/outer")
    }).pipe(Effect.provide(Navigation.initialMemory({ url: "/outer" })))
  )
})

describe("a redirect", () => {
  const to = (url, options?) => ({ setup: guard({ "/a": Navigation.redirect(url, options) }) })

  it("names the end of a chain, and runs neither handlers nor the page", async () => {
    const ran = []
    const setup = Effect.all([
      guard({ "/a": Navigation.redirect("/b"), "/b": Navigation.redirect("/c?x=1#top") }),
      Navigation.onNavigation(() => Effect.sync(() => ran.push("handler")))
    ])
    expect(await ask("/a", { setup, page: Effect.sync(() => ran.push("page")) })).toEqual([302, "/c?x=1#top"])
    expect(ran).toEqual([])
  })

  it.each([
    ["GET", 302],
    ["HEAD", 302],
    ["POST", 303],
    ["PUT", 303],
    ["DELETE", 303]
  ])("of a %s has status %i", async (method, status) => {
    expect(await ask("/a", { ...to("/b"), method })).toEqual([status, "/b"])
  })

  it("takes the status that the app picks", async () => {
    const redirectStatus = ({ info }) => (info === "moved" ? 308 : undefined)
    expect(await ask("/a", { ...to("/b", { info: "moved" }), redirectStatus })).toEqual([308, "/b"])
    expect(await ask("/a", { ...to("/b"), redirectStatus })).toEqual([302, "/b"])
  })

  it.each([
    ["/b\r\nSet-Cookie: a=1", "/bSet-Cookie:%20a=1"],
    ["/b?q=\r\nX: 1#\nY", "/b?q=X:%201#Y"],
    ["/b%0d%0aX", "/b%0d%0aX"],
    ["/é\u2028\0?\x7f日", "/%C3%A9%E2%80%A8%00?%7F%E6%97%A5"],
    ["/.//other.test", "/.//other.test"],
    ["/x/..//other.test", "/.//other.test"],
    ["/./\\other.test", "/.//other.test"],
    ["https://app.test//other.test", "/.//other.test"],
    ["https://app.test///other.test", "/.///other.test"]
  ])("to %j stays in one header and on the origin", async (target, location) => {
    expect(await ask("/a", to(target))).toEqual([302, location])
    expect(new URL(location, "https://app.test/a").origin).toBe("https://app.test")
  })

  it.each(["//other.test", "/\\other.test", "/\n/other.test", "https://other.test", "https://me@app.test/"])(
    "to %j is a 400 that says why",
    async (target) => {
      expect(await ask("/a", to(target))).toEqual([400, expect.stringContaining("outside the app")])
    }
  )

  it("leaves the app with external, though never for a script", async () => {
    const external = { external: true }
    expect(await ask("/a", to("https://id.test/in?x=\r\n1", external))).toEqual([302, "https://id.test/in?x=1"])
    expect(await ask("/a", to("//id.test/in", external))).toEqual([302, "https://id.test/in"])
    expect(await ask("/a", to("https://app.test.id.test/", external))).toEqual([302, "https://app.test.id.test/"])
    expect(await ask("/a", to("javascript:alert(1)", external))).toEqual([400, expect.stringContaining("script")])
  })

  it("renders the page when only the fragment would change", async () => {
    const setup = Navigation.beforeNavigation(({ to }) => (to.url.hash ? Effect.void : Navigation.redirect("#top")))
    expect(await ask("/a", { setup })).toEqual([200, "/a#top"])
  })

  it("fails RedirectLoop after 20 hops, and not before", async () => {
    const until = (last) => ({
      setup: Navigation.beforeNavigation(({ to }) => {
        const hop = Number(to.url.pathname.slice(1))
        return hop < last ? Navigation.redirect(`/${hop + 1}`) : Effect.void
      })
    })
    expect(await ask("/0", until(20))).toEqual([302, "/20"])
    expect(await faultOf("/0", until(21))).toMatchObject({ reason: { _tag: "RedirectLoop" } })
  })
})

describe("a write that is redirected", () => {
  const tidy = (target) => ({
    setup: Navigation.beforeNavigation(({ to }) =>
      to.url.href === new URL(target, to.url).href ? Effect.void : Navigation.redirect(target, { external: true })
    )
  })

  it.each([
    ["/a", "/a?locale=fr", 307],
    ["/a?utm=1&x=2", "/a?x=2", 307],
    ["/a?y=1&x=2", "/a?x=2&y=1", 307],
    ["/a?x=1", "/a#top", 307],
    ["/a/", "/a", 307],
    ["/caf%c3%a9", "/caf%C3%A9", 307],
    ["/a?x=1", "/login?x=1", 303],
    ["/a/b", "/a%2Fb", 303],
    ["/a", "https://id.test/a?x", 303]
  ])("from %s to %s has status %i, and a read 302", async (path, target, status) => {
    for (const method of ["POST", "PUT", "PATCH", "DELETE"])
      expect(await ask(path, { ...tidy(target), method })).toEqual([status, target])
    for (const method of ["GET", "HEAD"]) expect(await ask(path, { ...tidy(target), method })).toEqual([302, target])
  })

  it("is sent again only if the page has not acted on it", async () => {
    const move = Navigation.navigate("?x=1")
    expect(await ask("/a", { method: "POST", setup: move })).toEqual([307, "/a?x=1"])
    expect(await ask("/a", { method: "POST", setup: Navigation.onNavigation(() => move) })).toEqual([307, "/a?x=1"])
    expect(await ask("/a", { method: "POST", page: move })).toEqual([303, "/a?x=1"])
  })

  it("takes the status that the app picks", async () => {
    expect(await ask("/a", { ...tidy("/a?x"), method: "POST", redirectStatus: () => 303 })).toEqual([303, "/a?x"])
  })
})

describe("a move that loads a document", () => {
  const document = { document: true }
  const reloads = Navigation.beforeNavigation(({ to }) =>
    to.sameDocument ? Navigation.redirect(to.url, document) : Effect.void
  )

  it("is a redirect, from a guard, a handler or the page", async () => {
    const move = Navigation.navigate("/auth/login", document)
    for (const options of [
      { setup: guard({ "/app/a": Navigation.redirect("/auth/login", document) }) },
      { setup: guard({ "/app/a": move }) },
      { setup: Navigation.onNavigation(() => move) },
      { page: move }
    ]) {
      expect(await ask("/app/a", { ...options, base: "/app" })).toEqual([302, "/app/auth/login"])
    }
  })

  it("meets the guards", async () => {
    const setup = guard({ "/a": Navigation.redirect("/b", document), "/b": Navigation.cancelNavigation })
    expect(await ask("/a", { setup })).toEqual([403, ""])
  })

  it("at the request's own URL turns a write into a GET, and that GET gets the page", async () => {
    const thenShow = (move) => ({ page: Effect.andThen(move, showPath) })
    const navigates = Navigation.beforeNavigation(({ to }) =>
      to.sameDocument ? Navigation.navigate(to.url, document) : Effect.void
    )
    for (const options of [
      { setup: reloads },
      { setup: navigates },
      { setup: Navigation.onNavigation(() => Navigation.navigate("/a?x", document)) },
      thenShow(Navigation.navigate("/a?x", document))
    ]) {
      expect(await ask("/a?x", { ...options, method: "POST" })).toEqual([303, "/a?x"])
      expect(await ask("/a?x", options)).toEqual([200, "/a?x"])
    }
  })
})

describe("a cache", () => {
  const ruleOf = async (verdict, options?) =>
    (await Effect.runPromise(handle("/a", { setup: guard({ "/a": verdict }), ...options }))).headers.get(
      "cache-control"
    )
  const answer = (response) => ({ onCancel: Effect.succeed(response) })
  const [cancel, redirect] = [Navigation.cancelNavigation, Navigation.redirect("/b")]

  it("may not keep a verdict", async () => {
    const rules = await Promise.all([
      ...[302, 303, 307].map((status) => ruleOf(redirect, { redirectStatus: () => status })),
      ruleOf(redirect, { method: "HEAD" }),
      ruleOf(Effect.void, { page: Navigation.navigate("/b") }),
      ruleOf(Navigation.redirect("//other.test")),
      ruleOf(cancel),
      ruleOf(cancel, { onCancel: 404 }),
      ruleOf(cancel, answer(new Response("Sign in"))),
      ruleOf(cancel, answer(Response.redirect("https://id.test/")))
    ])
    expect(rules).toEqual(Array(10).fill("private, no-store"))
  })

  it("is left to the app for a page, a permanent redirect, and a refusal that has a rule", async () => {
    expect(await ruleOf(Effect.void)).toBe(null)
    for (const status of [301, 308]) expect(await ruleOf(redirect, { redirectStatus: () => status })).toBe(null)
    expect(await ruleOf(cancel, answer(new Response("", { headers: { "Cache-Control": "max-age=5" } })))).toBe(
      "max-age=5"
    )
    expect(await ruleOf(cancel, answer(new Response("", { headers: { Expires: "0" } })))).toBe(null)
  })

  it("rule costs a refusal none of its own headers", async () => {
    const headers = [
      ["set-cookie", "a=1"],
      ["set-cookie", "b=2"]
    ]
    const options = { setup: guard({ "/a": cancel }), ...answer(new Response("No", { status: 401, headers })) }
    const response = await Effect.runPromise(handle("/a", options))
    expect([response.status, response.headers.getSetCookie(), await response.text()]).toEqual([
      401,
      ["a=1", "b=2"],
      "No"
    ])
  })
})

describe("a base", () => {
  it("in another spelling is the base, and meets the same guards", async () => {
    const byPath = Navigation.beforeNavigation(({ to }) =>
      Effect.flatMap(Navigation.pathOf(to.url), (path) =>
        path === "/admin" ? Navigation.cancelNavigation : Effect.void
      )
    )
    const byUrl = guard({ "/caf%C3%A9/admin": Navigation.cancelNavigation })
    for (const spelling of ["/café", "/caf%c3%a9", "/%63af%C3%a9"]) {
      expect(await ask(spelling, { base: "/café" })).toEqual([200, "/"])
      expect(await ask(`${spelling}//%7e/?%7e`, { base: "/café" })).toEqual([200, "/.//%7e/?%7e"])
      for (const setup of [byPath, byUrl])
        expect(await ask(`${spelling}/admin`, { base: "/café", setup })).toEqual([403, ""])
    }
  })

  it("is cut from the app's path and kept in a Location", async () => {
    const setup = guard({
      "/app/a": Navigation.redirect("/b"),
      "/app/out": Navigation.redirect("https://app.test/help", { external: true })
    })
    const options = { base: "/app/", setup }
    expect(await ask("/app", options)).toEqual([200, "/"])
    expect(await ask("/app/app/x", options)).toEqual([200, "/app/x"])
    expect(await ask("/app/a", options)).toEqual([302, "/app/b"])
    expect(await ask("/app/out", options)).toEqual([302, "/help"])
  })

  it.each(["/", "/a", "/apple", "/app/../a", "//app"])("gives %s a 404 before any setup", async (path) => {
    expect(await ask(path, { base: "/app", setup: Effect.die("ran") })).toEqual([404, "The path is outside the app."])
  })
})

describe("a refusal", () => {
  const setup = guard({ "/a": Navigation.cancelNavigation })

  it("is a 403, or the status or response that the app chooses", async () => {
    expect(await ask("/a", { setup })).toEqual([403, ""])
    expect(await ask("/a", { setup, onCancel: 404 })).toEqual([404, ""])
    const onCancel = Effect.map(Navigation.CurrentPath, (path) => new Response(`No ${path}`, { status: 401 }))
    expect(await ask("/a", { setup, onCancel })).toEqual([401, "No /a"])
  })

  it("gives its cause to onCancel", async () => {
    const onCancel = ({ cause }) => (typeof cause === "number" ? cause : Effect.succeed(new Response(String(cause))))
    const rules = {
      "/a": Navigation.cancelNavigation,
      "/gone": Navigation.refuse(410),
      "/why": Navigation.refuse("Members only"),
      "/redirects": Navigation.redirect("/gone"),
      "/navigates": Navigation.navigate("/gone")
    }
    const answers = await Promise.all(Object.keys(rules).map((path) => ask(path, { setup: guard(rules), onCancel })))
    expect(answers).toEqual([
      [200, "undefined"],
      [410, ""],
      [200, "Members only"],
      [410, ""],
      [410, ""]
    ])
    expect(await ask("/why", { setup: guard(rules) })).toEqual([403, ""])
  })

  it("by a guard that dies is that defect, and the page does not run", async () => {
    const page = Effect.die("rendered")
    expect(await faultOf("/a", { setup: guard({ "/a": Effect.die("broken") }), page })).toBe("broken")
  })

  it("does not follow from a handler that dies, which is logged", async () => {
    const logged = []
    const setup = Navigation.onNavigation(() => Effect.die("broken"))
    const logger = Logger.layer([Logger.make(({ cause }) => logged.push(Cause.squash(cause)))])
    expect((await Effect.runPromise(Effect.provide(handle("/a", { setup }), logger))).status).toBe(200)
    expect(logged).toEqual(["broken"])
  })

  it("is not made of the setup's or the page's own errors", async () => {
    expect(await faultOf("/", { setup: Effect.fail("setup") })).toBe("setup")
    expect(await faultOf("/", { page: Effect.fail("page") })).toBe("page")
  })
})

describe("a call of navigate", () => {
  const slowly = Navigation.beforeNavigation(() => Effect.promise(async () => {}))
  const places = {
    setup: (move) => ({ setup: move }),
    guard: (move) => ({ setup: Effect.andThen(slowly, guard({ "/a": move })) }),
    handler: (move) => ({ setup: Effect.all([slowly, Navigation.onNavigation(() => move)]) }),
    page: (move) => ({ page: Effect.andThen(move, Effect.die("went on")) })
  }

  it.each(Object.keys(places))("in the %s is a redirect, which no blocker holds", async (place) => {
    for (const [move, location] of [
      [Navigation.navigate("/b"), "/b"],
      [Navigation.back({ fallback: "/b" }), "/b"],
      [SearchParams.make({ q: Schema.String }).set({ q: "x" }, { history: "push" }), "/a?q=x"],
      [Navigation.navigate("https://id.test/", { external: true }), "https://id.test/"]
    ]) {
      const { setup = Effect.void, page } = places[place](move)
      const blocked = Effect.andThen(Navigation.useBlockNavigation(), setup)
      expect(await ask("/a", { setup: blocked, page })).toEqual([302, location])
    }
  })

  it("stops the page there, unless it is uninterruptible, and then does not hang it", async () => {
    let wentOn = false
    const page = Effect.map(Effect.ignore(Navigation.navigate("/b")), () => (wentOn = true))
    expect([await ask("/a", { page }), wentOn]).toEqual([[302, "/b"], false])
    expect(await ask("/a", { page: Effect.uninterruptible(page) })).toEqual([302, "/b"])
  })

  it("meets the guards", async () => {
    const setup = guard({ "/b": Navigation.redirect("/c") })
    expect(await ask("/a", { setup, page: Navigation.navigate("/b") })).toEqual([302, "/c"])
  })

  it("meets guards that the page itself registers", async () => {
    const page = (rule) =>
      Effect.scoped(
        Effect.andThen(guard({ "/b": rule }), Effect.andThen(Effect.ignore(Navigation.navigate("/b")), showPath))
      )
    expect(await ask("/a", { page: page(Navigation.cancelNavigation) })).toEqual([200, "/a"])
    expect(await ask("/a", { page: page(Navigation.redirect("/c")) })).toEqual([302, "/c"])
    expect(await ask("/a", { page: page(guard({})) })).toEqual([302, "/b"])
  })

  it("in a guard does not let the request in when that move is refused too", async () => {
    const setup = guard({ "/a": Navigation.navigate("/b"), "/b": Navigation.cancelNavigation })
    expect(await ask("/a", { setup })).toEqual([403, ""])
  })

  it("fails RedirectLoop when hooks do it without end", async () => {
    const loop = { reason: { _tag: "RedirectLoop" } }
    expect(await faultOf("/a", { setup: Navigation.beforeNavigation(() => Navigation.navigate("/b")) })).toMatchObject(
      loop
    )
    expect(await faultOf("/a", { setup: Navigation.onNavigation(() => Navigation.reload()) })).toMatchObject(loop)
    const afterPause = Effect.andThen(Effect.sleep(1), Navigation.reload())
    expect(await faultOf("/a", { setup: Navigation.onNavigation(() => afterPause) })).toMatchObject(loop)
  })

  it("in the page may stay on the URL any number of times", async () => {
    const page = Effect.andThen(Effect.replicateEffect(Navigation.reload(), 30), showPath)
    expect(await ask("/a", { page })).toEqual([200, "/a"])
  })

  it("to the request's own URL is a redirect only after a write", async () => {
    const page = Effect.andThen(Navigation.navigate("/a"), showPath)
    expect(await ask("/a", { page })).toEqual([200, "/a"])
    expect(await ask("/a", { page, method: "POST" })).toEqual([303, "/a"])
  })
})

describe("the request's URL", () => {
  it("keeps a leading // as a path", async () => {
    const page = Effect.map(Navigation.CurrentEntry, ({ url }) => new Response(url.href))
    expect(await ask("//other.test/a", { page })).toEqual([200, "https://app.test//other.test/a"])
    const setup = Navigation.beforeNavigation(({ to }) => (to.url.search ? Effect.void : Navigation.redirect("?x")))
    expect(await ask("//other.test/a", { setup })).toEqual([302, "/.//other.test/a?x"])
  })

  it("is a 400 in plain text when it is malformed or too long", async () => {
    const response = await Effect.runPromise(handle("/100%"))
    expect([response.status, response.headers.get("content-type")]).toEqual([400, "text/plain; charset=utf-8"])
    expect(await ask(`/${"a".repeat(1_000_000)}`)).toEqual([400, expect.stringContaining("1,000,000")])
  })
})

it.each([
  ["origin", { origin: "app.test" }],
  ["origin", { origin: "file:///app" }],
  ["base", { base: "//other.test" }],
  ["base", { base: "app" }],
  ["onCancel", { onCancel: 42 }],
  ["onCancel", { onCancel: () => new Response(), setup: guard({ "/": Navigation.cancelNavigation }) }],
  ["redirectStatus", { redirectStatus: () => 200, page: Navigation.navigate("/b") }]
])("a bad %s is a defect that names it", async (name, options) => {
  expect(String(await faultOf("/", options))).toContain(`the option "${name}"`)
})
