import * as Duration from "effect/Duration"
import * as Option from "effect/Option"
import { badOption } from "./errors.ts"

/** A longer timer would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1

export const deadlineMillis = (input: Duration.Input): number => {
  const millis = Option.match(Duration.fromInput(input), { onNone: () => 0, onSome: Duration.toMillis })
  if (!(millis > 0)) throw badOption("deadline", 'must be a positive duration, such as "2 seconds"')
  return Math.min(millis, LONGEST_TIMER)
}
