import { createMemoryRouter } from "react-router"
import { Meter, pathOf, type Report, stateOf } from "../work.ts"

export const push = async (count: number): Promise<Report> => {
  const meter = new Meter()
  const router = createMemoryRouter([{ path: "/items/:id" }], { initialEntries: [pathOf(0)] })
  // A blocker is its cheapest guard. Loaders and middleware would add their own work.
  router.getBlocker("guard", () => {
    meter.countGuard()
    return false
  })
  router.subscribe(meter.countHandler)
  meter.start()
  for (let step = 1; step <= count; step++) await router.navigate(pathOf(step), { state: stateOf(step) })
  meter.stop()
  router.dispose()
  return meter.report(router.state.location)
}
