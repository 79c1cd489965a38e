import { realpathSync } from "node:fs"
import { dirname, resolve } from "node:path"
import { gzipSync } from "node:zlib"
import * as esbuild from "esbuild"
import * as vite from "vite"

export const bundlers = ["Vite", "esbuild"] as const
export type Bundler = (typeof bundlers)[number]

export interface Bundle {
  readonly gzipped: number
  /** The bytes that each file leaves in the bundle: after minifying for esbuild, and before it for Vite. */
  readonly files: ReadonlyMap<string, number>
}

/** `effect/dist/Layer.js` or `navigation/dist/index.js`, wherever the package lies. */
const shorten = (path: string): string => path.replaceAll("\\", "/").replace(/^.*(node_modules|packages)\//, "")

const describe = (code: string, files: ReadonlyArray<readonly [path: string, bytes: number]>): Bundle => ({
  gzipped: gzipSync(code).length,
  files: new Map(files.filter(([, bytes]) => bytes > 0).map(([path, bytes]) => [shorten(path), bytes]))
})

const withEsbuild = async (entry: string): Promise<Bundle> => {
  const { metafile, outputFiles } = await esbuild.build({
    entryPoints: [entry],
    absWorkingDir: dirname(entry),
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true
  })
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs))
  return describe(
    outputFiles.map(({ text }) => text).join(""),
    inputs.map(([path, { bytesInOutput }]) => [resolve(dirname(entry), path), bytesInOutput])
  )
}

const withVite = async (entry: string): Promise<Bundle> => {
  const built = await vite.build({
    configFile: false,
    root: dirname(entry),
    logLevel: "error",
    build: { write: false, rolldownOptions: { input: entry } }
  })
  if (!("output" in built)) throw new Error(`Vite did not give one bundle for ${entry}`)
  const chunks = built.output.filter((part) => part.type === "chunk")
  return describe(
    chunks.map(({ code }) => code).join(""),
    chunks.flatMap(({ modules }) => Object.entries(modules).map(([path, it]) => [path, it.renderedLength] as const))
  )
}

/** A production build with the bundler's default settings. The library comes from `dist`, as it does for users. */
export const bundle = (bundler: Bundler, entry: string): Promise<Bundle> =>
  (bundler === "Vite" ? withVite : withEsbuild)(realpathSync(entry))
