// Gathers the suite into one file, so that each configuration gets one worker and starts one browser.
// Each file is a `describe`: `-t rules/moving` picks one.
import { describe } from "@effect/vitest"

const wanted = new RegExp(process.env.FILES)

for (const [path, load] of Object.entries(import.meta.glob("./**/*.test.ts"))) {
  const name = path.slice("./".length, -".test.ts".length)
  if (wanted.test(name)) describe(name, () => load().then(() => {}))
}
