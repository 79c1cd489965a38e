import { fileURLToPath } from "node:url"
import { build } from "vite"
import { expect, it } from "vitest"

const root = fileURLToPath(new URL("..", import.meta.url))

/** The files of Schema and of the library's modules that an app keeps, with their sizes before minifying. */
const extrasOf = async (code) => {
  const input = `${root}test/app.js`
  const app = { name: "app", resolveId: (id) => (id === input ? id : null), load: (id) => (id === input ? code : null) }
  const { output } = await build({
    root,
    logLevel: "warn",
    plugins: [app],
    build: { write: false, rolldownOptions: { input } }
  })
  return new Map(
    Object.entries(output[0].modules)
      .map(([path, { renderedLength }]) => [path.replace(/^.*\/dist\//, ""), renderedLength])
      .filter(([path, bytes]) => bytes > 0 && /schema|^modules\//i.test(path))
  )
}

it("Atoms brings no other module with it, and no more of Schema than Effect's own atoms do", async () => {
  const bare = `
    import * as Navigation from "effect-navigation"
    import * as Atom from "effect/reactivity/Atom"
    import * as AtomRegistry from "effect/reactivity/AtomRegistry"
    const runtime = Atom.runtime(Navigation.fromWindow(window))
    console.log(AtomRegistry.make().get(runtime))`
  const without = await extrasOf(bare)
  const added = [
    ...(await extrasOf(`${bare}\nimport * as Atoms from "effect-navigation/Atoms"\nconsole.log(Atoms.make(runtime))`))
  ]
    // Renaming moves a file's size by a few bytes.
    .filter(([path, bytes]) => bytes > 1.1 * (without.get(path) ?? 0))
    .map(([path]) => path.split("/").slice(0, 2).join("/"))
  expect([...new Set(added)]).toEqual(["modules/Atoms"])
})
