import { fileURLToPath } from "node:url"
import { configurations, isSelected } from "./packages/browsers/src/index.ts"
import type { TestProjectInlineConfiguration } from "vitest/config"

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

/** The contract suite in one configuration. Its files share a worker, and so a browser. */
const contract = (configuration: string, hash = false): TestProjectInlineConfiguration =>
  project(`${hash ? "hash" : "contract"}:${configuration}`, "packages/contract", {
    ...withBrowsers,
    env: { CONFIGURATION: configuration, HASH_LAYER: String(hash) },
    // With the Hash layer, only the rules that every layer must keep.
    include: [hash ? "test/{rules,hash}/*.test.ts" : "test/**/*.test.ts"],
    exclude: hash ? [] : ["test/hash/**"],
    isolate: false
  })

export default [
  project("navigation", "packages/navigation"),
  project("browsers", "packages/browsers", withBrowsers),
  ...(isSelected("memory") ? [contract("memory")] : []),
  ...configurations.flatMap(({ name }) => [contract(name), contract(name, true)]),
  project("demo", "examples/demo", withBrowsers),
  project("ssr", "examples/ssr", withBrowsers),
  project("react", "examples/react", withBrowsers)
]
