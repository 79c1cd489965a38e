import { setTimeout as sleep } from "node:timers/promises"
import { inspect } from "node:util"

const limit = 15_000

/** Polls until `done` holds (by default, until the value is truthy). `read` may reject, as it does during a load. */
export const waitFor = async <A>(
  read: () => Promise<A>,
  done: (a: A) => boolean = Boolean,
  what = "a condition"
): Promise<A> => {
  let timer: NodeJS.Timeout | undefined
  const expired = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), limit)))
  const deadline = performance.now() + limit
  let last: { value: A } | undefined
  let failure: { error: unknown } | undefined
  const attempt = async () => ({ value: await read() })
  try {
    while (performance.now() < deadline) {
      // Raced, so that a read that never settles cannot outlast the limit.
      const outcome = await Promise.race([attempt().catch((error: unknown) => ({ error })), expired])
      if (outcome === undefined) break
      if ("error" in outcome) failure = outcome
      else if (done(outcome.value)) return outcome.value
      else [last, failure] = [outcome, undefined]
      // Each read costs the browser too, so a long wait asks less often.
      await sleep(Math.min(80, 10 + (performance.now() - deadline + limit) / 8))
    }
  } finally {
    clearTimeout(timer)
  }
  const value = last ? inspect(last.value, { depth: 6 }) : "none was read"
  const error = failure ? `\nLast error: ${String(failure.error)}` : ""
  throw new Error(`Waited ${limit / 1000} s for ${what}. Last value: ${value}${error}`)
}
