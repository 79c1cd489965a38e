import { defineConfig } from "vite"

// Vite answers every unknown path with index.html, which is all that deep links need from a server.
export default defineConfig({ server: { host: "127.0.0.1" }, preview: { host: "127.0.0.1" } })
