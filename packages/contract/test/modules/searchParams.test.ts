import { describe, expect } from "@effect/vitest"
import { suite } from "../../src/contract.ts"

const { everywhere, inBrowsers } = suite({ SearchParams: "effect-navigation/SearchParams", Schema: "effect/Schema" })

const define = function* ({ Effect, Schema, SearchParams, vars }) {
  vars.search = SearchParams.make(
    { q: Schema.String, page: Schema.Int, tags: Schema.Array(Schema.String) },
    { defaults: { q: "", page: 1 } }
  )
  yield* Effect.void
}
const values = function* ({ vars }) {
  return yield* vars.search.get
}
const stateOf = function* ({ Navigation }) {
  return (yield* Navigation.CurrentEntry).state
}

describe("SearchParams", () => {
  everywhere(
    "two updates in one tick land behind a slow guard, and keep the rest of the entry",
    { url: "/list?x=%7e+%20&q=a+b%20c&tags=%D0%AF&tags=&flag#h" },
    async (app) => {
      await app.boot(define)
      expect(await app.run(values)).toEqual({ q: "a b c", page: 1, tags: ["Я", ""] })
      await app.run(function* ({ Effect, Navigation, begin, gate, vars }) {
        yield* Navigation.beforeNavigation(() => gate("slow"))
        const next = vars.search.update(({ page }) => ({ page: page + 1 }))
        yield* Effect.forEach([next, next, vars.search.set({ q: "日本 &", tags: [] })], (write) =>
          begin("write", write)
        )
        yield* Navigation.updateCurrentEntry({ state: "late" })
      })
      await app.run(function* ({ Navigation, open }) {
        yield* open("slow")
        yield* Navigation.idle
      })
      const path = "/list?x=%7e+%20&q=%E6%97%A5%E6%9C%AC+%26&flag&page=3#h"
      // The first was with the guards already, and the two that waited for it share a navigation.
      const first = "/list?x=%7e+%20&q=a+b%20c&tags=%D0%AF&tags=&flag&page=2#h"
      expect(await app.log()).toEqual([first, path, path].map((end) => `write: ${end}`))
      await app.reload()
      expect([await app.stack(), await app.run(stateOf)]).toEqual([`[${path}]`, "late"])
      expect(await app.run(values)).toEqual({ q: "日本 &", page: 3, tags: [] })
    }
  )

  everywhere("a write in the same tick as Back applies to the entry that Back lands on", async (app) => {
    await app.run(define)
    await app.run(function* ({ Effect, Navigation, vars }) {
      yield* Navigation.navigate("/a?x#h", { state: "a" })
      yield* Navigation.navigate("/b?y", { state: "b" })
      yield* Effect.all([Navigation.back(), vars.search.set({ page: 2 })], { concurrency: "unbounded" })
    })
    expect([await app.stack(), await app.run(stateOf)]).toEqual(["/ [/a?x&page=2#h] /b?y", "a"])
  })

  everywhere("a write and new state in one tick, straight after Back, both land", async (app) => {
    await app.run(define)
    await app.run(function* ({ Effect, Fiber, Navigation, vars, visit }) {
      yield* visit("/a")
      yield* Navigation.back()
      // Past the end of that navigation, but still in the task in which the browser moved.
      yield* Effect.promise(() => Promise.resolve())
      const write = yield* Effect.forkScoped(vars.search.set({ page: 2 }), { startImmediately: true })
      yield* Navigation.updateCurrentEntry({ state: "new" })
      yield* Fiber.join(write)
    })
    expect([await app.stack(), await app.run(stateOf)]).toEqual(["[/?page=2] /a", "new"])
  })

  everywhere("a bad value names its parameter, and a link from href repairs it", { url: "/?page=two" }, async (app) => {
    await app.run(define)
    const [parameter, href] = await app.run(function* ({ Effect, vars }) {
      return [(yield* Effect.flip(vars.search.get)).parameter, yield* vars.search.href({ page: 2 })]
    })
    expect(parameter).toBe("page")
    await app.click(href)
    expect([(await app.run(values)).page, await app.stack()]).toEqual([2, "/?page=two [/?page=2]"])
  })

  everywhere("a date reads the same in every engine, or is a bad value in all", async (app) => {
    const dates = {
      "2024-02-29": "2024-02-29T00:00:00.000Z",
      "2024-02": "2024-02-01T00:00:00.000Z",
      "0099-12-31": "0099-12-31T00:00:00.000Z",
      "+012024-02-29": "+012024-02-29T00:00:00.000Z",
      "-000004-02-29": "-000004-02-29T00:00:00.000Z",
      "2024-02-29T13:30Z": "2024-02-29T13:30:00.000Z",
      "2024-02-29t13:30:05,5z": "2024-02-29T13:30:05.500Z",
      "2024-02-29T13:30:05.999999Z": "2024-02-29T13:30:05.999Z",
      "2024-02-29T13:30+02:00": "2024-02-29T11:30:00.000Z",
      "2024-02-29T13:30%2B0530": "2024-02-29T08:00:00.000Z",
      "2024-02-29%2013:30:00-08": "2024-02-29T21:30:00.000Z",
      "2024-02-29T24:00Z": "2024-03-01T00:00:00.000Z",
      "Thu,+29+Feb+2024+13:30:00+GMT": "2024-02-29T13:30:00.000Z"
    }
    const bad = [
      ["2023-02-29", "1900-02-29", "2024-04-31", "2024-13-01", "2024-00-10", "2024-01-00", "-000000-01-01"],
      ["7", "0", "1709213400", "2024-2-9", "02/03/2024", "March+7", "room+7", "Fri,+30+Feb+2024+13:30:00+GMT"],
      ["2023-02-29T10:00Z", "2024-02-29T24:01Z", "2024-02-29T13:60Z", "2024-02-29T23:59:60Z", "2024-02-29T13"],
      ["2024-02-29T13:30-24:00", "2024-02-29T13:30+CET", "2024-02-29T", "275761-01-01"]
    ].flat()
    const [date, utc, local] = await app.run(
      function* ({ Effect, Navigation, Schema, SearchParams }, texts) {
        const pairs = [...texts, "2024-02-29T13:30"].map((text, at) => `d${at}=${text}`)
        yield* Navigation.navigate(`?${pairs.join("&")}`)
        const read = (schema, at) =>
          Effect.match(SearchParams.make({ [`d${at}`]: schema }).get, {
            onSuccess: (values) => values[`d${at}`],
            onFailure: (error) => error._tag
          })
        const all = (schema) => Effect.forEach(texts, (_, at) => read(schema, at))
        const [date, utc] = [yield* read(Schema.Date, texts.length), yield* read(Schema.DateTimeUtc, texts.length)]
        const lists = [yield* all(Schema.Date), yield* all(Schema.DateTimeUtc), [date.getHours(), utc]]
        return JSON.parse(JSON.stringify(lists))
      },
      [...Object.keys(dates), ...bad]
    )
    const expected = [...Object.values(dates), ...bad.map(() => "InvalidSearchParam")]
    expect([date, utc]).toEqual([expected, expected])
    expect(local).toEqual([13, "2024-02-29T13:30:00.000Z"])
  })

  everywhere("a form's checkbox and bracketed list are read, and a write replaces them", async (app) => {
    await app.submit("/find", { exact: "on", "tags[]": "a" })
    const seen = await app.run(function* ({ Schema, SearchParams }) {
      const view = SearchParams.make({ exact: Schema.Boolean, tags: Schema.Array(Schema.String) })
      const values = yield* view.get
      yield* view.set({ exact: false, tags: ["b", "c"] })
      return values
    })
    expect([seen, await app.stack()]).toEqual([{ exact: true, tags: ["a"] }, "/ [/find?exact=false&tags=b&tags=c]"])
  })

  everywhere("a sticky parameter crosses moves, links, forms and redirects with no extra entry", async (app) => {
    await app.run(function* ({ Effect, Navigation, SearchParams, logCommits, visit }) {
      yield* SearchParams.sticky("locale")
      yield* Navigation.beforeNavigation(({ to }) =>
        to.url.pathname === "/admin" ? Navigation.redirect("/login") : Effect.void
      )
      yield* logCommits
      yield* visit("/?locale=fr", "/a")
    })
    await app.click("/b")
    await app.click("/b")
    await app.submit("/find", { q: "x" })
    await app.click("/admin")
    await app.go(-5)
    expect(await app.stack()).toBe("[/] /?locale=fr /a?locale=fr /b?locale=fr /find?q=x&locale=fr /login?locale=fr")
    expect(await app.log()).toEqual([
      "push /?locale=fr (program)",
      "push /a?locale=fr (program)",
      "push /b?locale=fr (link)",
      "replace /b?locale=fr (link)",
      "push /find?q=x&locale=fr (form)",
      "push /login?locale=fr (link)",
      "traverse / (browser)"
    ])
  })

  inBrowsers("typing into a bound field keeps focus, caret and scroll", { url: "/#top" }, async (app) => {
    await app.html(`<div style="height: 1500px"></div><input id="q"><div style="height: 3000px"></div>`)
    await app.run(define)
    await app.run(function* ({ Effect, Navigation, Stream, vars }) {
      const field = document.querySelector("input")
      const run = Effect.runForkWith(yield* Effect.context())
      yield* Navigation.beforeNavigation(() => Effect.yieldNow)
      field.addEventListener("input", () => run(vars.search.set({ q: field.value }, { history: vars.history })))
      const show = ({ q }) => Effect.sync(() => field.value === q || (field.value = q))
      // A change can be older than what has been typed since, so the field takes only a value that has settled.
      const showSettled = Navigation.idle.pipe(Effect.andThen(vars.search.get), Effect.flatMap(show))
      yield* Effect.forkScoped(Stream.runForEach(vars.search.changes, () => showSettled))
      scrollTo(0, 1400)
    })
    await app.clickOn("#q")
    const view = () =>
      app.page(() => {
        const { id, value, selectionStart } = document.activeElement as HTMLInputElement
        return [id, value, selectionStart, Math.round(scrollY)]
      })
    const top = (await view())[3]
    expect(top).toBeGreaterThan(1000)
    await app.tab.type("ad")
    await app.tab.press("ArrowLeft")
    await app.tab.type("b c")
    await app.idle()
    expect([await view(), await app.stack()]).toEqual([["q", "ab cd", 4, top], "[/?q=ab+cd#top]"])
    await app.page(({ vars }) => void (vars.history = "push"))
    await app.tab.type("x")
    await app.idle()
    expect([await view(), await app.stack()]).toEqual([["q", "ab cxd", 5, top], "/?q=ab+cd#top [/?q=ab+cxd#top]"])
  })
})
