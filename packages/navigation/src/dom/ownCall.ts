let depth = 0

/** Whether the history call now on the stack comes from a backend rather than from other code. */
export const isOwnCall = (): boolean => depth > 0

export const ownCall = <A>(call: () => A): A => {
  depth++
  try {
    return call()
  } finally {
    depth--
  }
}
