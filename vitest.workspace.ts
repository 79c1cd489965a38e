import { fileURLToPath } from "node:url"
import type { TestProjectInlineConfiguration } from "vitest/config"
import { configurations, isSelected } from "./packages/browsers/src/index.ts"

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

/** Tests read the library's source, so that they never run against a stale build. */
const alias = [
  { find: /^effect-navigation$/, replacement: path("packages/navigation/src/index.ts") },
  { find: /^effect-navigation\/(\w+)$/, replacement: path("packages/navigation/src/$1.ts") }
]

const project = (
  name: string,
  root: string,
  test: TestProjectInlineConfiguration["test"] = {}
): TestProjectInlineConfiguration => ({
  resolve: { alias },
  test: { name, root: path(root), include: ["test/**/*.test.{ts,tsx}"], ...test }
})

const withBrowsers = { testTimeout: 60_000, hookTimeout: 120_000 }

/** The files of the contract suite whose names match `files`, in one configuration. */
const contract = (layer: "contract" | "hash", configuration: string, files: RegExp): TestProjectInlineConfiguration =>
  project(`${layer}:${configuration}`, "packages/contract", {
    ...withBrowsers,
    env: { CONFIGURATION: configuration, HASH_LAYER: String(layer === "hash"), FILES: files.source },
    include: ["test/all.ts"]
  })

/** To keep a full run short, the Hash layer meets the rules once on each backend, and wherever CONFIGS names. */
const hashFiles = (configuration: string): RegExp =>
  process.env["CONFIGS"] || ["chromium-native", "webkit-history"].includes(configuration)
    ? /^(rules|hash)\//
    : /^hash\//

const names = configurations.map(({ name }) => name)

export default [
  project("navigation", "packages/navigation"),
  project("drivers", "packages/browsers", withBrowsers),
  ...[...(isSelected("memory") ? ["memory"] : []), ...names].map((name) => contract("contract", name, /^(?!hash\/)/)),
  ...names.map((name) => contract("hash", name, hashFiles(name))),
  project("demo", "examples/demo", withBrowsers),
  project("ssr", "examples/ssr", withBrowsers),
  project("react", "examples/react", withBrowsers)
]
