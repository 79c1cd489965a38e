import { describe, expect } from "@effect/vitest"
import { routerSuite } from "../../src/routers/routed.ts"

describe.each(["tanStackRouter", "reactRouter", "vueRouter"])("%s", (name) => {
  routerSuite(name).inBrowsers(
    "keeps its paths, and its links, in the fragment",
    { url: "/admin" },
    async (routed, app) => {
      await routed.start({ verdicts: { "/admin": "/login" } })
      await routed.shows("/login")
      expect(await routed.call(() => document.querySelector("#to-a").getAttribute("href"))).toBe("#/a")
      await routed.link("/a")
      await routed.shows("/a")
      await app.back()
      await routed.shows("/login")
    }
  )
})
