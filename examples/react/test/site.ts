import { serve } from "@effect-navigation/browsers"
import { fileURLToPath } from "node:url"
import { build } from "vite"

const root = fileURLToPath(new URL("..", import.meta.url))
const types = { html: "text/html", js: "text/javascript", css: "text/css" }

/** Serves the example, and `test/timing.html` for every path under `/timing/`. */
export const serveSite = async () => {
  const input = ["index.html", "test/doubleMount.html", "test/timing.html"].map((page) => root + page)
  const { output } = await build({
    root,
    logLevel: "warn",
    // StrictMode mounts twice only in React's development build.
    define: { "process.env.NODE_ENV": '"development"' },
    build: { write: false, chunkSizeWarningLimit: Infinity, rolldownOptions: { input } }
  })
  const files = new Map(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]))
  return serve(({ url }, response) => {
    const path = files.has(url) ? url : url.startsWith("/timing/") ? "/test/timing.html" : "/index.html"
    response.writeHead(200, { "content-type": types[path.split(".").at(-1)] }).end(files.get(path))
  })
}
