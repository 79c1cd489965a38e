import { GetRandomValues } from "@typed/id"
import * as Typed from "@typed/navigation"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { Meter, ORIGIN, pathOf, type Report, stateOf } from "../src/work.ts"

/** Ids from `Math.random`, like ours, given as a service so that no second layer is built. */
const withIds = Effect.provideService(GetRandomValues, (length) =>
  Effect.sync(() => new Uint8Array(length).map(() => Math.random() * 256))
)

const counting = (count: () => void) => () =>
  Effect.sync(() => {
    count()
    return Option.none()
  })

const addHooks = (meter: Meter) =>
  Effect.zipRight(Typed.beforeNavigation(counting(meter.countGuard)), Typed.onNavigation(counting(meter.countHandler)))

export const push = (count: number): Promise<Report> =>
  Effect.gen(function* () {
    const meter = new Meter()
    yield* addHooks(meter)
    meter.start()
    for (let step = 1; step <= count; step++) {
      yield* Typed.navigate(pathOf(step), { state: stateOf(step), history: "push" })
    }
    meter.stop()
    return meter.report((yield* Typed.CurrentEntry).url)
  }).pipe(Effect.scoped, Effect.provide(Typed.initialMemory({ url: ORIGIN + pathOf(0) })), withIds, Effect.runPromise)

export const serve = async (count: number): Promise<Report> => {
  const meter = new Meter()
  let url = new URL(ORIGIN)
  meter.start()
  for (let step = 1; step <= count; step++) {
    const layer = Typed.initialMemory({ url: ORIGIN + pathOf(step) })
    // It has no `start`. `reload` is its way to run the hooks for the current entry.
    const request = Effect.zipRight(addHooks(meter), Typed.reload())
    url = (await Effect.runPromise(withIds(Effect.provide(Effect.scoped(request), layer)))).url
  }
  meter.stop()
  return meter.report(url)
}
