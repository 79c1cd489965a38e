// Gathers the suite into one file, so that each configuration gets one worker and starts one browser.
// Each file is a `describe`: `-t rules/moving` picks one.
import { beforeEach, describe } from "@effect/vitest"
import { gapFor } from "../src/gaps.ts"

beforeEach(({ skip, task }) => {
  const gap = gapFor(task.fullTestName)
  if (gap) skip(gap)
})

const loaders = import.meta.glob("./**/*.test.{ts,tsx}")

for (const file of JSON.parse(process.env.FILES)) {
  const load = loaders[file.replace(/^test/, ".")]
  if (!load) throw new Error(`vitest.workspace.ts names ${file}, which does not exist`)
  describe(file.replace(/^test\/|\.test\.tsx?$/g, ""), () => load().then(() => {}))
}
