import { launch, onePerEngine, waitFor } from "@effect-navigation/browsers"
import { spawn } from "node:child_process"
import { fileURLToPath } from "node:url"
import { build } from "vite"
import { beforeAll, expect, it, onTestFinished } from "vitest"

const root = fileURLToPath(new URL("..", import.meta.url))
let origin

beforeAll(async () => {
  await build({ root, logLevel: "warn" })
  const env = { ...process.env, PORT: "0" }
  const server = spawn(process.execPath, ["src/server.ts"], { cwd: root, env, stdio: ["ignore", "pipe", "inherit"] })
  origin = await new Promise((resolve, reject) => {
    server.on("exit", (code) => reject(new Error(`The server ended with code ${code}`)))
    server.stdout.on("data", (text) => {
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(text)
      if (address) resolve(address[0])
    })
  })
  return () => server.kill()
})

it("the server gives the guards' verdicts to a client without JavaScript", async () => {
  const ask = async (path, init?) => {
    const response = await fetch(origin + path, { redirect: "manual", ...init })
    return [response.status, response.headers.get("location") ?? /<h1>(.*?)</.exec(await response.text())[1]]
  }
  expect(await ask("/team")).toEqual([302, "/about"])
  expect(await ask("/account")).toEqual([302, "/login?returnTo=%2Faccount"])
  expect(await ask("/account", { headers: { cookie: "user=ada" } })).toEqual([200, "Account"])
  expect(await ask("/orders/7/")).toEqual([302, "/login?returnTo=%2Forders%2F7"])
  expect(await ask("/orders/7", { headers: { cookie: "user=ada" } })).toEqual([200, "Order 7"])
  expect(await ask("/orders/seven")).toEqual([404, "Not found"])
  expect(await ask("/staff/")).toEqual([403, "Staff only"])
  expect(await ask("/staff")).toEqual([403, "Staff only"])
  expect(await ask("//account")).toEqual([404, "Not found"])
  expect(await ask("/login?returnTo=/account", { method: "POST" })).toEqual([303, "/account"])
  expect(await ask("/login?returnTo=//other.test", { method: "POST" })).toEqual([303, "/"])
})

if (onePerEngine.length === 0) it.skip("the walk needs a browser, and none was found or selected", () => {})

for (const configuration of onePerEngine) {
  it(`the server and the client apply the same guards in ${configuration.name}`, async () => {
    const browser = await launch(configuration)
    onTestFinished(() => browser.close())
    const tab = await browser.newTab()
    const read = `document.readyState === "complete" && [
      location.pathname + location.search, ...["h1", "footer"].map((name) => document.querySelector(name).textContent)
    ].join(" | ")`
    const sees = (path, heading, side) => {
      const expected = `${path} | ${heading} | Rendered by the ${side}`
      return waitFor(
        () => tab.evaluate(read),
        (seen) => seen === expected,
        expected
      )
    }
    const login = "/login?returnTo=%2Faccount"

    await tab.goto(`${origin}/account`)
    await sees(login, "Sign in", "server")
    await tab.click("a[href='/team']")
    await sees("/about", "About", "browser")
    await tab.click("a[href='/staff']")
    await tab.click("a[href='/account']")
    await sees(login, "Sign in", "browser")
    // The refused link left no entry between the two.
    await tab.back()
    await sees("/about", "About", "browser")
    await tab.forward()
    await sees(login, "Sign in", "browser")

    await tab.click("main button")
    await sees("/account", "Account", "server")
    await tab.click("main a")
    await sees("/orders/7", "Order 7", "browser")
    await tab.click("a[href='/nowhere']")
    await sees("/nowhere", "Not found", "browser")
    await tab.back()
    await sees("/orders/7", "Order 7", "browser")
    await tab.back()
    await sees("/account", "Account", "browser")
    await tab.click("main button")
    await sees("/", "Home", "server")
    await tab.click("a[href='/account']")
    await sees(login, "Sign in", "browser")
  })
}
