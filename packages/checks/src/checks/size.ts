import type { Verdict } from "../verdict.ts"
import { BUDGET, kB, type Weight, weighLibrary } from "../weigh.ts"

const headline = ({ added, app, bare, bundler }: Weight): string =>
  `${bundler}, ${app}: ${kB(added)} gzipped on top of ${kB(bare)}`

const breakdown = ({ bundler, files }: Weight): Array<string> => [
  `  bytes added by each file, ${bundler === "Vite" ? "before" : "after"} minifying and before gzip`,
  ...files.map(([path, bytes]) => `${String(bytes).padStart(9)}  ${path}`)
]

export const checkSize = async (showFiles: boolean): Promise<Verdict> => {
  const weights = await weighLibrary()
  const excess = Math.max(...weights.map(({ added }) => added)) - BUDGET
  return {
    notes: weights.flatMap((weight) => [headline(weight), ...(showFiles ? breakdown(weight) : [])]),
    problems:
      excess > 0 ? [`${kB(excess)} over the budget of ${kB(BUDGET)}. See \`npm run check:size -- --files\`.`] : []
  }
}
