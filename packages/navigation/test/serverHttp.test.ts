import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import { expect, it } from "@effect/vitest"
import { Deferred, Effect, Layer, Semaphore } from "effect"
import * as Navigation from "effect-navigation"
import * as Server from "effect-navigation/Server"
import { HttpEffect, HttpRouter, HttpServer, HttpServerRequest, HttpServerResponse } from "effect/http"
import { createServer } from "node:http"
import { connect } from "node:net"
import { text } from "node:stream/consumers"

const showUrl = Effect.map(Navigation.CurrentEntry, ({ url }) => HttpServerResponse.text(url.href))

const setup = Navigation.beforeNavigation(({ to: { url } }) => {
  if (url.pathname === "/no") return Navigation.cancelNavigation
  if (url.pathname === "/dies") return Effect.die("broken")
  if (url.pathname === "/loop") return Navigation.redirect("/loop")
  return url.searchParams.has("to") ? Navigation.redirect(url.searchParams.get("to")) : Effect.void
})

/** Serves on loopback, and gives the port. */
const serve = Effect.fnUntraced(function* (app) {
  const server = createServer({ requireHostHeader: false })
  const node = NodeHttpServer.layer(() => server, { host: "127.0.0.1", port: 0 })
  yield* Layer.build(Layer.provide(HttpServer.serve(app), node))
  return server.address().port
})

/** Gives a function that sends a request's head as it is written. */
const listen = Effect.fnUntraced(function* (app) {
  const port = yield* serve(app)
  return (line, host = "app.test") =>
    Effect.promise(async () => {
      const socket = connect(port, "127.0.0.1")
      socket.write(`${line} HTTP/1.1\r\n${host === null ? "" : `Host: ${host}\r\n`}Connection: close\r\n\r\n`)
      const [head, body] = (await text(socket)).split("\r\n\r\n")
      expect(head).not.toMatch(/^set-cookie/im)
      return [Number(head.split(" ")[1]), /^location: (.*)$/im.exec(head)?.[1] ?? body]
    })
})

it.live("the verdicts of guards become responses", () =>
  Effect.gen(function* () {
    const send = yield* listen(Server.handleHttp(showUrl, { setup, onCancel: 401 }))
    expect(yield* send("GET /a?b")).toEqual([200, "http://app.test/a?b"])
    expect(yield* send("GET /a?to=/b")).toEqual([302, "/b"])
    expect(yield* send("POST /a?to=/b")).toEqual([303, "/b"])
    expect(yield* send("GET /a?to=/b%0d%0aSet-Cookie:a=1")).toEqual([302, "/bSet-Cookie:a=1"])
    expect(yield* send("GET /a?to=//other.test")).toEqual([400, expect.stringContaining("outside the app")])
    expect((yield* send("GET /no"))[0]).toBe(401)
    expect((yield* send("GET /dies"))[0]).toBe(500)
    expect((yield* send("GET /loop"))[0]).toBe(500)
  })
)

it.live("a client that follows a guard's change of query delivers its body, and keeps no verdict", () =>
  Effect.gen(function* () {
    const setup = Navigation.beforeNavigation(({ to: { url } }) => {
      if (url.pathname !== "/a") return Navigation.refuse(url.pathname)
      return url.search ? Effect.void : Navigation.redirect("?locale=fr")
    })
    const echo = HttpServerRequest.HttpServerRequest.use(({ method, url, text }) =>
      Effect.map(text, (body) => HttpServerResponse.text(`${method} ${url} ${body}`))
    )
    const onCancel = ({ cause }) =>
      Effect.succeed(
        HttpServerResponse.text(cause, { headers: cause === "/kept" ? { "Cache-Control": "public" } : {} })
      )
    const port = yield* serve(Server.handleHttp(echo, { setup, onCancel }))
    const send = (path, init?) =>
      Effect.promise(async () => {
        const response = await fetch(`http://127.0.0.1:${port}${path}`, init)
        return [response.headers.get("cache-control"), await response.text()]
      })
    for (const method of ["POST", "PUT"])
      expect(yield* send("/a", { method, body: "draft" })).toEqual([null, `${method} /a?locale=fr draft`])
    expect(yield* send("/a", { redirect: "manual" })).toEqual(["private, no-store", ""])
    expect(yield* send("/no")).toEqual(["private, no-store", "/no"])
    expect(yield* send("/kept")).toEqual(["public", "/kept"])
  })
)

it.live("no request target changes the origin, or shows the guards another path than the router", () =>
  Effect.gen(function* () {
    const send = yield* listen(Server.handleHttp(showUrl, { setup, origin: "https://app.test" }))
    expect(yield* send("GET //other.test/a")).toEqual([200, "https://app.test//other.test/a"])
    expect(yield* send("GET //other.test/a?to=?b")).toEqual([302, "/.//other.test/a?b"])
    expect(yield* send("GET http://other.test/a?b")).toEqual([200, "https://app.test/a?b"])
    expect(yield* send("GET http://other.test?b")).toEqual([200, "https://app.test/?b"])
    expect(yield* send("GET /.well-known/a..b#c")).toEqual([200, "https://app.test/.well-known/a..b"])
    for (const target of [
      "*",
      "ftp://app.test/",
      "http://me@app.test/",
      "/\\other.test",
      "/no/../a",
      "/no/%2E%2e",
      "/%zz"
    ]) {
      expect([target, ...(yield* send(`OPTIONS ${target}`))]).toEqual([target, 400, expect.stringMatching(/^The /)])
    }
  })
)

it.live("a Host never reaches a Location or the path", () =>
  Effect.gen(function* () {
    const open = yield* listen(Server.handleHttp(showUrl, { setup }))
    const fixed = yield* listen(Server.handleHttp(showUrl, { setup, origin: "https://app.test" }))
    expect(yield* open("GET /a", "[::1]:8080")).toEqual([200, "http://[::1]:8080/a"])
    expect(yield* open("GET http://target.test/a")).toEqual([200, "http://target.test/a"])
    expect(yield* open("GET /a?to=http://other.test/b", "other.test")).toEqual([302, "/b"])
    expect(yield* open("GET /a", "app.test:99999")).toEqual([400, "The URL cannot be parsed."])
    expect(yield* open("GET /a", null)).toEqual([400, "The request has no Host header."])
    expect(yield* fixed("GET /a", null)).toEqual([200, "https://app.test/a"])
    expect(yield* fixed("GET /a", "other.test")).toEqual([200, "https://app.test/a"])
    for (const host of ["", "app.test/a?", "app.test#", "me@app.test", "app.test\\a", "a b"]) {
      for (const send of [open, fixed])
        expect(yield* send("GET /no", host)).toEqual([400, "The Host header is malformed."])
    }
  })
)

it.live("under a router's prefix, guards see the whole URL", () =>
  Effect.gen(function* () {
    const router = yield* HttpRouter.make
    yield* router.prefixed("/app").add("GET", "/*", Server.handleHttp(showUrl, { setup, base: "/app" }))
    const send = yield* listen(router.asHttpEffect())
    expect(yield* send("GET /app/a")).toEqual([200, "http://app.test/app/a"])
    expect(yield* send("GET /app/a?to=/b")).toEqual([302, "/app/b"])
  })
)

it("Effect's web handler keeps the origin of a Request, which has no Host header", async () => {
  const handler = HttpEffect.toWebHandler(Server.handleHttp(showUrl))
  expect(await (await handler(new Request("https://app.test//a"))).text()).toBe("https://app.test//a")
})

it.live(
  "1,000 concurrent requests never see each other's entries or hooks",
  () =>
    Effect.gen(function* () {
      const count = 1000
      const allInside = yield* Deferred.make()
      // Some systems refuse connections once 128 are waiting to be accepted.
      const connecting = yield* Semaphore.make(100)
      let [arrived, handled] = [0, 0]
      const setup = Effect.all([
        // No request leaves its guard until all of them are in one.
        Navigation.beforeNavigation(({ to, type }) =>
          Effect.gen(function* () {
            if (type !== "reload") return
            yield* Navigation.updateCurrentEntry({ state: to.url.pathname })
            yield* connecting.release(1)
            if (++arrived === count) yield* Deferred.succeed(allInside, true)
            yield* Deferred.await(allInside)
            if (to.url.search) yield* Navigation.redirect(`${to.url.pathname}/next`)
          })
        ),
        Navigation.onNavigation(() => Effect.sync(() => handled++))
      ])
      const page = Effect.map(Navigation.Entries, (entries) =>
        HttpServerResponse.text(entries.map(({ url, state }) => `${url.pathname} ${state}`).join())
      )
      const send = yield* listen(Server.handleHttp(page, { setup }))
      const ids = Array.from({ length: count }, (_, id) => id)
      const request = (id) => Effect.andThen(connecting.take(1), send(`GET /${id}${id % 2 ? "?away" : ""}`))
      const answers = yield* Effect.forEach(ids, request, { concurrency: count })
      expect(answers).toEqual(ids.map((id) => (id % 2 ? [302, `/${id}/next`] : [200, `/${id} /${id}`])))
      expect([arrived, handled]).toEqual([count, count / 2])
    }),
  60_000
)
