import { fileURLToPath } from "node:url"
import { build } from "vite"
import { expect, it } from "vitest"

/** The files that end up in a bundle of one export of Server. */
const bundledFor = async (name) => {
  const { output } = await build({
    root: fileURLToPath(new URL("..", import.meta.url)),
    configFile: false,
    logLevel: "warn",
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === "entry" ? id : undefined),
        load: (id) =>
          id === "entry" ? `import * as S from "effect-navigation/Server"; console.log(S.${name})` : undefined
      }
    ],
    build: { write: false, rolldownOptions: { input: "entry" } }
  })
  return Object.entries(output[0].modules).flatMap(([id, { renderedLength }]) => (renderedLength ? [id] : []))
}

it("an app that uses only handleWeb bundles none of Effect's HTTP modules", async () => {
  const isHttp = (id) => id.includes("/effect/dist/http/")
  expect((await bundledFor("handleWeb")).filter(isHttp)).toEqual([])
  expect((await bundledFor("handleHttp")).filter(isHttp)).not.toEqual([])
})
