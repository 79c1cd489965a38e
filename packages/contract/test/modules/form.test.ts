import { mkdtemp, rm, writeFile } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { buffer } from "node:stream/consumers"
import { waitFor } from "@effect-navigation/browsers"
import { describe, expect, onTestFinished } from "@effect/vitest"
import { suite } from "../../src/contract.ts"

const { everywhere, inBrowsers } = suite({
  Form: "effect-navigation/Form",
  Fetch: "effect/http/FetchHttpClient"
})

/** Answers at `path`, and gives the list of the requests that it has had. */
const route = (app, path, status, headers = {}) => {
  const requests = []
  app.site.routes.set(path, async (request, response) => {
    const { method, url } = request
    requests.push({ method, url, type: request.headers["content-type"], body: await buffer(request) })
    response.writeHead(status, { "content-type": "text/plain", ...headers }).end(`answer ${status}`)
  })
  return requests
}
const linesOf = (requests) => requests.map(({ method, url, body }) => `${method} ${url} ${body}`.trim())

/** Gives `status path`, or the tag of the failure. */
const submit = function* ({ Effect, Fetch, Form, pathOf }, [form, options]) {
  return yield* Form.submit(typeof form === "string" ? document.querySelector(form) : form, options).pipe(
    Effect.match({
      onSuccess: ({ response, entry }) => `${response.status} ${pathOf(entry)}`,
      onFailure: (error) => error.reason?._tag ?? error._tag
    }),
    Effect.provide(Fetch.layer)
  )
}
const intercept = function* ({ Effect, Fetch, Form, note }) {
  yield* Form.intercept(window, {
    onResponse: ({ response }) => Effect.flatMap(response.text, (text) => note(text.slice(0, 10))),
    onError: (error) => note(error.reason?._tag ?? error._tag)
  }).pipe(Effect.provide(Fetch.layer))
}
const nextLog = (app) =>
  waitFor(
    () => app.log(),
    (log) => log.length > 0,
    "an answer"
  )

describe("Form.submit", () => {
  everywhere("a refused submission sends nothing, and a GET moves to its action", async (app) => {
    const seen = await app.run(function* ({ Effect, Fetch, Form, Navigation, log, pathOf }) {
      const fetch = (url) => (log.push(`fetch ${new URL(url).search}`), Promise.resolve(new Response("found")))
      yield* Navigation.beforeNavigation(({ formData, trigger }) => {
        log.push(`guard ${trigger} ${formData.get("q")}`)
        return formData.get("q") === "no" ? Navigation.cancelNavigation : Effect.void
      })
      const search = (q) =>
        Form.submit({ action: "/search", data: { q } }).pipe(
          Effect.provide(Fetch.layer),
          Effect.provideService(Fetch.Fetch, fetch)
        )
      const refused = yield* Effect.flip(search("no"))
      const { response, entry } = yield* search("a b")
      return [refused.reason._tag, yield* response.text, pathOf(entry)]
    })
    expect(seen).toEqual(["Cancelled", "found", "/search?q=a+b"])
    expect(await app.log()).toEqual(["guard form no", "guard form a b", "fetch ?q=a+b"])
    expect(await app.stack()).toBe("/ [/search?q=a+b]")
  })

  inBrowsers("follows a redirect that fetch hides, with the guards asked again and blockers once", async (app) => {
    const saves = route(app, "/save", 303, { location: "/saved?id=1" })
    await app.run(function* ({ Effect, Navigation, logCommits, note }) {
      yield* Navigation.beforeNavigation(({ to }) => note(`guard ${to.url.pathname}`))
      const blocker = yield* Navigation.useBlockNavigation({ beforeUnload: false })
      yield* Effect.forkScoped(
        blocker.whenBlocked(({ info, confirm, cancel }) => Effect.andThen(note("asked"), info ? cancel : confirm))
      )
      yield* logCommits
    })
    const form = { action: "/save", method: "post", data: { name: "é &", tag: ["a", "b"] } }
    expect(await app.run(submit, [form, { info: "refuse" }])).toBe("Cancelled")
    expect([await app.log(), saves]).toEqual([["guard /save", "asked"], []])
    expect(await app.run(submit, [form])).toBe("200 /saved?id=1")
    expect(linesOf(saves)).toEqual(["POST /save name=%C3%A9+%26&tag=a&tag=b"])
    expect(await app.log()).toEqual(["guard /save", "asked", "guard /saved", "push /saved?id=1 (form)"])

    // A redirect to the very URL that was posted to.
    app.site.routes.set("/saved", ({ method, url }, response) =>
      response.writeHead(method === "POST" ? 303 : 200, { location: url }).end()
    )
    expect(await app.run(submit, [{ method: "post" }])).toBe("200 /saved?id=1")
    expect((await app.log()).at(-1)).toBe("replace /saved?id=1 (form)")
    expect(await app.stack()).toBe("/ [/saved?id=1]")
  })

  inBrowsers("stays on the page for an error status, a network failure or a redirect off the origin", async (app) => {
    const cors = { "access-control-allow-origin": "*", "access-control-allow-headers": "*" }
    route(app, "/invalid", 422)
    app.site.routes.set("/broken", (request) => request.socket.destroy())
    route(app, "/to-open", 303, { location: `${app.otherOrigin}/open` })
    route(app, "/open", 200, cors)
    route(app, "/to-closed", 303, { location: `${app.otherOrigin}/closed` })
    const post = (action) => app.run(submit, [{ action, method: "post" }])
    expect(await post("/invalid")).toBe("422 /")
    expect(await post("/broken")).toBe("TransportError")
    expect(await post("/to-open")).toBe("ExternalUrl")
    // Without CORS, the browser does not even say that there was a redirect.
    expect(await post("/to-closed")).toBe("TransportError")
    expect(await app.stack()).toBe("[/]")

    await app.page(({ Effect, Fetch, Form, Navigation }) => {
      const submitted = Form.submit({ action: "/to-open", method: "post" }, { external: true })
      Effect.runFork(
        submitted.pipe(
          Effect.provide(Fetch.layer),
          Effect.provideService(Navigation.Navigation, window.contract.runner.service)
        )
      )
    })
    await app.arriveAt(`${app.otherOrigin}/open`)
  })

  inBrowsers("a later move aborts the request", async (app) => {
    const seen = []
    app.site.routes.set("/slow", (_, response) => {
      seen.push("arrived")
      response.on("close", () => seen.push("aborted"))
    })
    await app.run(function* ({ Effect, Fetch, Form, begin }) {
      yield* begin("form", Effect.provide(Form.submit({ action: "/slow", method: "post" }), Fetch.layer))
    })
    await waitFor(async () => seen.includes("arrived"))
    expect((await app.check()).isPending).toBe(true)
    await app.click("/elsewhere")
    await waitFor(async () => seen.includes("aborted"))
    expect(await app.log()).toEqual(["form: Superseded"])
    expect(await app.stack()).toBe("/ [/elsewhere]")
  })

  inBrowsers("reads an element as the browser does", { base: "/app", url: "/app/edit?id=1" }, async (app) => {
    const outside = route(app, "/api", 200)
    const here = route(app, "/app/edit", 200)
    const search = route(app, "/app/search", 200)
    const href = await app.run(function* ({ Navigation }) {
      return yield* Navigation.href("/search?old=1")
    })
    const shadows = ["action", "method", "getAttribute", "ownerDocument", "nodeType"]
    await app.html(
      `<form id="a" method="POST" action="/api">${shadows.map((name) => `<input name="${name}">`).join("")}</form>
      <form id="b" method="post" enctype="text/plain"><textarea name="t">1\n2 é</textarea></form>
      <form id="c" method="nonsense" action="${href}"><input name="q" value="x"></form>
      <form id="d" method="dialog"></form>
      <form id="e" method="post" accept-charset="latin1"><input name="q" value="é"></form>`
    )
    expect(await app.run(submit, ["#a"])).toBe("200 /app/edit?id=1")
    expect(await app.run(submit, ["#b"])).toBe("200 /app/edit?id=1")
    expect(await app.run(submit, ["#d"])).toBe("InvalidForm")
    expect(await app.run(submit, ["#e"])).toBe("InvalidForm")
    expect(await app.run(submit, ["#a", { submitter: {} }])).toBe("InvalidForm")
    expect(await app.run(submit, ["#c"])).toBe("200 /app/search?q=x")
    expect(linesOf([...outside, ...here, ...search])).toEqual([
      `POST /api ${shadows.join("=&")}=`,
      "POST /app/edit?id=1 t=1\r\n2 é",
      "GET /app/search?q=x"
    ])
  })
})

describe("Form.intercept", () => {
  inBrowsers("sends POST forms with their files and the submitter's overrides", async (app) => {
    const directory = await mkdtemp(join(tmpdir(), "form-"))
    onTestFinished(() => rm(directory, { recursive: true }))
    const bytes = Buffer.from([0, 255, 13, 10, 128])
    await writeFile(join(directory, "photo.bin"), bytes)
    const drafts = route(app, "/draft", 422)
    const uploads = route(app, "/upload", 303, { location: "/done" })
    app.site.routes.set("/broken", (request) => request.socket.destroy())
    await app.html(
      `<form action="/draft"><input name="title" value="é"><input id="file" type="file" name="photo">
        <button id="draft" name="do" value="draft" formmethod="post">draft</button>
        <button id="broken" formmethod="post" formaction="/broken">broken</button>
        <button id="send" name="do" value="send" formmethod="post" formaction="/upload"
          formenctype="multipart/form-data">send</button></form>`
    )
    await app.run(intercept)
    await app.tab.upload("#file", join(directory, "photo.bin"))
    await app.clickOn("#draft")
    expect(await nextLog(app)).toEqual(["answer 422"])
    expect(linesOf(drafts)).toEqual(["POST /draft title=%C3%A9&photo=photo.bin&do=draft"])
    await app.clickOn("#broken")
    expect(await nextLog(app)).toEqual(["TransportError"])

    await app.clickOn("#send")
    await nextLog(app)
    expect(await app.stack()).toBe("/ [/done]")
    const [{ type, body }] = uploads
    const sent = await new Response(body, { headers: { "content-type": type } }).formData()
    expect([sent.get("title"), sent.get("do"), sent.get("photo").name]).toEqual(["é", "send", "photo.bin"])
    expect(Buffer.from(await sent.get("photo").arrayBuffer())).toEqual(bytes)
  })

  inBrowsers("sends one POST for a double click, and another once it is answered", async (app) => {
    const directory = await mkdtemp(join(tmpdir(), "form-"))
    onTestFinished(() => rm(directory, { recursive: true }))
    await writeFile(join(directory, "a.txt"), "a")
    const held = []
    app.site.routes.set("/save", (request, response) => held.push(response) && request.resume())
    await app.html(`<form method="post" action="/save" enctype="multipart/form-data"><input name="t" value="1">
      <input id="file" type="file" name="chosen"><input type="file" name="none"><button id="save">save</button></form>`)
    await app.tab.upload("#file", join(directory, "a.txt"))
    await app.run(intercept)
    for (const count of [1, 2]) {
      await app.clickOn("#save")
      await waitFor(async () => held.length === count)
      await app.clickOn("#save")
      held[count - 1].end(`answer ${count}`)
      expect([await nextLog(app), held.length]).toEqual([[`answer ${count}`], count])
    }
  })

  inBrowsers("saves an attachment under its name, also after a redirect, and stays", async (app) => {
    const names = {
      [`attachment; filename="a \\"b\\"; c.csv"`]: `a "b"; c.csv`,
      "Attachment; filename=x.csv; FILENAME*=UTF-8''%E2%82%AC%20.csv": "€ .csv",
      "attachment; filename*=iso-8859-1'en'%E9.csv": "é.csv",
      "attachment; filename*=nonsense''a; filename=100%.csv": "100%.csv",
      attachment: "report.csv"
    }
    route(app, "/export", 303, { location: "/files/report.csv" })
    await app.html(`<form method="post" action="/files/report.csv"><button id="direct">direct</button>
      <button id="redirected" formaction="/export">redirected</button></form>`)
    await app.run(intercept)
    // The drivers do not show the download folder, so this looks at what the browser is handed.
    await app.page(({ vars }) => {
      HTMLAnchorElement.prototype.click = function () {
        vars.saved = fetch(this.href).then(async (file) => [this.download, await file.text()])
        HTMLElement.prototype.click.call(this)
      }
    })
    for (const [header, name] of Object.entries(names)) {
      route(app, "/files/report.csv", 200, { "content-disposition": header })
      await app.clickOn(header === "attachment" ? "#redirected" : "#direct")
      expect(await nextLog(app)).toEqual(["answer 200"])
      expect(await app.page(({ vars }) => vars.saved)).toEqual([name, "answer 200"])
    }
    expect(await app.stack()).toBe("[/]")
  })

  inBrowsers("leaves a redirect to a file that is no attachment to the browser", async (app) => {
    route(app, "/draw", 303, { location: "/chart.svg" })
    app.site.routes.set("/chart.svg", (_, response) =>
      response.writeHead(200, { "content-type": "image/svg+xml" }).end(`<svg xmlns="http://www.w3.org/2000/svg"/>`)
    )
    await app.html(`<form method="post" action="/draw"><button id="draw">draw</button></form>`)
    await app.run(intercept)
    await app.tab.click("#draw")
    await waitFor(() => app.tab.evaluate(`document.contentType === "image/svg+xml"`), Boolean, "the image")
  })

  inBrowsers("takes the forms of a closed shadow root, and obeys their attributes", async (app) => {
    const saves = route(app, "/save", 303, { location: "/saved" })
    await app.html(`<span id="host" style="display: inline-block"></span>`)
    await app.run(intercept)
    await app.run(function* ({ Navigation, vars }) {
      vars.root = document.querySelector("#host").attachShadow({ mode: "closed" })
      vars.root.innerHTML = `<form method="post" action="/save" data-nav-replace="maybe"><button name="a">go</button></form>`
      yield* Navigation.followShadowRoot(vars.root)
    })
    await app.clickOn("#host")
    expect([await nextLog(app), saves]).toEqual([["InvalidForm"], []])
    await app.page(({ vars }) => vars.root.firstChild.setAttribute("data-nav-replace", ""))
    await app.clickOn("#host")
    await nextLog(app)
    expect([linesOf(saves), await app.stack()]).toEqual([["POST /save a="], "[/saved]"])
  })

  inBrowsers("leaves other forms to the browser, and all of them once its scope has closed", async (app) => {
    await app.html(
      `<form id="plain" method="post" action="/x"></form>
      <form class="native" method="post" action="/x"></form>
      <form method="post" action="/x" target="other"></form>
      <form method="post" action="/x" rel="external"></form>
      <form method="post" action="${app.otherOrigin}/x"></form>
      <form method="dialog"></form>`
    )
    const taken = await app.run(function* ({ Effect, Fetch, Form, Navigation }) {
      yield* Navigation.beforeNavigation(() => Navigation.cancelNavigation)
      // Listens last of all: it notes whether the event was taken, then keeps the browser from acting on it.
      const isTaken = (form) => {
        let taken
        const last = (event) => ((taken = event.defaultPrevented), event.preventDefault())
        form.addEventListener("submit", () => addEventListener("submit", last, { once: true }), { once: true })
        form.requestSubmit()
        return taken
      }
      const probe = () => [...document.forms].map(isTaken)
      const before = probe()
      const during = yield* Form.intercept(window, { when: (form) => !form.matches(".native") }).pipe(
        Effect.map(probe),
        Effect.scoped,
        Effect.provide(Fetch.layer)
      )
      return [before, during, probe()].map((forms) => forms.map(Number).join(""))
    })
    expect(taken).toEqual(["000000", "100000", "000000"])
  })
})
