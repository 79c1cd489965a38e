import * as TanStack from "@tanstack/history"
import * as History from "history"
import { Meter, pathOf, type Report, stateOf } from "../work.ts"

interface Stack {
  readonly location: { readonly pathname: string; readonly search: string }
  push(path: string, state: object): void
}

const time = (stack: Stack, listen: (listener: () => void) => unknown, count: number): Report => {
  const meter = new Meter()
  listen(meter.countHandler)
  meter.start()
  for (let step = 1; step <= count; step++) stack.push(pathOf(step), stateOf(step))
  meter.stop()
  return meter.report(stack.location)
}

export const pushWithTanStack = (count: number): Report => {
  const stack = TanStack.createMemoryHistory({ initialEntries: [pathOf(0)] })
  return time(stack, stack.subscribe, count)
}

export const pushWithHistory = (count: number): Report => {
  const stack = History.createMemoryHistory({ initialEntries: [pathOf(0)] })
  return time(stack, (listener) => stack.listen(listener), count)
}
