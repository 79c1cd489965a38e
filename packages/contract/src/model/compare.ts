import { expect } from "@effect/vitest"
import { current, openApp } from "../contract.ts"
import type { Action, Observation } from "./actions.ts"
import { generate } from "./generate.ts"
import { Model, type Quirks } from "./model.ts"
import { boot, observe, perform } from "./perform.ts"

/** Short enough to stay under every engine's rate limit and its 50 entries, which have tests of their own. */
export const SEQUENCE_LENGTH = 40

/** Shrinking runs the sequence again for each try, which in a browser takes seconds. */
const SHRINK_MILLIS = 90_000

const quirks: Quirks = {
  holdsBack: current.backend === "native",
  unsureWhileHolding: current.name === "chromium-native"
}

/** Numbers keys and ids in the order that they first appear, so that the model's and the app's can be compared. */
const makeRenamer = () => {
  const names = new Map<unknown, number>()
  const rename = (name: unknown) => names.get(name) ?? names.set(name, names.size).size - 1
  return (seen: Observation): Observation => ({
    ...seen,
    entries: seen.entries.map((entry) => ({ ...entry, key: rename(entry.key), id: rename(entry.id) }))
  })
}

interface Divergence {
  /** The actions that were made, up to the one after which the app and the model disagreed. */
  readonly actions: ReadonlyArray<Action>
  readonly error: unknown
}

const run = async (actions: ReadonlyArray<Action>): Promise<Divergence | undefined> => {
  const app = await openApp({ freshTab: true })
  const model = new Model(quirks)
  const [renameApp, renameModel] = [makeRenamer(), makeRenamer()]
  const compare = async () => expect(renameApp(await observe(app))).toEqual(renameModel(model.observe()))
  const made: Array<Action> = []
  try {
    await boot(app, model.behaviour)
    await compare()
    for (const action of actions) {
      if (!model.allows(action)) continue
      made.push(action)
      const { caller } = model
      model.apply(action)
      await perform(app, action, model.behaviour, caller)
      await compare()
    }
    return undefined
  } catch (error) {
    return { actions: made, error }
  } finally {
    await app.dispose(false)
  }
}

/** Drops runs of actions, halving their length, for as long as the rest still diverges. */
const shrink = async (found: Divergence): Promise<Divergence> => {
  let best = found
  const deadline = Date.now() + SHRINK_MILLIS
  for (let size = 8; size >= 1; size /= 2) {
    for (let at = best.actions.length - 1 - size; at >= 0 && Date.now() < deadline; at -= size) {
      best = (await run(best.actions.toSpliced(at, size))) ?? best
    }
  }
  return best
}

/** Runs one seed's sequence, and throws with the seed and a shrunk sequence if the app and the model disagree. */
export const checkSeed = async (seed: number): Promise<number> => {
  const actions = generate(seed, SEQUENCE_LENGTH, quirks)
  const found = await run(actions)
  if (!found) return actions.length
  const { actions: shrunk, error } = await shrink(found)
  const lines = shrunk.map((action) => `  ${JSON.stringify(action)}`).join("\n")
  const intro = `The app and the model disagree in ${current.name}. Replay with SEED=${seed}. Shrunk to:\n${lines}\n`
  throw Object.assign(error as Error, { message: intro + (error as Error).message })
}
