import { expect, it } from "@effect/vitest"
import { current } from "../src/contract.ts"
import { checkSeed, SEQUENCE_LENGTH } from "../src/model/compare.ts"

const isSoak = process.env.npm_lifecycle_event === "soak"
const steps = current.engine ? (isSoak ? 5000 : 160) : isSoak ? 1_000_000 : 12_000
// The quick set is fixed. A soak starts somewhere new each time, and its test names say where.
const first = Number(process.env.SEED ?? process.env.FIRST_SEED ?? (isSoak ? Date.now() % 1_000_000 : 0))
const count = process.env.SEED ? 1 : steps / SEQUENCE_LENGTH
const perTest = current.engine ? 1 : 100

for (let from = first; from < first + count; from += perTest) {
  const seeds = Array.from({ length: Math.min(perTest, first + count - from) }, (_, index) => from + index)
  it(`the app does what the model does, from seed ${from}`, { timeout: 600_000 }, async () => {
    let made = 0
    for (const seed of seeds) made += await checkSeed(seed)
    expect(made).toBe(seeds.length * SEQUENCE_LENGTH)
  })
}
