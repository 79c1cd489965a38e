import { createRouter, createWebHistory } from "vue-router"
import { Meter, pathOf, type Report, stateOf } from "../work.ts"

export { pushInWindow } from "./effectNavigation.ts"

export const pushState = (warmUp: number, count: number): Report => {
  const meter = new Meter()
  for (let step = 1; step <= warmUp + count; step++) {
    if (step === warmUp + 1) meter.start()
    history.pushState(stateOf(step), "", pathOf(step))
  }
  meter.stop()
  return meter.report(location)
}

export const navigate = async (warmUp: number, count: number): Promise<Report> => {
  const meter = new Meter()
  navigation.addEventListener("navigate", (event) => {
    meter.countGuard()
    event.intercept({ handler: async () => meter.countHandler() })
  })
  for (let step = 1; step <= warmUp + count; step++) {
    if (step === warmUp + 1) meter.start()
    await navigation.navigate(pathOf(step), { state: stateOf(step), history: "push" }).finished
  }
  meter.stop()
  return meter.report(location)
}

/** With a `scrollBehavior` that does what the layer does, so that both note and reset the position. */
export const vueRouter = async (warmUp: number, count: number): Promise<Report> => {
  const meter = new Meter()
  const router = createRouter({
    history: createWebHistory(),
    routes: [{ path: "/items/:id", component: {} }],
    scrollBehavior: (_to, _from, saved) => saved ?? { left: 0, top: 0 }
  })
  router.beforeEach(meter.countGuard)
  router.afterEach(meter.countHandler)
  await router.push(pathOf(0))
  for (let step = 1; step <= warmUp + count; step++) {
    if (step === warmUp + 1) meter.start()
    // Beside `state`, vue-router takes the query only as an object.
    await router.push({ path: `/items/${step}`, query: { tab: "2" }, state: stateOf(step) })
  }
  meter.stop()
  return meter.report(location)
}
