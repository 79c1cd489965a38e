import { launch, onePerEngine, serve, waitFor } from "@effect-navigation/browsers"
import { fileURLToPath } from "node:url"
import { isDeepStrictEqual } from "node:util"
import { build } from "vite"
import { beforeAll, expect, it, onTestFinished } from "vitest"

const root = fileURLToPath(new URL("..", import.meta.url))
const types = { html: "text/html", js: "text/javascript", css: "text/css" }
let origin

beforeAll(async () => {
  const { output } = await build({
    root,
    logLevel: "warn",
    // StrictMode mounts twice only in React's development build.
    define: { "process.env.NODE_ENV": '"development"' },
    build: { write: false, rolldownOptions: { input: [`${root}index.html`, `${root}test/doubleMount.html`] } }
  })
  const files = new Map(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]))
  const server = await serve(({ url }, response) => {
    const path = files.has(url) ? url : "/index.html"
    response.writeHead(200, { "content-type": types[path.split(".").at(-1)] }).end(files.get(path))
  })
  origin = server.origin
  return () => server.close()
})

const screen = `({
  path: location.pathname,
  heading: document.querySelector("h1")?.textContent,
  active: [...document.querySelectorAll("[aria-current=page]")].map((link) => link.textContent).join(),
  dialogs: [...document.querySelectorAll("dialog[open] p")].map((question) => question.textContent),
  note: document.querySelector("textarea")?.value,
  buttons: [...document.querySelectorAll("button:enabled")].map((button) => button.textContent).join(),
  counts: window.counts
})`

if (onePerEngine.length === 0) it.skip("the walk needs a browser, and none was found or selected", () => {})

for (const configuration of onePerEngine) {
  it(`links, the guard and the dialog work under StrictMode in ${configuration.name}`, async () => {
    const browser = await launch(configuration)
    onTestFinished(() => browser.close())
    const tab = await browser.newTab()
    const sees = (expected) =>
      waitFor(
        () => tab.evaluate(screen),
        (seen) => isDeepStrictEqual(seen, { ...seen, dialogs: [], ...expected }),
        JSON.stringify(expected)
      )
    const editing = { path: "/note", heading: "Note", active: "Note" }
    const asksAbout = (path) => sees({ ...editing, dialogs: [`Discard your changes and go to ${path}?`] })

    await tab.goto(`${origin}/account`)
    await sees({ path: "/login", heading: "Sign in", active: "", buttons: "Sign in as Ada" })
    await tab.click("main button")
    await sees({ path: "/account", heading: "Account", active: "Account" })

    await tab.click("a[href='/note']")
    await sees(editing)
    await tab.click("textarea")
    await tab.type("hi")
    await tab.click("a[href='/']")
    await asksAbout("/")
    await tab.click("[name=stay]")
    await sees({ ...editing, note: "hi" })
    await tab.click("nav button")
    await asksAbout("/account")
    await tab.press("Escape")
    await sees({ ...editing, note: "hi" })
    await tab.back()
    await asksAbout("/account")
    await tab.click("[name=discard]")
    await sees({ path: "/account", heading: "Account", active: "Account", buttons: "" })

    await tab.forward()
    await sees({ ...editing, note: "" })
    await tab.click("textarea")
    await tab.type("ok")
    await tab.click("[name=save]")
    await tab.click("a[href='/']")
    await sees({ path: "/", heading: "Home", active: "Home" })
    await tab.back()
    await sees({ ...editing, note: "ok" })

    await tab.goto(`${origin}/test/doubleMount.html`)
    await sees({ heading: "Guarded", counts: { mounts: 2, starts: 1, guards: 0, prompts: 0 } })
    await tab.click("a")
    await sees({ buttons: "Confirm" })
    await tab.click("button")
    await sees({ heading: "?unmounted" })
    await tab.click("a")
    const { counts } = await sees({ heading: "?free" })
    expect(counts).toEqual({ mounts: 2, starts: 1, guards: 1, prompts: 1 })
  })
}
