// What takes a window, in jsdom. How it behaves in real browsers is the contract suite's job.
import { Effect, Layer } from "effect"
import * as Navigation from "effect-navigation"
import * as Form from "effect-navigation/Form"
import * as Hash from "effect-navigation/Hash"
import * as Page from "effect-navigation/Page"
import { JSDOM, VirtualConsole } from "jsdom"
import { client } from "./http.ts"
import { same, scenario, stack, until } from "./support.ts"

const open = (url: string, html = ""): Window =>
  new JSDOM(html, { url, pretendToBeVisual: true, virtualConsole: new VirtualConsole() }).window as unknown as Window

const app = open(
  "http://localhost/app/",
  `<a href="/app/a">A</a><form action="/app/find"><input name="q" value="b"></form>`
)

const options: Navigation.WindowOptions = {
  backend: "history",
  base: new URL("http://localhost/app"),
  links: (url) => !url.pathname.endsWith(".pdf"),
  scroll: "manual",
  focusReset: "manual",
  tracing: Navigation.spans
}

scenario("fromWindow", Navigation.fromWindow(app, options), function* () {
  const seen: Array<string> = []
  yield* Navigation.onNavigation(({ trigger, sourceElement }) =>
    Effect.sync(() => seen.push(`${trigger} ${sourceElement?.localName}`))
  )
  app.document.querySelector("a")!.click()
  yield* until(() => seen.length === 1)
  app.document.querySelector("form")!.requestSubmit()
  yield* until(() => seen.length === 2)
  app.history.back()
  yield* until(() => seen.length === 3)
  same(seen, ["link a", "form form", "browser undefined"])
  same([yield* stack, app.location.pathname], ["/ [/a] /find?q=b", "/app/a"])
})

const hashed = open("http://localhost/index.html#/inbox?tab=2")

scenario("Hash", Hash.layer(hashed, { backend: "auto", links: false }), function* () {
  same(yield* Navigation.href("/sent"), "#/sent")
  yield* Navigation.navigate("/sent#top")
  same([yield* stack, hashed.location.href], ["/inbox?tab=2 [/sent#top]", "http://localhost/index.html#/sent#top"])
})

const page = open("http://localhost/", `<title>Home</title><main data-scroll="main"></main>`)

scenario("Page", Navigation.fromWindow(page), function* () {
  const { document } = page
  const main = document.querySelector("main")!
  yield* Page.restoreScroll(page, { deadline: "1 second", roots: () => [document] } satisfies Page.ScrollOptions)
  yield* Page.restoreTitles(page)
  yield* Page.announce(page, {
    when: ({ type }) => type === "push",
    message: ({ url }) => `Now at ${url.pathname}`
  } satisfies Page.AnnounceOptions)
  yield* Page.viewTransitions(page, {
    when: ({ delta }) => delta > 0,
    deadline: 500
  } satisfies Page.ViewTransitionOptions)
  yield* Navigation.start
  yield* Navigation.navigate("/a")
  yield* until(() => document.querySelector("[aria-live]")?.textContent === "Now at /a")
  document.title = "A"
  yield* Navigation.back()
  same([document.title, main.scrollTop], ["Home", 0])
})

const editor = open("http://localhost/new", `<form method="post" action="/notes"><input name="text"></form>`)

scenario("Form.intercept", Layer.merge(Navigation.fromWindow(editor), client), function* () {
  const ends: Array<unknown> = []
  const intercepting: Form.InterceptOptions = {
    when: (form) => form.method === "post",
    onResponse: ({ response }, form) => Effect.sync(() => ends.push([response.status, form.localName])),
    onError: (error) => Effect.sync(() => ends.push(error)),
    history: "replace"
  }
  yield* Form.intercept(editor, intercepting)
  editor.document.querySelector("form")!.requestSubmit()
  yield* until(() => ends.length > 0)
  same(ends, [[303, "form"]])
  same(yield* stack, "[/notes/1]")
})
