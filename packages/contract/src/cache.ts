import { waitFor } from "@effect-navigation/browsers"
import type { BrowserApp } from "./browserApp.ts"

/** Goes to another site with no guard asked, and presses Back. It fails unless the page comes back from the cache. */
export const leaveAndReturn = async (app: BrowserApp): Promise<void> => {
  const away = `${app.otherOrigin}/away`
  // Without a gesture, Back would skip this entry.
  await app.touch()
  await app.page(({ vars }, away) => {
    vars["isBack"] = false
    addEventListener("pageshow", () => (vars["isBack"] = true), { once: true })
    setTimeout(() => location.assign(away))
  }, away)
  await app.arriveAt(away)
  await app.tab.back()
  const isBack = () => app.tab.evaluate(`window.contract?.runner.kit.vars.isBack`)
  await waitFor(isBack, Boolean, "the page to come back from the cache")
  await app.check()
}
