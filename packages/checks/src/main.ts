import { judge, type Verdict } from "./verdict.ts"

const flags = process.argv.slice(2).filter((word) => word.startsWith("-"))
const names = process.argv.slice(2).filter((word) => !word.startsWith("-"))

// Loaded on demand, since some bring a compiler or a bundler with them.
const checks: Record<string, () => Promise<Verdict>> = {
  size: async () => (await import("./checks/size.ts")).checkSize(flags.includes("--files")),
  adapters: async () => (await import("./checks/adapters.ts")).checkAdapters(),
  contents: async () => (await import("./checks/contents.ts")).checkContents(),
  package: async () => (await import("./checks/package.ts")).checkPackage(),
  install: async () => (await import("./checks/install.ts")).checkInstall(),
  api: async () => (await import("./checks/api.ts")).checkApi(flags.includes("--write")),
  release: async () => (await import("./checks/release.ts")).checkRelease(),
  snippets: async () => (await import("./checks/snippets.ts")).checkSnippets(),
  links: async () => (await import("./checks/links.ts")).checkLinks()
}

const known = [...Object.keys(checks), "--files", "--write"]
const unknown = [...names, ...flags].find((word) => !known.includes(word))
if (unknown !== undefined) {
  console.error(`"${unknown}" is not one of: ${known.join(", ")}`)
  process.exit(2)
}

const chosen = Object.entries(checks).filter(([name]) => names.length === 0 || names.includes(name))
await Promise.all(chosen.map(([name, check]) => judge(name, check)))
