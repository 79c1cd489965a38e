import { posix } from "node:path"

/** The core, from the bottom up, by paths from `src`. A file may import its own layer and those before it. */
const layers = [
  /^model\//,
  /^internal\/(entries|errors|faults|url|signal|formData|backend)\.ts$/,
  /^internal\/(memory\.ts$|engine\/)/,
  /^internal\/service\.ts$/,
  /^internal\/browser\//,
  /^core\//,
  /^index\.ts$/
]

/** The model and the pure helpers hold no machinery, so every subpath module may share them. */
const SHARED_LAYERS = 2

const domHelpers = /^internal\/browser\/(activation|dom|driver|patch|storage)\.ts$/

/** What a subpath module may import beyond the public entry points, the shared layers and its own folder. */
const privileges: Readonly<Record<string, RegExp>> = {
  hash: /^internal\//,
  testing: /^internal\//,
  stack: /^internal\/(engine\/move|service|searchParams\/(query|sticky))\.ts$/,
  entrystate: /^internal\/(engine\/(attempt|hooks|move)|service)\.ts$/,
  server: /^internal\/service\.ts$/,
  // Both must know how slices lie in an entry's state.
  schemas: /^internal\/entryState\//,
  searchparams: /^internal\/entryState\//,
  page: /^internal\/(browser\/(dom|storage)|service)\.ts$/,
  form: domHelpers,
  detached: domHelpers
}

const heavyModules = /^effect\/(http|reactivity|ui|schema)/i

const layerOf = (file: string): number => layers.findIndex((layer) => layer.test(file))

/** `Stack.ts` and `internal/stack/` are one module. */
const moduleOf = (file: string): string | undefined => {
  if (layerOf(file) >= 0) return undefined
  const name = (/^([A-Z]\w*)\.ts$/.exec(file) ?? /^internal\/(\w+)\//.exec(file))?.[1]?.toLowerCase()
  return name === "testnavigation" ? "testing" : name
}

const judgePackage = (file: string, specifier: string): string | undefined => {
  if (!specifier.startsWith("effect/")) return `The library imports only "effect/*" subpaths, not "${specifier}".`
  return layerOf(file) >= 0 && heavyModules.test(specifier) ? `The core must not import "${specifier}".` : undefined
}

/** Why a file of the library may not import this, if it may not. */
export const judgeImport = (file: string, specifier: string): string | undefined => {
  const module = moduleOf(file)
  if (!module && layerOf(file) < 0) return `${file} is in no layer. Give it one in packages/checks/src/layers.ts.`
  if (!specifier.startsWith(".")) return judgePackage(file, specifier)
  const target = posix.join(posix.dirname(file), specifier)
  const layer = layerOf(target)
  if (!module)
    return layer >= 0 && layer <= layerOf(file) ? undefined : `Imports point down, and ${target} is not below ${file}.`
  const isAllowed =
    !target.includes("/") ||
    (layer >= 0 && layer < SHARED_LAYERS) ||
    moduleOf(target) === module ||
    privileges[module]?.test(target)
  return isAllowed ? undefined : `A subpath module builds on index.ts, and this one may not reach ${target}.`
}
