// Builds the library from nothing, even in a fresh clone. Plain JavaScript, since the machine's own Node runs it.
import { spawnSync } from "node:child_process"
import { existsSync, rmSync } from "node:fs"

const run = (script) => {
  // Callers of `npm pack` read its standard output for the tarball's name.
  const { status } = spawnSync(`npm run --silent ${script}`, { shell: true, stdio: ["ignore", 2, 2] })
  if (status !== 0) process.exit(status ?? 1)
}

if (!existsSync("node_modules/typescript")) run("install:locked")
// The compiler leaves behind the output of a source file that was deleted.
rmSync("packages/navigation/dist", { recursive: true, force: true })
run("build")
