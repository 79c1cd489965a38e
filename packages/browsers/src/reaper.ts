// Runs as a process of its own. Its input closes however the test process ends, even by SIGKILL, where no exit handler
// would run. It then ends the process groups it was told of, and removes their folder.
import { spawnSync } from "node:child_process"
import { rm } from "node:fs/promises"
import { text } from "node:stream/consumers"

const folder = process.argv[2]!

for (const line of (await text(process.stdin)).split("\n").filter(Boolean).toReversed()) {
  const [pid, signal] = JSON.parse(line) as [number, NodeJS.Signals]
  try {
    if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"])
    else process.kill(-pid, signal)
  } catch {
    // The group had already ended.
  }
}

// A dying browser may still be writing to its profile.
await rm(folder, { recursive: true, force: true, maxRetries: 10 })
