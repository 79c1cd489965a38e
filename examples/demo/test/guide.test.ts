// Writes out the files of docs/guide.md, and does what it tells its reader to do.
import { launch, onePerEngine, waitFor } from "@effect-navigation/browsers"
import { execFile } from "node:child_process"
import { mkdir, mkdtemp, readFile, rm, symlink, writeFile } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { promisify } from "node:util"
import { build, preview } from "vite"
import { beforeAll, expect, it, onTestFinished } from "vitest"

const inRepo = (path) => join(import.meta.dirname, "../../..", path)
let root

const run = (script, ...args) =>
  promisify(execFile)(process.execPath, [inRepo(`node_modules/${script}`), ...args], {
    cwd: root,
    env: { PATH: process.env.PATH, NO_COLOR: "1" }
  }).then(
    ({ stdout }) => stdout,
    ({ stdout, stderr }) => `Failed: ${stdout}${stderr}`
  )

beforeAll(async () => {
  root = await mkdtemp(join(tmpdir(), "guide-"))
  await mkdir(join(root, "src"))
  await symlink(inRepo("examples/demo/node_modules"), join(root, "node_modules"), "junction")
  await writeFile(join(root, "package.json"), `{ "type": "module" }`)
  // Each file is a block that begins with a comment with its name.
  const guide = await readFile(inRepo("docs/guide.md"), "utf8")
  for (const [, code, name] of guide.matchAll(/^```\w+\n((?:\/\/|<!--) (\S+)[^]*?)^```/gm)) {
    await writeFile(join(root, name), code)
  }
  return () => rm(root, { recursive: true })
})

it("the guide's app compiles, and its tests pass", async () => {
  expect(await run("typescript/bin/tsc")).toBe("")
  expect(await run("vitest/vitest.mjs", "run")).toMatch(/Tests +2 passed \(2\)/)
})

it.runIf(onePerEngine.length > 0)("the guide's app does in a browser what the guide says", async () => {
  const config = { root, logLevel: "warn", preview: { port: 0 } }
  await build(config)
  const server = await preview(config)
  onTestFinished(() => server.close())
  const browser = await launch(onePerEngine[0])
  onTestFinished(() => browser.close())
  const tab = await browser.newTab()
  const heading = () => tab.evaluate(`document.querySelector("h1")?.textContent`)
  const sees = (text) => waitFor(heading, (seen) => seen === text, text)

  await tab.goto(server.resolvedUrls.local[0])
  await sees("Home")
  for (const [selector, text] of [
    ["[href='/books/1']", "Who are you?"],
    ["button", "Middlemarch"],
    ["[href='/books/2']", "There is no book 2"],
    ["[href='/nowhere']", "Not found"],
    ["[href='/books/1']", "Middlemarch"]
  ]) {
    await tab.click(selector)
    await sees(text)
  }
  await tab.reload()
  await sees("Who are you?")
})
