import type { Destination } from "../../model/Destination.ts"
import type { NavigationError } from "../../model/NavigationError.ts"
import { isNavigationError, rateLimited, refused } from "../../rules/errors.ts"
import { withoutFragment } from "../../rules/url.ts"
import type { Driver, Method, Surroundings } from "./drivers/driver.ts"

// WebKit has the lowest limit: 100 calls in 10 seconds. A burst of 40 and then 4 a second uses at most 80 of them,
// which leaves room for a push, for undoing a refused Back and for other code.
const BURST = 40
export const WRITE_INTERVAL = 250

/** Whether a write that could be put off may be made now. One that cannot be put off still uses the allowance up. */
export const makeAllowance = (): (() => boolean) => {
  let tokens = BURST
  let since = Date.now()
  return () => {
    const now = Date.now()
    tokens = Math.min(BURST, tokens + Math.abs(now - since) / WRITE_INTERVAL)
    since = now
    if (tokens < 1) return false
    tokens--
    return true
  }
}

/** Firefox and WebKit throw a `SecurityError` when over their limit, as all engines do for a URL they forbid. */
export const explain = (error: unknown, mayBeForbidden = false): NavigationError =>
  isNavigationError(error)
    ? error
    : (error as Error | undefined)?.name === "SecurityError" && !mayBeForbidden
      ? rateLimited()
      : refused(error)

/** Returns the reason when the write did not happen. */
export const tryWrite = (
  { window, toBrowser }: Surroundings,
  driver: Driver,
  method: Method,
  entry: Destination
): NavigationError | undefined => {
  try {
    return driver.write(method, entry) ? undefined : rateLimited()
  } catch (error) {
    // A `file:` page or a sandboxed frame may change little more than its fragment.
    const { location, origin } = window
    const href = toBrowser(entry.url)
    const isOrdinary = /^https?:/.test(location.href) && origin !== "null"
    const isFragment = location.protocol !== "about:" && withoutFragment(location) === withoutFragment({ href })
    return explain(error, !isOrdinary && !isFragment)
  }
}
