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
