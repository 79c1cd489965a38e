import { defineConfig } from "vitest/config"
import { projects } from "./vitest.workspace.ts"

export default defineConfig(({ mode }) => ({
  test: {
    projects: projects(mode),
    // Browser tests spend much of their time waiting, so three workers keep two cores busy.
    maxWorkers: 3,
    // A contract file whose tests all need a browser registers none in memory.
    passWithNoTests: true,
    // The default would list nearly every browser test.
    slowTestThreshold: 60_000,
    experimental: { diagnostics: false }
  }
}))
