import { defineConfig } from "vitest/config"
import projects from "./vitest.workspace.ts"

// A contract file whose tests all need a browser registers none in memory.
export default defineConfig({ test: { projects, maxWorkers: 2, passWithNoTests: true } })
