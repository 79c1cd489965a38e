// One run of a case's steps, on the plain page or on the one with the layer.
import { isDeepStrictEqual } from "node:util"
import type { Tab } from "@effect-navigation/browsers"
import type { BrowserApp } from "../browserApp.ts"
import { current, openApp } from "../contract.ts"
import { bundle } from "../site.ts"
import type { Case, Steps, Until } from "./case.ts"
import { defaultEvents, probeScript, type Seen } from "./probe.ts"
import { type Servers, startServers } from "./servers.ts"

export interface Reading extends Seen {
  /** Those of `requests` that did not get the app's page. */
  readonly otherRequests: ReadonlyArray<string>
}

/** Reads the page, as often as it needs, after a step. `read` rejects while a document comes or goes. */
export type AfterStep = (step: string, read: () => Promise<Reading>, until: (seen: Seen) => unknown) => Promise<Reading>

/** Until a document is parsed, nothing says whether it has a probe. */
const see = `window.probe?.see() ??
  (document.readyState === "loading" ? Promise.reject(new Error("still loading")) : { url: location.href })`

let started: Promise<Servers> | undefined
let held: BrowserApp | undefined
let runs = 0
const scripts: Array<string> = []

export const closeTab = async (): Promise<void> => {
  const app = held
  held = undefined
  await app?.dispose(false)
}

/** Cases share a tab until its history nears the browser's limit. */
const vacantTab = async (): Promise<Tab> => {
  // The URL changes so that the next load is neither a reload nor just a new fragment.
  const vacate = `(async () => {
    await window.contract?.runner.close()
    History.prototype.replaceState.call(history, null, "", location.origin + "/__vacant")
    return history.length < 30
  })()`
  if (!(await held?.tab.evaluate(vacate).catch(() => false))) await closeTab()
  held ??= (await openApp({ layer: false, freshTab: true, gesture: false })) as BrowserApp
  return held.tab
}

const layerScripts = ({ layer: { links, ...options } = {}, app }: Case, script: string): string => {
  if (!scripts.includes(script)) scripts.push(script)
  return `<script src="/__script?${scripts.indexOf(script)}"></script><script>
    window.started = contract.open({ ...${JSON.stringify(options)}, links: ${String(links)} }, false)
      .then(() => contract.runner.run(${app?.toString() ?? "function* () {}"}))
      .then(() => contract.runner.run(function* ({ Effect, Navigation }) { yield* Effect.ignore(Navigation.start) }))
  </script>`
}

const serveCase = async (servers: Servers, subject: Case, hasLayer: boolean): Promise<void> => {
  const { html, head = "", charset = "utf-8", events = [], routes = {}, imports = {}, watch } = subject
  const script = hasLayer ? await bundle(imports) : ""
  const page =
    `<!doctype html><meta charset="${charset}"><link rel="icon" href="data:,"><title>Differential</title>` +
    `<script>${probeScript(++runs, [...defaultEvents, ...events], watch)}</script>${head}<body>${html}` +
    (hasLayer ? layerScripts(subject, script) : "")
  servers.content = { page: page.replaceAll("{other}", servers.otherOrigin), script, routes }
}

export const visit = async (subject: Case, hasLayer: boolean, afterStep: AfterStep): Promise<void> => {
  const servers = await (started ??= startServers())
  const tab = await vacantTab()
  await serveCase(servers, subject, hasLayer)
  const { origin, otherOrigin, requests } = servers
  requests.length = 0

  const read = async (): Promise<Reading> => {
    const seen = await tab.evaluate<object>(see)
    const texts = (list: typeof requests) => list.map(({ text }) => text).sort()
    const all = { ...seen, requests: texts(requests), otherRequests: texts(requests.filter((one) => !one.isAppPage)) }
    return JSON.parse(JSON.stringify(all).replaceAll(origin, "").replaceAll(otherOrigin, "other:")) as Reading
  }
  let last: Seen | undefined
  const step = async (name: string, act: () => Promise<unknown>, until: Until = () => true) => {
    if (last) await tab.evaluate("window.probe?.forget()")
    await act()
    const seen = await afterStep(name, read, typeof until === "string" ? ({ url }) => url === until : until)
    requests.splice(0, seen.requests.length)
    last = seen
  }
  const changed = (seen: Seen) =>
    seen.events?.length ||
    (["url", "loads", "state", "navigation"] as const).some((key) => !isDeepStrictEqual(seen[key], last![key]))
  const run = async (script: string | (() => unknown)) => {
    // WebKit's Back skips an entry that was made with no gesture.
    if (current.engine === "webkit") await tab.press("Shift")
    // Nothing is awaited, since the script may leave the page.
    await tab.evaluate(typeof script === "string" ? `{ ${script} }; undefined` : `void (${script.toString()})()`)
  }
  const steps: Steps = {
    click: (selector, until, options) => step(`click ${selector}`, () => tab.click(selector, options), until),
    press: (key, until) => step(`press ${key}`, () => tab.press(key), until),
    run: (script, until) => step(`run ${script.toString()}`, () => run(script), until),
    back: (until) => step("Back", () => tab.back(), until ?? changed),
    forward: (until) => step("Forward", () => tab.forward(), until ?? changed),
    reload: (until) => step("Reload", () => tab.reload(), until),
    goto: (url, until) => step(`go to ${url}`, () => tab.goto(new URL(url, origin + (last?.url ?? "")).href), until)
  }

  try {
    await steps.goto(subject.url ?? "/doc")
    await subject.steps(steps)
  } catch (error) {
    await closeTab()
    throw error
  }
  if (subject.opensTabs) await closeTab()
}
