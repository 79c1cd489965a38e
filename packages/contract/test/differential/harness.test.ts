import { expect } from "@effect/vitest"
import { compare, comparing, differential } from "../../src/differential/differential.ts"

const noisy = {
  html: `<button id="b" onclick="note('contract' in window)">b</button>`,
  steps: (page) => page.click("#b")
}

comparing("a difference fails the case, and names its step", async () => {
  await expect(compare(noisy, false)).rejects.toThrow(`after step 1, "click #b"`)
})

comparing("a declared difference that does not occur fails the case", async () => {
  const differs = [{ in: ["events", "scroll"], because: "the page looks for the layer" }]
  await expect(compare({ ...noisy, differs })).rejects.toThrow(/no longer occur.*scroll/)
})

comparing("a page load fails a case that says the layer takes the link", async () => {
  const html = `<a id="a" href="/next">next</a>`
  const steps = (page) => page.click("#a", "/next")
  await expect(compare({ html, steps, takes: true, layer: { links: false } }, false)).rejects.toThrow("after step 1")
})

differential("a declared difference passes", {
  ...noisy,
  differs: [{ in: ["events"], because: "the page looks for the layer" }]
})

comparing("a page is not read before its probe has arrived", async () => {
  const probe = `<script>window.probe = { see: () => ({ url: location.href, watched: "arrived" }) }</script>`
  const slow = (_, response) => {
    response.writeHead(200, { "content-type": "text/html; charset=utf-8" })
    response.write(`<!doctype html><link rel="icon" href="data:,"><p>${"first part ".repeat(200)}`)
    setTimeout(() => response.end(probe), 300)
  }
  const readings = new Set()
  const steps = (page) => page.click("#a", ({ url, watched }) => url === "/slow" && readings.add(watched))
  await compare({ html: `<a id="a" href="/slow">slow</a>`, routes: { "/slow": slow }, layer: { links: false }, steps })
  expect([...readings]).toEqual(["arrived"])
})
