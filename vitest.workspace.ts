import { fileURLToPath } from "node:url"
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

export default [
  project("navigation", "packages/navigation"),
  project("browsers", "packages/browsers", withBrowsers),
  project("contract", "packages/contract", withBrowsers),
  project("demo", "examples/demo", withBrowsers),
  project("ssr", "examples/ssr", withBrowsers),
  project("react", "examples/react", withBrowsers)
]
