import { createMemoryHistory, createRouter } from "vue-router"
import { Meter, ORIGIN, pathOf, type Report, stateOf } from "../work.ts"

export const push = async (count: number): Promise<Report> => {
  const meter = new Meter()
  const router = createRouter({ history: createMemoryHistory(), routes: [{ path: "/items/:id", component: {} }] })
  router.beforeEach(meter.countGuard)
  router.afterEach(meter.countHandler)
  await router.push(pathOf(0))
  meter.start()
  for (let step = 1; step <= count; step++) {
    // Beside `state`, vue-router takes the query only as an object.
    await router.push({ path: `/items/${step}`, query: { tab: "2" }, state: stateOf(step) })
  }
  meter.stop()
  return meter.report(new URL(router.currentRoute.value.fullPath, ORIGIN))
}
