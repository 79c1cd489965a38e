import { defineConfig } from "vitest/config"
import projects from "./vitest.workspace.ts"

// Browser tests spend much of their time waiting, so three workers keep two cores busy.
// A contract file whose tests all need a browser registers none in memory.
export default defineConfig({ test: { projects, maxWorkers: 3, passWithNoTests: true } })
