import { expect } from "@effect/vitest"
import { suite } from "../../src/contract.ts"

const { inBrowsers } = suite({ Routes: "effect-navigation/Routes" })

inBrowsers("Routes prefetches the app's links, and no link to another document", async (app) => {
  await app.run(function* ({ Navigation, Option, Routes, note }) {
    const routes = Routes.make(Option.some, { wait: "1 minute" })
    yield* routes.view({
      key: Option.some,
      load: (path) => note(`load ${path}`),
      show: (_, path) => note(`show ${path}`)
    })
    yield* Routes.prefetchLinks(routes, window)
    const hrefs = ["/other", "/other#/page", yield* Navigation.href("/a?q=1")]
    document.querySelector("main").innerHTML = hrefs.map((href) => `<a href="${href}">link</a>`).join(" ")
    for (const link of document.querySelectorAll("main a")) link.focus()
  })
  await expect.poll(() => app.log()).toEqual(["load /a?q=1"])
  await app.clickOn("main a:last-child")
  await app.idle()
  expect(await app.log()).toEqual(["show /a?q=1"])
})
