import { kB, TARGET, weigh, weighLibrary, weighModules, type Weight } from "@effect-navigation/checks/weigh"
import { inBench, installed } from "../load.ts"
import { type Findings, section, table } from "../markdown.ts"

const STRETCH = 8000

/** The share of the added bytes, before gzip, that lie in Effect. */
const shareOfEffect = ({ files }: Weight): string => {
  const sum = (some: Weight["files"]) => some.reduce((total, [, bytes]) => total + bytes, 0)
  return `${Math.round((100 * sum(files.filter(([path]) => path.startsWith("effect/")))) / sum(files))}%`
}

export const size = async (): Promise<Findings> => {
  const ours = await weighLibrary()
  const layered = (await weighLibrary("layered")).filter(({ app }) => app === ours[0]!.app)
  const typed = await weigh(inBench("typed/bare.ts"), {
    [`${installed("@typed/navigation", "typed")}, on Effect 3`]: inBench("typed/app.ts")
  })
  const modules = (await weighModules()).filter(({ bundler }) => bundler === "esbuild")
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
      ),
      section(
        "Modules",
        table(
          ["Module", "Added", "Of that, Effect's code"],
          modules.map((weight) => [weight.app, kB(weight.added), shareOfEffect(weight)])
        ),
        "Under esbuild, with every export of the module in use, on top of the app above."
      )
    ]
  }
}
