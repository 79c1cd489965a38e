import { dirname } from "node:path"
import { run, tsc } from "./commands.ts"
import { find, LIBRARY } from "./repo.ts"
import { judge } from "./verdict.ts"

const folders = find("{packages,examples}/*/package.json").map((manifest) => dirname(manifest))
// The library needs no turn of its own: `npm run typecheck` has just built it.
const projects = folders.map(
  (folder) => `${folder}/${folder === LIBRARY ? "test/tsconfig.types.json" : "tsconfig.json"}`
)

for (const project of projects) {
  await judge(project, async () => {
    const { isOk, output } = await run(tsc, ["-p", project, "--noEmit"])
    return { notes: [], problems: isOk ? [] : [output] }
  })
}
