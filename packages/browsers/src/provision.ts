import type { Environment, Found } from "./discovery.ts"
import { aptPackages, describeMissing, missingEngines, select } from "./selection.ts"

export interface Machine {
  readonly env: Environment
  readonly discover: () => Found
  /** Present only where apt-get can run without asking, that is, as root. Tells whether it succeeded. */
  readonly apt: ((args: ReadonlyArray<string>) => boolean) | undefined
  readonly log: (line: string) => void
}

/** A bare container has no fonts, and its screenshots would show boxes. */
const fonts = "fonts-liberation"

/** Installs the missing engines where it can, and names those that will be skipped. With CI=true it throws instead. */
export const provision = ({ apt, discover, env, log }: Machine): void => {
  const missing = missingEngines(env, discover())
  if (missing.length === 0) return
  if (apt) {
    log(`Missing browser engines: ${missing.join(", ")}. This is root with apt, so installing them.`)
    if (!apt(["update"])) log("apt-get update failed.")
    // One at a time, so that a distribution that lacks one package still gets the others.
    for (const engine of missing) {
      const packages = [...aptPackages[engine], fonts]
      if (!apt(["install", "-y", "--no-install-recommends", ...packages])) log(`Could not install ${engine}.`)
    }
  }
  const found = discover()
  select(env, found)
  for (const line of describeMissing(env, found)) log(`Skipping ${line}`)
}
