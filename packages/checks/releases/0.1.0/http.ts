import { Effect, Layer } from "effect"
import * as Navigation from "effect-navigation"
import * as Form from "effect-navigation/Form"
import * as Server from "effect-navigation/Server"
import { HttpClient, HttpClientResponse, HttpServerRequest, HttpServerResponse } from "effect/http"
import { at, same, scenario, stack } from "./support.ts"

/** Answers without a network: a POST to /notes is redirected, one elsewhere is rejected, and a GET succeeds. */
export const client: Layer.Layer<HttpClient.HttpClient> = Layer.succeed(
  HttpClient.HttpClient,
  HttpClient.make((request, { pathname }) => {
    const init = pathname === "/notes" ? { status: 303, headers: { location: "/notes/1" } } : { status: 422 }
    const response = new Response("answer", request.method === "GET" ? {} : init)
    return Effect.succeed(HttpClientResponse.fromWeb(request, response))
  })
)

const withClient = Layer.merge(at("/new"), client)

scenario("Form.submit", withClient, function* () {
  const texts: Array<unknown> = []
  yield* Navigation.beforeNavigation(({ trigger, formData }) =>
    Effect.sync(() => trigger === "form" && texts.push(formData?.get("text")))
  )
  const note: Form.Description = { action: "/notes", method: "post", enctype: "text/plain", data: { text: "Milk" } }
  const options: Form.SubmitOptions = { submitter: null, state: 1, info: 2, history: "push", ignoreBlockers: true }
  const { entry, navigated, response }: Form.Submitted = yield* Form.submit(note, options)
  same([response.status, navigated, entry.state, texts[0]], [303, true, 1, "Milk"])

  const rejected = yield* Form.submit({ action: "/bad", method: "post", data: { file: [new Blob(["a"]), "b"] } })
  same([rejected.response.status, rejected.navigated, yield* rejected.response.text], [422, false, "answer"])
  yield* Form.submit({ action: new URL("http://localhost/find"), data: new URLSearchParams("q=a") })
  same(yield* stack, "/new /notes/1 [/find?q=a]")
  same((yield* Effect.flip(Form.submit({ method: "put" as "post" }))) instanceof Form.InvalidForm, true)
})

const setup = Navigation.beforeNavigation(({ to }) => {
  if (to.url.pathname === "/app/admin") return Navigation.redirect("/login")
  if (to.url.pathname === "/app/old") return Navigation.redirect("/new", { info: "moved" })
  return to.url.pathname === "/app/closed" ? Navigation.cancelNavigation : Effect.void
})

scenario("Server.handleWeb", Layer.empty, function* () {
  const page = Effect.map(Navigation.CurrentPath, (path) => new Response(path))
  const options: Server.Options<Response, never, Effect.Services<typeof setup>> = {
    setup,
    base: "/app",
    origin: "https://shop.example",
    onCancel: 404,
    redirectStatus: ({ info }) => (info === "moved" ? 301 : undefined)
  }
  const ask = Effect.fnUntraced(function* (path: string, method = "GET") {
    const response = yield* Server.handleWeb(new Request(`http://localhost${path}`, { method }), page, options)
    return [
      response.status,
      response.ok ? yield* Effect.promise(() => response.text()) : response.headers.get("location")
    ]
  })
  same(yield* ask("/app/a?b"), [200, "/a?b"])
  same(yield* ask("/app/admin"), [302, "/app/login"])
  same(yield* ask("/app/admin", "POST"), [303, "/app/login"])
  same(yield* ask("/app/old"), [301, "/app/new"])
  same(yield* ask("/app/closed"), [404, null])
  same((yield* Server.handleWeb(new Request("http://localhost/"), page)).status, 200)
})

scenario("Server.handleHttp", Layer.empty, function* () {
  const page = Effect.map(Navigation.CurrentPath, (path) => HttpServerResponse.text(path))
  const onCancel = Effect.succeed(HttpServerResponse.empty({ status: 401 }))
  const handler = Server.handleHttp(page, { setup, base: "/app", origin: "https://shop.example", onCancel })
  const statuses = yield* Effect.forEach(["a", "admin", "closed"], (path) => {
    const request = HttpServerRequest.fromWeb(new Request(`http://localhost/app/${path}`))
    return Effect.map(
      Effect.provideService(handler, HttpServerRequest.HttpServerRequest, request),
      ({ status }) => status
    )
  })
  same(statuses, [200, 302, 401])
})
