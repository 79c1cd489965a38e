// Other versions of Chromium than the installed one. They weigh 60 MB each, so they are fetched when first needed.
import { execFile } from "node:child_process"
import { createReadStream, createWriteStream, existsSync } from "node:fs"
import { mkdir, mkdtemp, rename, rm } from "node:fs/promises"
import { homedir } from "node:os"
import { dirname, join } from "node:path"
import { pipeline } from "node:stream/promises"
import { promisify } from "node:util"
import { createBrotliDecompress } from "node:zlib"

export interface Build {
  /** Chromium's major version. */
  readonly version: number
  /** The release of the npm package `@sparticuz/chromium` that holds it. */
  readonly release: string
  readonly hasPrecommit: boolean
  /** Whether its headless shell has a back-forward cache. */
  readonly hasCache: boolean
}

export const builds: ReadonlyArray<Build> = [
  // The oldest that the library supports.
  { version: 112, release: "112.0.2", hasPrecommit: false, hasCache: false },
  // A recent Navigation API, still without precommit handlers.
  { version: 138, release: "138.0.2", hasPrecommit: false, hasCache: true },
  // These two crash the tab on a second Back while a precommit handler holds the first.
  { version: 143, release: "143.0.4", hasPrecommit: true, hasCache: true },
  { version: 149, release: "149.0.0", hasPrecommit: true, hasCache: true },
  // The newest.
  { version: 158, release: "158.0.1", hasPrecommit: true, hasCache: true }
]

export const canRunBuilds: boolean = process.platform === "linux" && process.arch === "x64"

/** The build that CHROMIUM_BUILD names, which then stands in for the installed Chromium. */
export const chosenBuild = (env: NodeJS.ProcessEnv): Build | undefined => {
  if (!env.CHROMIUM_BUILD) return undefined
  const build = builds.find(({ version }) => String(version) === env.CHROMIUM_BUILD)
  if (build) return build
  const legal = builds.map(({ version }) => version).join(", ")
  throw new Error(`CHROMIUM_BUILD is "${env.CHROMIUM_BUILD}", which is not one of ${legal}`)
}

export const executableOf = ({ release }: Build, env: NodeJS.ProcessEnv): string =>
  join(env.XDG_CACHE_HOME || join(homedir(), ".cache"), "effect-navigation", `chromium-${release}`, "chromium")

const run = promisify(execFile)

const decompress = (from: string, to: string): Promise<void> =>
  pipeline(createReadStream(from), createBrotliDecompress(), createWriteStream(to, { mode: 0o755 }))

/** Puts a build in the cache, unless it is there. None of the package's code is run. */
export const fetchBuild = async (build: Build, env: NodeJS.ProcessEnv = process.env): Promise<void> => {
  if (!canRunBuilds) throw new Error(`Chromium ${build.version} is built only for Linux on x64`)
  const executable = executableOf(build, env)
  if (existsSync(executable)) return
  const folder = dirname(executable)
  await mkdir(dirname(folder), { recursive: true })
  const cwd = await mkdtemp(`${folder}-partial-`)
  try {
    await run("npm", ["pack", "--ignore-scripts", `@sparticuz/chromium@${build.release}`], { cwd })
    await run("tar", ["-xzf", `sparticuz-chromium-${build.release}.tgz`, "package/bin"], { cwd })
    const unpacked = join(cwd, "unpacked")
    await mkdir(unpacked)
    await decompress(join(cwd, "package/bin/chromium.br"), join(unpacked, "chromium"))
    await decompress(join(cwd, "package/bin/swiftshader.tar.br"), join(cwd, "swiftshader.tar"))
    await run("tar", ["-xf", "swiftshader.tar", "-C", unpacked], { cwd })
    // The folder appears whole or not at all. Another run may have got there first.
    await rename(unpacked, folder).catch((error: unknown) => {
      if (!existsSync(executable)) throw error
    })
  } finally {
    await rm(cwd, { recursive: true, force: true })
  }
}
