import { mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { basename, join } from "node:path"
import { pathToFileURL } from "node:url"
import { build, type BuildOptions } from "esbuild"

export const inBench = (path: string): string => join(import.meta.dirname, "..", path)

/** One production build for all: @typed/navigation loads only through a bundler, so every contender gets one. */
export const compile = async (path: string, options: BuildOptions): Promise<string> => {
  const { outputFiles } = await build({
    ...options,
    entryPoints: [inBench(path)],
    bundle: true,
    write: false,
    define: { "process.env.NODE_ENV": '"production"', __VUE_OPTIONS_API__: "false", __VUE_PROD_DEVTOOLS__: "false" }
  })
  return outputFiles[0]!.text
}

/** The bundle is a file with its names intact, so that a CPU profile of the run can be read. */
export const load = async <Module>(path: string): Promise<Module> => {
  const folder = inBench("node_modules/.cache")
  const file = join(folder, `${basename(path, ".ts")}.mjs`)
  mkdirSync(folder, { recursive: true })
  writeFileSync(file, await compile(path, { format: "esm" }))
  return import(pathToFileURL(file).href)
}

/** A package's name with the version that is installed. */
export const installed = (name: string, folder = "."): string =>
  `${name} ${JSON.parse(readFileSync(inBench(`${folder}/node_modules/${name}/package.json`), "utf8")).version}`
