// The demo has no server. A delay stands in for each round trip.
import { Data, Effect } from "effect"
import { forecast, trails } from "./data.ts"

export class StationDown extends Data.TaggedError("StationDown")<{ readonly message: string }> {}

export const fetchTrail = (id: string) =>
  Effect.delay(Effect.succeed(trails.find((trail) => trail.id === id)!), "200 millis")

let calls = 0

/** Every other call fails, starting with the first. */
export const fetchForecast = Effect.gen(function* () {
  yield* Effect.sleep("1200 millis")
  if (calls++ % 2 === 0) return yield* new StationDown({ message: "The weather station did not answer." })
  return forecast
})
