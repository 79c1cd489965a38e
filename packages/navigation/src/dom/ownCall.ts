let depth = 0
let isQuiet = false

/** Whether the history call now on the stack comes from a backend rather than from other code. */
export const isOwnCall = (): boolean => depth > 0

/** A `quiet` call is only bookkeeping, which a plain page would not hear of. */
export const ownCall = <A>(call: () => A, quiet = false): A => {
  const wasQuiet = isQuiet
  isQuiet ||= quiet
  depth++
  try {
    return call()
  } finally {
    depth--
    isQuiet = wasQuiet
  }
}

/** A listener that keeps the events of a quiet call from the listeners after it. */
export const hush = (event: Event): void => {
  if (isQuiet) event.stopImmediatePropagation()
}
