import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { bundle, type Bundler, bundlers } from "./bundle.ts"
import { read, scratchFolder, subpathModules } from "./repo.ts"

/** The gzipped bytes that we want fromWindow, a guard, a blocker and navigate to add. The library is over it. */
export const TARGET = 12_000

/** What they may add to each baseline before CI fails. Lower these as the library shrinks toward the target. */
export const BUDGET = { bare: 30_650, layered: 22_000 } as const

export interface Weight {
  readonly bundler: Bundler
  readonly app: string
  /** Gzipped bytes of the bare app. */
  readonly bare: number
  /** Gzipped bytes on top of that. */
  readonly added: number
  /** Bytes by which each file grew, largest first. */
  readonly files: ReadonlyArray<readonly [path: string, bytes: number]>
}

export const kB = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`

/** Compares each app, given as a file by its label, with the bare one, under every bundler. */
export const weigh = async (bareApp: string, apps: Readonly<Record<string, string>>): Promise<Array<Weight>> => {
  const weights: Array<Weight> = []
  for (const bundler of bundlers) {
    const bare = await bundle(bundler, bareApp)
    for (const [app, entry] of Object.entries(apps)) {
      const { files, gzipped } = await bundle(bundler, entry)
      const grown = [...files]
        .map(([path, bytes]) => [path, bytes - (bare.files.get(path) ?? 0)] as const)
        .filter(([, bytes]) => bytes > 0)
        .toSorted((a, b) => b[1] - a[1])
      weights.push({ bundler, app, bare: bare.gzipped, added: gzipped - bare.gzipped, files: grown })
    }
  }
  return weights
}

export const appFile = (name: string): string => join(import.meta.dirname, "../apps", `${name}.ts`)

export const weighLibrary = (baseline: "bare" | "layered" = "bare"): Promise<Array<Weight>> =>
  weigh(appFile(baseline), { "`import * as Navigation`": appFile("namespace"), "named imports": appFile("named") })

/** What each module adds to the app of `weighLibrary` if every one of its exports is used. */
export const weighModules = (): Promise<Array<Weight>> => {
  const folder = scratchFolder()
  const apps = subpathModules().map((name) => {
    const file = join(folder, `${name}.ts`)
    const use = `import * as Module from "effect-navigation/${name}"\nconsole.log(Module)\n`
    writeFileSync(file, use + read("packages/checks/apps/named.ts"))
    return [name, file] as const
  })
  return weigh(appFile("named"), Object.fromEntries(apps))
}
