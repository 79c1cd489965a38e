import { fileURLToPath } from "node:url"
import type { TestProjectInlineConfiguration } from "vitest/config"
import { chosenBuild, configurations, fetchBuild, isSelected } from "./packages/browsers/src/index.ts"

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

/** Tests read the library's source, so that they never run against a stale build. */
const alias = [
  { find: /^effect-navigation$/, replacement: path("packages/navigation/src/index.ts") },
  { find: /^effect-navigation\/(\w+)$/, replacement: path("packages/navigation/src/modules/$1/$1.ts") }
]

/** No test is timed. These only end a wait that will never succeed, so they leave room for a busy machine. */
const deadlines = { testTimeout: 60_000, hookTimeout: 120_000, expect: { poll: { timeout: 15_000 } } }

const project = (
  name: string,
  root: string,
  test: TestProjectInlineConfiguration["test"] = {}
): TestProjectInlineConfiguration => ({
  resolve: { alias },
  test: { name, root: path(root), include: ["test/**/*.test.{ts,tsx}"], ...deadlines, ...test }
})

/** The files of the contract suite whose names match `files`, in one configuration. */
const contract = (layer: "contract" | "hash", configuration: string, files: RegExp): TestProjectInlineConfiguration =>
  project(`${layer}:${configuration}`, "packages/contract", {
    env: { CONFIGURATION: configuration, HASH_LAYER: String(layer === "hash"), FILES: files.source },
    include: ["test/all.ts"]
  })

/** To keep a full run short, the Hash layer meets the rules once on each backend, and wherever CONFIGS names. */
const hashFiles = (configuration: string): RegExp =>
  process.env["CONFIGS"] || ["chromium-native", "webkit-history"].includes(configuration)
    ? /^(rules|hash)\//
    : /^hash\//

const build = chosenBuild(process.env)
if (build) await fetchBuild(build)

const names = configurations.map(({ name }) => name)

export default [
  project("navigation", "packages/navigation"),
  project("drivers", "packages/browsers"),
  ...[...(isSelected("memory") ? ["memory"] : []), ...names].map((name) => contract("contract", name, /^(?!hash\/)/)),
  ...names.map((name) => contract("hash", name, hashFiles(name))),
  project("demo", "examples/demo"),
  project("ssr", "examples/ssr"),
  project("react", "examples/react")
]
