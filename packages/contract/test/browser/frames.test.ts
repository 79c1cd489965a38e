import { mkdtemp, rm, writeFile } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { waitFor } from "@effect-navigation/browsers"
import { describe, expect } from "@effect/vitest"
import { current, suite } from "../../src/contract.ts"
import { bundle, pageHtml } from "../../src/site.ts"

const { inBrowsers } = suite({ TestClock: "effect/testing/TestClock" })

inBrowsers(
  "back() past a frame's entries arrives, or fails in real time under a TestClock",
  { layer: false, freshTab: true },
  async (app) => {
    const seen = await app.peek(function* ({ Effect, Layer, Navigation, TestClock, outcome, visit }, other) {
      const frame = document.createElement("iframe")
      const load = (start) =>
        Effect.callback((resume) => void ((frame.onload = () => setTimeout(resume, 0, Effect.void)), start()))
      const program = Effect.gen(function* () {
        yield* visit("/a", "/b")
        yield* load(() => document.body.append(Object.assign(frame, { src: `${other}/0` })))
        for (const page of [1, 2]) yield* load(() => (frame.contentWindow.location = `${other}/${page}`))
        const result = yield* outcome(Navigation.back())
        yield* Navigation.idle
        return [result, yield* Navigation.CurrentPath, location.pathname]
      })
      return yield* Effect.provide(program, Layer.provideMerge(Navigation.fromWindow(window), TestClock.layer()))
    }, app.otherOrigin)
    expect(seen).toEqual(current.backend === "native" ? ["/a", "/a", "/a"] : ["Refused", "/b", "/b"])
  }
)

/** Builds the layer, tries each kind of write, and says what became of it. */
const probe = `contract.open({}).then(() => contract.runner.run(function* ({ Navigation, outcome }) {
  const results = {}
  for (const [name, operation] of Object.entries({
    state: Navigation.updateCurrentEntry({ state: 1 }),
    fragment: Navigation.navigate("#a"),
    path: Navigation.navigate("/elsewhere"),
    replace: Navigation.navigate("/other", { history: "replace" })
  })) {
    const before = location.href
    const result = yield* outcome(operation)
    yield* Navigation.idle
    const agrees = (yield* Navigation.CurrentEntry).url.href === location.href
    const isTyped = /^(Refused|InvalidUrl)$/.test(result) && location.href === before
    results[name] = !agrees ? "drifted" : /^[A-Z]/.test(result) ? (isTyped ? "typed error" : result) : "done"
  }
  return results
})).catch(String)`

const doneOrTyped = expect.stringMatching(/^(done|typed error)$/)

describe("the layer builds, and forbidden writes fail with a typed error", () => {
  inBrowsers("in a file: page", { freshTab: true }, async (app) => {
    const folder = await mkdtemp(join(tmpdir(), "effect-navigation-"))
    try {
      await writeFile(join(folder, "app.js"), await bundle({}))
      await writeFile(join(folder, "index.html"), pageHtml(`<script src="app.js"></script>`))
      await app.tab.goto(pathToFileURL(join(folder, "index.html")).href)
      const expected = { state: "done", fragment: "done", path: "typed error", replace: "typed error" }
      expect(await app.tab.evaluate(probe)).toEqual(expected)
    } finally {
      await rm(folder, { recursive: true })
    }
  })

  const frames = {
    "a srcdoc frame": [{}, "srcdoc", { path: "typed error", replace: "typed error" }],
    "a sandboxed frame": [{ sandbox: "allow-scripts" }, "src", { fragment: "done" }]
  }
  for (const [name, [attributes, source, expected]] of Object.entries(frames)) {
    inBrowsers(`in ${name}`, { layer: false }, async (app) => {
      const script = await app.page(() => document.querySelector("script").src)
      const html = pageHtml(
        `<script src="${script}"></script><script>${probe}.then((it) => parent.postMessage(it, "*"))</script>`
      )
      app.site.routes.set("/frame", (_, response) => response.writeHead(200, { "content-type": "text/html" }).end(html))
      await app.page(
        ({ vars }, attributes) => {
          addEventListener("message", ({ data }) => (vars.results = data))
          document.body.append(Object.assign(document.createElement("iframe"), attributes))
        },
        { ...attributes, [source]: source === "src" ? "/frame" : html }
      )
      const results = await waitFor(() => app.page(({ vars }) => vars.results))
      expect(results).toEqual({
        state: doneOrTyped,
        fragment: doneOrTyped,
        path: doneOrTyped,
        replace: doneOrTyped,
        ...expected
      })
    })
  }
})
