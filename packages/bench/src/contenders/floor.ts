import { Meter, ORIGIN, pathOf, type Report, stateOf } from "../work.ts"

/** What any push must do: parse the URL, clone the state and make two ids, here in the cheapest way. */
export const push = (count: number): Report => {
  const meter = new Meter()
  const entries = [{ key: "", id: "", url: new URL(ORIGIN), state: stateOf(0) }]
  meter.start()
  for (let step = 1; step <= count; step++) {
    const url = new URL(pathOf(step), ORIGIN)
    entries.push({ key: `key-${step}`, id: `id-${step}`, url, state: structuredClone(stateOf(step)) })
  }
  meter.stop()
  return meter.report(entries.at(-1)!.url)
}
