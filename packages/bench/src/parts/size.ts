import { kB, TARGET, weigh, weighLibrary } from "@effect-navigation/checks/weigh"
import { inBench, installed } from "../load.ts"
import { type Findings, section, table } from "../markdown.ts"

const STRETCH = 8000

export const size = async (): Promise<Findings> => {
  const ours = await weighLibrary()
  const layered = (await weighLibrary("layered")).filter(({ app }) => app === ours[0]!.app)
  const typed = await weigh(inBench("typed/bare.ts"), {
    [`${installed("@typed/navigation", "typed")}, on Effect 3`]: inBench("typed/app.ts")
  })
  const largest = Math.max(...ours.map(({ added }) => added))
  const work = "Gzipped size that fromWindow, a guard, a blocker and navigate add to a bare Effect app"
  const measured = `${kB(largest)} in the largest build`
  const rows = [
    ...ours.map((weight) => ({ ...weight, app: `effect-navigation, ${weight.app}` })),
    ...layered.map((weight) => ({ ...weight, app: "effect-navigation, in an app that has a layer, a scope and logs" })),
    ...typed
  ]
  return {
    targets: [
      { work, target: `at most ${TARGET / 1000} kB`, measured, isMet: largest <= TARGET },
      { work, target: `then on toward ${STRETCH / 1000} kB`, measured, isMet: largest <= STRETCH }
    ],
    sections: [
      section(
        "Size",
        table(
          ["App", "Bundler", "Without it", "Added"],
          rows.map(({ added, app, bare, bundler }) => [app, bundler, kB(bare), kB(added)])
        ),
        "Minified and gzipped, at 1,000 bytes to the kB. The bare app runs one generator, with no layer or scope."
      )
    ]
  }
}
