import { Effect, Fiber, Option, Stream } from "effect"
import * as Navigation from "effect-navigation"
import * as Routes from "effect-navigation/Routes"
import { JSDOM } from "jsdom"
import { at, reasonOf, same, scenario, until } from "../0.1.0/support.ts"

interface Book {
  readonly id: number
}

const options: Routes.Options = { wait: "1 second", unmatched: "notFound", prefetchSize: 5, prefetchAge: "1 minute" }

export const routes: Routes.Routes<Book> = Routes.make(
  (path) => Option.map(Option.fromNullishOr(/^\/books\/(\d+)/.exec(path)), ([, id]) => ({ id: Number(id) })),
  options
)

export const bookView = (log: Array<string>) =>
  routes.view({
    key: ({ id }) => Option.some(id),
    load: (id) => (log.push(`load ${id}`), id ? Effect.succeed(`Book ${id}`) : Effect.fail("missing" as const)),
    loading: () => Effect.void,
    show: (title) => Effect.addFinalizer(() => Effect.sync(() => log.push(`close ${title}`))),
    failed: (error, id) => Effect.sync(() => log.push(`${error === "missing" ? error : error.message} ${id}`))
  })

scenario("guards, views and page views", at("/books/1"), function* () {
  const log: Array<string> = []
  yield* routes.guard(({ id }, { trigger }) => (id === 13 ? Effect.fail(trigger) : Effect.void))
  const view = yield* bookView(log)
  yield* routes.fallback((at: Routes.NotFound | Routes.Refused) => Effect.sync(() => log.push(at._tag)))
  const pages = yield* Effect.forkChild(Stream.runCollect(Stream.take(Routes.pageViews(routes), 3)), {
    startImmediately: true
  })
  yield* Navigation.start
  const state: Routes.ViewState<number, string, "missing"> = yield* view
  same(state, { _tag: "Ready", key: 1, data: "Book 1" })
  const matched: Routes.Matched<Book> = { _tag: "Matched", path: "/books/1", route: { id: 1 } }
  same<Routes.Current<Book>>(yield* routes.current, matched)

  same(yield* reasonOf(Navigation.navigate("/books/13")), "Cancelled")
  for (const path of ["?tab=2", "/books/0", "/nowhere"]) yield* Navigation.navigate(path)
  same(log, ["load 1", "load 0", "close Book 1", "missing 0", "NotFound"])
  same(
    (yield* Fiber.join(pages)).map(({ path }) => path),
    ["/books/1", "/books/0", "/nowhere"]
  )
})

const page = new JSDOM(`<a href="/books/3">3</a>`, { url: "http://localhost/" }).window as unknown as Window

scenario("prefetch", Navigation.fromWindow(page), function* () {
  const log: Array<string> = []
  yield* bookView(log)
  yield* Navigation.start
  yield* Routes.prefetch(routes, "/books/1")
  yield* Routes.clearPrefetched(routes)
  yield* Routes.prefetch(routes, "/books/1")
  yield* Navigation.navigate("/books/1")
  yield* Routes.prefetchLinks(routes, page)
  page.document.querySelector("a")!.focus()
  yield* until(() => log.length > 2)
  same(log, ["load 1", "load 1", "load 3"])
})
