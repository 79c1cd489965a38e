import { defineConfig } from "vite"

export default defineConfig({
  server: { host: "127.0.0.1" },
  // "use client" marks modules for React Server Components, which this app has none of.
  build: {
    rolldownOptions: { onLog: (level, log, report) => log.code === "MODULE_LEVEL_DIRECTIVE" || report(level, log) }
  }
})
