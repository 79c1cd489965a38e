import type { TestProject } from "vitest/node"
import { chosenBuild, fetchBuild } from "./builds.ts"

/** A vitest `globalSetup`, so that only a run that needs a build fetches it, and outside any test's time limit. */
export const setup = async ({ config }: TestProject): Promise<void> => {
  const build = chosenBuild({ CHROMIUM_BUILD: config.env?.CHROMIUM_BUILD ?? process.env.CHROMIUM_BUILD })
  if (build) await fetchBuild(build)
}
