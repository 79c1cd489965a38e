import { globSync, mkdtempSync, readFileSync, rmSync } from "node:fs"
import { join } from "node:path"

export const root = join(import.meta.dirname, "../../..")

export const inRepo = (...path: ReadonlyArray<string>): string => join(root, ...path)

export const read = (path: string): string => readFileSync(inRepo(path), "utf8")

/** Paths from the root, in a fixed order. */
export const find = (pattern: string): Array<string> => globSync(pattern, { cwd: root }).toSorted()

export const LIBRARY = "packages/navigation"

export const pages = (): Array<string> => [...find("README.md"), ...find("docs/**/*.md")]

export interface Manifest {
  readonly exports: Readonly<Record<string, unknown>>
  readonly [field: string]: unknown
}

export const manifestOf = (folder: string): Manifest => JSON.parse(read(join(folder, "package.json")))

/** `Stack` for `effect-navigation/Stack`. */
export const subpathModules = (): Array<string> =>
  Object.keys(manifestOf(LIBRARY).exports).flatMap((key) => /^\.\/(\w+)$/.exec(key)?.[1] ?? [])

const temporary: Array<string> = []
process.once("exit", () => temporary.forEach((folder) => rmSync(folder, { recursive: true, force: true })))

/** A new folder that lasts as long as this process. */
export const temporaryFolder = (prefix: string): string => {
  const folder = mkdtempSync(prefix)
  temporary.push(folder)
  return folder
}

/** A temporary folder from which this package's dependencies resolve. */
export const scratchFolder = (): string => temporaryFolder(inRepo("packages/checks/scratch-"))
