import type { Verdict } from "../verdict.ts"
import { BUDGET, kB, TARGET, type Weight, weighLibrary } from "../weigh.ts"

const headline = ({ added, app, bare, bundler }: Weight): string =>
  `${bundler}, ${app}: ${kB(added)} gzipped on top of ${kB(bare)}`

const breakdown = ({ bundler, files }: Weight): Array<string> => [
  `  bytes added by each file, ${bundler === "Vite" ? "before" : "after"} minifying and before gzip`,
  ...files.map(([path, bytes]) => `${String(bytes).padStart(9)}  ${path}`)
]

export const checkSize = async (showFiles: boolean): Promise<Verdict> => {
  const notes: Array<string> = []
  const problems: Array<string> = []
  for (const baseline of ["bare", "layered"] as const) {
    const weights = await weighLibrary(baseline)
    const largest = Math.max(...weights.map(({ added }) => added))
    const budget = BUDGET[baseline]
    notes.push(
      `The ${baseline} app: budget ${kB(budget)}, target ${kB(TARGET)} ${largest <= TARGET ? "met" : "missed"}`,
      ...weights.flatMap((weight) => [headline(weight), ...(showFiles ? breakdown(weight) : [])])
    )
    if (largest > budget) {
      problems.push(`${kB(largest - budget)} over the ${baseline} app's budget. See \`npm run check:size -- --files\`.`)
    }
  }
  return { notes, problems }
}
