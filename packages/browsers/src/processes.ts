import { spawn } from "node:child_process"
import { mkdtempSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

interface StartOptions {
  readonly env?: Record<string, string>
  /** Output that shows the program is ready. `start` resolves with its first group. */
  readonly ready?: RegExp
  readonly stopWith?: NodeJS.Signals
}

/** The programs and the temporary folder of one browser. None of them outlives this process. */
export interface Processes {
  readonly folder: string
  start(command: string, args: ReadonlyArray<string>, options?: StartOptions): Promise<string>
  close(): Promise<void>
}

export const makeProcesses = (): Processes => {
  const folder = mkdtempSync(join(tmpdir(), "browser-"))
  // Detached, so that Ctrl-C in the terminal does not end it before it has done its work.
  const reaper = spawn(process.execPath, [fileURLToPath(new URL("reaper.ts", import.meta.url)), folder], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"]
  })
  const exits = [new Promise((resolve) => reaper.once("exit", resolve))]
  // Browsers write outside their profile too.
  const redirected = ["TMPDIR", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_DOWNLOAD_DIR"]
  const contained = process.platform === "linux" ? Object.fromEntries(redirected.map((name) => [name, folder])) : {}

  return {
    folder,
    start: (command, args, { env, ready, stopWith = "SIGKILL" } = {}) =>
      new Promise((resolve, reject) => {
        const child = spawn(command, args, {
          detached: true,
          stdio: ["ignore", "pipe", "pipe"],
          env: { ...process.env, ...contained, ...env }
        })
        child.once("error", reject)
        if (child.pid === undefined) return
        reaper.stdin.write(`${JSON.stringify([child.pid, stopWith])}\n`)
        exits.push(new Promise((exited) => child.once("exit", exited)))
        if (!ready) resolve("")

        let output = ""
        const fail = (why: string) => reject(new Error(`${command} ${why}:\n${output}`))
        setTimeout(fail, 90_000, "did not start in time").unref()
        child.once("close", (code, signal) => fail(`ended with ${code ?? signal}`))
        for (const stream of [child.stdout, child.stderr]) {
          stream.on("data", (chunk) => {
            output = (output + String(chunk)).slice(-8000)
            const match = ready?.exec(output)
            if (match) resolve(match[1]!)
          })
        }
      }),
    close: async () => {
      reaper.stdin.end()
      await Promise.all(exits)
    }
  }
}
