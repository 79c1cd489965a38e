import { waitFor } from "@effect-navigation/browsers"
import { expect, vi } from "@effect/vitest"
import { current, suite } from "../../src/contract.ts"

const { inBrowsers } = suite()

// Only Chromium tells what its own process holds.
inBrowsers(
  "the check follows a page that moves in the middle of it",
  { when: current.engine === "chromium" },
  async (app) => {
    const position = vi.spyOn(app.tab, "position").mockImplementationOnce(async () => {
      await app.page(() => history.pushState(null, "", "/late"))
      return waitFor(
        () => app.tab.position(),
        ({ index, urls }) => urls[index].endsWith("/late")
      )
    })
    try {
      expect(await app.stack()).toBe("/ [/late]")
    } finally {
      position.mockRestore()
    }
  }
)
