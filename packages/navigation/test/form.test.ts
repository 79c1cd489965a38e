import { createServer } from "node:http"
import { buffer } from "node:stream/consumers"
import { NodeHttpClient } from "@effect/platform-node"
import { describe, expect, it } from "@effect/vitest"
import { Deferred, Effect, Fiber, Layer } from "effect"
import * as Navigation from "effect-navigation"
import * as Form from "effect-navigation/Form"
import * as SearchParams from "effect-navigation/SearchParams"
import * as Server from "effect-navigation/Server"
import { FetchHttpClient, HttpClient, HttpClientRequest } from "effect/http"

/** Answers with the status and `to` of the query. A GET of `/same` ends a redirect to the URL that was posted to. */
const startServer = Effect.gen(function* () {
  const requests = []
  const hanging = { arrived: Deferred.makeUnsafe(), aborted: Deferred.makeUnsafe() }
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request
    requests.push({ method, url, accept: headers.accept, type: headers["content-type"], body: await buffer(request) })
    const { pathname, searchParams } = new URL(url, "http://localhost")
    if (pathname === "/broken") return request.socket.destroy()
    if (pathname === "/hang") {
      response.on("close", () => Deferred.doneUnsafe(hanging.aborted, Effect.void))
      return Deferred.doneUnsafe(hanging.arrived, Effect.void)
    }
    if (pathname === "/same") return response.writeHead(method === "POST" ? 303 : 200, { location: url }).end()
    if (pathname === "/loop") return response.writeHead(307, { location: url }).end()
    if (pathname === "/file") return response.writeHead(200, { "content-disposition": "attachment" }).end("file")
    const location = searchParams.get("to")
    response.writeHead(Number(searchParams.get("status") ?? 200), location === null ? {} : { location }).end("body")
  })
  yield* Effect.acquireRelease(
    Effect.callback((resume) => void server.listen(0, "127.0.0.1", () => resume(Effect.void))),
    () => Effect.sync(() => server.close().closeAllConnections())
  )
  const lines = () => requests.map(({ method, url, body }) => `${method} ${url.split("?")[0]} ${body}`.trim())
  return { origin: `http://127.0.0.1:${server.address().port}`, requests, lines, hanging }
})

const changed = (layer, change) =>
  Layer.effect(HttpClient.HttpClient, Effect.map(HttpClient.HttpClient, change)).pipe(Layer.provide(layer))
const manualFetch = FetchHttpClient.layer.pipe(
  Layer.provide(Layer.succeed(FetchHttpClient.RequestInit, { redirect: "manual" }))
)
const following = {
  fetch: FetchHttpClient.layer,
  followRedirects: changed(NodeHttpClient.layerNodeHttp, HttpClient.followRedirects())
}
const notFollowing = { "manual fetch": manualFetch, "node:http": NodeHttpClient.layerNodeHttp }

const test = (name, client, body, base?) =>
  it.live(name, () =>
    Effect.gen(function* () {
      const server = yield* startServer
      const navigation = Navigation.initialMemory({ url: `${server.origin}${base ?? ""}/edit`, base })
      yield* Effect.gen(() => body(server)).pipe(Effect.scoped, Effect.provide([navigation, client]))
    })
  )

const answer = (status, to?) => `/save?${new URLSearchParams({ status, ...(to !== undefined && { to }) })}`
const post = (action, options?) => Form.submit({ action, method: "post", data: { a: "1" } }, options)
const outcome = (submitted) =>
  Effect.match(submitted, {
    onSuccess: ({ entry: { url }, navigated }) => (navigated ? url.pathname + url.search : "stayed"),
    onFailure: (error) => error.reason?._tag ?? error._tag
  })
const paths = Effect.map(Navigation.Entries, (entries) => entries.map(({ url }) => url.pathname))

describe.each(Object.entries({ ...following, ...notFollowing }))("Form.submit with %s", (_, client) => {
  test("a redirect is a guarded push that has the state", client, function* () {
    const seen = []
    yield* Navigation.beforeNavigation(({ to }) => Effect.sync(() => seen.push(to.url.pathname)))
    for (const status of [301, 302, 303]) {
      const { entry, navigated } = yield* post(answer(status, `done${status}?q=a%20b`), { state: status })
      expect([entry.url.search, entry.state, navigated]).toEqual(["?q=a%20b", status, true])
    }
    expect(seen).toEqual(["/save", "/done301", "/save", "/done302", "/save", "/done303"])
    expect(yield* paths).toEqual(["/edit", "/done301", "/done302", "/done303"])
  })

  it.live("a client that sends it to another host and path makes no redirect of that", () =>
    Effect.gen(function* () {
      const { origin, lines } = yield* startServer
      const rewrite = HttpClientRequest.updateUrl((url) => url.replace("http://app.test", `${origin}/api`))
      const outcomes = yield* Effect.all([post("/save"), post(answer(303, "/done"))].map(outcome)).pipe(
        Effect.provide([
          Navigation.initialMemory({ url: "http://app.test/edit" }),
          changed(client, HttpClient.mapRequest(rewrite))
        ])
      )
      expect([outcomes, lines()[0]]).toEqual([["stayed", "/done"], "POST /api/save a=1"])
    })
  )

  test("asks for a page, and a redirect keeps the action's fragment", client, function* ({ requests }) {
    const { entry } = yield* post(`${answer(303, "/done")}#part`)
    expect([entry.url.pathname, entry.url.hash]).toEqual(["/done", "#part"])
    expect(requests[0].accept).toMatch(/^text\/html,.*\*\/\*/)
  })

  test("an attachment is no page to move to", client, function* () {
    const { response, navigated } = yield* Form.submit({ action: "/file" })
    expect([yield* response.text, navigated, yield* paths]).toEqual(["file", false, ["/edit"]])
  })

  test("307 and 308 post the form again", client, function* ({ lines }) {
    expect(yield* outcome(post(answer(307, "/b")))).toBe("/b")
    expect(yield* outcome(post(answer(308, "/c?status=422")))).toBe("stayed")
    expect(lines()).toEqual(["POST /save a=1", "POST /b a=1", "POST /save a=1", "POST /c a=1"])
  })

  test("a redirect to the URL that was posted to counts", client, function* () {
    expect(yield* outcome(post("/same"))).toBe("/same")
  })

  test("a GET moves to its action or redirect, unless it has no content", client, function* () {
    const get = (data) => outcome(Form.submit({ action: "/find?old=1", data }))
    expect(yield* get({ q: "é 1" })).toBe("/find?q=%C3%A9+1")
    expect(yield* get({ status: "302", to: "/find?page=1" })).toBe("/find?page=1")
    expect(yield* get({ status: "204" })).toBe("stayed")
    expect(yield* get({ status: "404" })).toBe("stayed")
  })

  test("a POST with no redirect stays, and its body can be read", client, function* () {
    for (const status of [200, 201, 303, 422, 500]) {
      const { response, entry, navigated } = yield* post(answer(status))
      expect([response.status, yield* response.text, entry.url.pathname, navigated]).toEqual([
        status,
        "body",
        "/edit",
        false
      ])
    }
    expect(yield* outcome(post("/broken"))).toBe("TransportError")
    expect(yield* paths).toEqual(["/edit"])
  })

  test("another origin needs external, as an action and as a redirect", client, function* () {
    const other = yield* startServer
    expect(yield* outcome(post(`${other.origin}/x`))).toBe("ExternalUrl")
    expect(other.requests).toEqual([])
    expect(yield* outcome(post(answer(303, `${other.origin}/x`)))).toBe("ExternalUrl")
    const { entry } = yield* post(answer(303, `${other.origin}/x`), { external: true })
    expect([entry.url.href, entry.sameDocument]).toEqual([`${other.origin}/x`, false])
    expect(yield* paths).toEqual(["/edit"])
  })

  test(
    "an action may lie outside the base, and a redirect may not",
    client,
    function* ({ origin }) {
      expect(yield* outcome(post(origin + answer(303, "/app/done")))).toBe("/app/done")
      expect(yield* outcome(post(answer(303, "/elsewhere")))).toBe("ExternalUrl")
    },
    "/app"
  )

  test("a file makes it multipart", client, function* ({ requests }) {
    const file = new File([new Uint8Array([0, 255, 10])], "é.bin")
    yield* Form.submit({ action: "/save", method: "post", data: { tag: ["a", "b"], file } })
    const [{ type, body }] = requests
    const sent = yield* Effect.promise(() => new Response(body, { headers: { "content-type": type } }).formData())
    expect([sent.getAll("tag"), sent.get("file").name]).toEqual([["a", "b"], "é.bin"])
    expect([...(yield* Effect.promise(() => sent.get("file").bytes()))]).toEqual([0, 255, 10])
  })

  test("interrupting the caller aborts the request", client, function* ({ hanging }) {
    const fiber = yield* Effect.forkChild(post("/hang"))
    yield* Deferred.await(hanging.arrived)
    yield* Fiber.interrupt(fiber)
    yield* Deferred.await(hanging.aborted)
    yield* Navigation.idle
    expect(yield* paths).toEqual(["/edit"])
  })
})

describe.each(Object.entries(notFollowing))("a bad Location with %s", (_, client) => {
  test("is a typed error, and is never requested", client, function* ({ requests }) {
    const other = yield* startServer
    for (const status of [303, 307]) {
      expect(yield* outcome(post(answer(status, "javascript:0")))).toBe("InvalidUrl")
      expect(yield* outcome(post(answer(status, "http://[")))).toBe("InvalidUrl")
      expect(yield* outcome(post(answer(status, other.origin.replace("http:", ""))))).toBe("ExternalUrl")
    }
    expect([requests.length, other.requests.length]).toEqual([6, 0])
    expect(yield* outcome(post("/loop"))).toBe("RedirectLoop")
    expect(yield* paths).toEqual(["/edit"])
  })
})

describe("Form.submit", () => {
  const client = FetchHttpClient.layer
  const guardPath = (path, verdict) =>
    Navigation.beforeNavigation(({ to }) => (to.url.pathname === path ? verdict : Effect.void))

  test("sends nothing when a guard cancels or redirects", client, function* ({ requests }) {
    yield* guardPath("/refused", Navigation.cancelNavigation)
    yield* guardPath("/private", Navigation.redirect("/login"))
    expect(yield* outcome(post("/refused"))).toBe("Cancelled")
    expect(yield* outcome(post("/private"))).toBe("Cancelled")
    expect([requests, yield* paths]).toEqual([[], ["/edit", "/login"]])
  })

  test("sends once when a guard only adds to the query", client, function* ({ requests }) {
    yield* Navigation.beforeNavigation(({ to: { url } }) =>
      url.searchParams.has("locale")
        ? Effect.void
        : Navigation.redirect(`${url.href}${url.search ? "&" : "?"}locale=fr`)
    )
    expect(yield* outcome(post("/same"))).toBe("/same?locale=fr")
    expect(requests.filter(({ method }) => method === "POST").map(({ url }) => url)).toEqual(["/same?locale=fr"])
  })

  test("carries a sticky parameter through the server's redirect, and can drop it", client, function* () {
    yield* SearchParams.sticky("locale")
    yield* Navigation.navigate("?locale=fr")
    expect(yield* outcome(post(answer(303, "/done")))).toBe("/done?locale=fr")
    expect(yield* outcome(Form.submit({ action: "/find", data: { q: "1", locale: "" } }))).toBe("/find?q=1")
  })

  test("keeps the response when a guard refuses the server's redirect", client, function* () {
    yield* guardPath("/refused", Navigation.cancelNavigation)
    const { response, navigated } = yield* post(answer(303, "/refused"))
    expect([response.status, navigated, yield* paths]).toEqual([200, false, ["/edit"]])
  })

  test("a second submission supersedes the first", client, function* ({ hanging, lines }) {
    const first = yield* Effect.forkChild(outcome(post("/hang")))
    yield* Deferred.await(hanging.arrived)
    expect(yield* outcome(post(answer(303, "/done"), { history: "replace" }))).toBe("/done")
    expect(yield* Fiber.join(first)).toBe("Superseded")
    expect([lines(), yield* paths]).toEqual([["POST /hang a=1", "POST /save a=1", "GET /done"], ["/done"]])
  })

  test("a POST that repeats the one on its way shares its answer", client, function* ({ lines }) {
    const save = (a) => outcome(Form.submit({ action: answer(303, "/done"), method: "post", data: { a } }))
    const atOnce = (...values) => Effect.forEach(values, save, { concurrency: "unbounded" })
    const posts = () => lines().filter((line) => line.startsWith("POST"))
    expect([yield* atOnce("1", "1", "1"), posts()]).toEqual([["/done", "/done", "/done"], ["POST /save a=1"]])
    expect([yield* save("1"), posts().length]).toEqual(["/done", 2])
    expect(yield* atOnce("1", "2")).toEqual(["Superseded", "/done"])
    expect(yield* atOnce(new File(["1"], "a"), new File(["2"], "a"))).toEqual(["Superseded", "/done"])
  })

  test("a repeat is sent after all if the first caller gives up", client, function* ({ lines }) {
    const asked = yield* Deferred.make()
    yield* Navigation.beforeNavigation(() =>
      Effect.flatMap(Deferred.succeed(asked, undefined), (isFirst) => (isFirst ? Effect.never : Effect.void))
    )
    const save = Effect.forkChild(outcome(post("/save")), { startImmediately: true })
    const [first, second] = [yield* save, yield* save]
    yield* Deferred.await(asked)
    yield* Fiber.interrupt(first)
    expect([yield* Fiber.join(second), lines()]).toEqual(["stayed", ["POST /save a=1"]])
  })

  test("a handler may repeat the POST that led to it", client, function* ({ lines }) {
    const again = yield* Deferred.make()
    const save = Effect.orDie(post(answer(303, "/done")))
    yield* Navigation.onNavigation(() =>
      Effect.flatMap(Deferred.succeed(again, undefined), (isFirst) => (isFirst ? save : Effect.void))
    )
    yield* save
    yield* Navigation.idle
    expect(lines().filter((line) => line.startsWith("POST")).length).toBe(2)
  })

  test("document: true has the redirect's page loaded", client, function* () {
    const { entry } = yield* post(answer(303, "/auth/login"), { document: true })
    expect([entry.url.pathname, entry.sameDocument, yield* paths]).toEqual(["/auth/login", false, ["/edit"]])
  })

  test("a handler may submit, though that interrupts it", client, function* ({ lines }) {
    yield* Navigation.beforeNavigation(() => Effect.yieldNow)
    yield* Navigation.onNavigation(({ destination }) =>
      destination.url.pathname === "/logout" ? Effect.orDie(post(answer(303, "/bye"))) : Effect.void
    )
    yield* Navigation.navigate("/logout")
    yield* Navigation.idle
    expect([lines()[0], yield* paths]).toEqual(["POST /save a=1", ["/edit", "/logout", "/bye"]])
  })

  test("encodes as a browser does, from each kind of data", client, function* ({ requests }) {
    const formData = new FormData()
    formData.append("f", new File(["x"], "a b.txt"))
    const send = (data, enctype?) => Form.submit({ method: "post", data, enctype })
    yield* send(new URLSearchParams([["t", "1\n2"]]))
    yield* send(formData, "application/x-www-form-urlencoded")
    yield* send({ t: "é&", u: "" }, "text/plain")
    expect(requests.map(({ url, type, body }) => `${url} ${type} ${body}`)).toEqual([
      "/edit application/x-www-form-urlencoded t=1%0D%0A2",
      "/edit application/x-www-form-urlencoded f=a+b.txt",
      "/edit text/plain t=é&\r\nu=\r\n"
    ])
  })

  test("names what is wrong with a bad form, and sends nothing", client, function* ({ requests }) {
    const fault = (form, options?) => Effect.map(Effect.flip(Form.submit(form, options)), ({ message }) => message)
    expect(yield* fault({ method: "put" })).toContain("method")
    expect(yield* fault({ enctype: "application/json" })).toContain("enctype")
    expect(yield* fault({ data: { age: 3 } })).toContain('"age"')
    expect(yield* fault({ action: "javascript:0" })).toContain("script scheme")
    expect(yield* fault({ method: "post" }, { state: () => {} })).toContain("cloned")
    expect(requests).toEqual([])
  })

  const addsKey = changed(client, HttpClient.mapRequest(HttpClientRequest.appendUrlParam("key", "secret")))
  test("a parameter that the client adds is no redirect", addsKey, function* () {
    expect(yield* outcome(post("/save"))).toBe("stayed")
    expect(yield* outcome(Form.submit({ action: "/find", data: { q: "1" } }))).toBe("/find?q=1")
  })

  test("a POST to the current URL meets a blocker before it is sent", client, function* ({ lines }) {
    const blocker = yield* Navigation.useBlockNavigation()
    yield* Effect.forkScoped(
      blocker.whenBlocked((blocking) => blocking.cancel),
      { startImmediately: true }
    )
    expect([yield* outcome(post("")), lines()]).toEqual(["Cancelled", []])
  })

  test("a redirect back to the current URL adds no entry", client, function* () {
    expect([yield* outcome(post(answer(303, "/edit"))), yield* paths]).toEqual(["/edit", ["/edit"]])
  })

  test("is sent from a server's page, whose request follows the redirect", client, function* ({ origin, lines }) {
    const page = Effect.as(post(answer(303, "/done")), new Response())
    const { headers } = yield* Server.handleWeb(new Request(`${origin}/edit`), page)
    expect([headers.get("location"), lines()[0]]).toEqual(["/done", "POST /save a=1"])
  })

  test("a response that the browser hides is a typed error", client, function* () {
    const hiding = Effect.provideService(post("/save"), FetchHttpClient.Fetch, async () => Response.error())
    expect((yield* Effect.flip(hiding)).message).toContain("hid the response")
  })
})
