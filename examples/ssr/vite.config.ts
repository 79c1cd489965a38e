import { defineConfig } from "vite"

// Only the client is bundled. Node runs the server's TypeScript as it is.
export default defineConfig({
  build: { rolldownOptions: { input: "src/client.ts", output: { entryFileNames: "client.js" } } }
})
