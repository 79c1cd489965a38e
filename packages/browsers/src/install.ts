import { spawnSync } from "node:child_process"
import { discover, which } from "./discovery.ts"
import { provision } from "./provision.ts"

const apt = (args: ReadonlyArray<string>): boolean =>
  spawnSync("apt-get", ["-q", ...args], {
    stdio: ["ignore", "inherit", "inherit"],
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" }
  }).status === 0

try {
  const canInstall = process.getuid?.() === 0 && which("apt-get") !== undefined
  provision({ env: process.env, discover, apt: canInstall ? apt : undefined, log: console.log })
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
