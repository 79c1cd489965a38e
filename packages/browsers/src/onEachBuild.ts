// Runs the contract suite on each of the other Chromium builds. Arguments go to vitest.
import { spawnSync } from "node:child_process"
import { builds, chosenBuild } from "./builds.ts"

const chosen = chosenBuild(process.env)
const args = ["run", "--project", "contract:*", "--project", "hash:*", ...process.argv.slice(2)]

const failed = (chosen ? [chosen] : builds).filter(({ version }) => {
  console.log(`\nChromium ${version}`)
  const env = { CONFIGS: "chromium-native,chromium-history", ...process.env, CHROMIUM_BUILD: String(version) }
  return spawnSync("vitest", args, { env, stdio: "inherit" }).status !== 0
})

if (failed.length > 0) {
  console.error(`Failed on Chromium ${failed.map(({ version }) => version).join(", ")}`)
  process.exitCode = 1
}
