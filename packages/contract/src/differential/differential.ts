// Runs the same steps on a plain page and on one with the layer. The browser says what is right.
import { isDeepStrictEqual } from "node:util"
import { waitFor } from "@effect-navigation/browsers"
import { afterAll, expect, it } from "@effect/vitest"
import { current } from "../contract.ts"
import type { Case } from "./case.ts"
import type { Aspect, Seen } from "./probe.ts"
import { closeTab, type Reading, visit } from "./visit.ts"

export { type Case, loaded, requested } from "./case.ts"

type View = Partial<Record<Aspect, unknown>>

/** Reads until `done` holds for a page that has stopped changing. */
const settled = (read: () => Promise<Reading>, done: (seen: Reading) => unknown, what: string): Promise<Reading> => {
  let before: Reading | undefined
  const isStill = (seen: Reading) => {
    const isSame = isDeepStrictEqual(before, seen)
    before = seen
    return isSame && !!done(seen)
  }
  return waitFor(read, isStill, what)
}

/** What is compared. Once the layer has taken a link, it keeps the document that the plain page has replaced. */
const viewOf = ({ otherRequests, ...seen }: Reading, isTaken: boolean): View =>
  isTaken ? { ...omit(seen, ["events", "opened", "checked"]), requests: otherRequests } : seen

const omit = (view: View, aspects: ReadonlyArray<Aspect>): View =>
  Object.fromEntries(Object.entries(view).filter(([aspect]) => !aspects.includes(aspect as Aspect)))

/** Rejects at the first difference that is not declared. `isPatient: false` does not wait for one to go away. */
export const compare = async (subject: Case, isPatient = true): Promise<void> => {
  const plain: Array<Reading> = []
  await visit(subject, false, async (step, read, until) => {
    plain.push(await settled(read, until, `the plain page, after "${step}"`))
    return plain.at(-1)!
  })
  const hasLoaded = ({ loads = 1 }: Seen) => loads > 1
  if (subject.takes) expect(plain.some(hasLoaded), "the plain page loads another, as `takes` says").toBe(true)

  const declared = (subject.differs ?? []).flatMap((difference) => (difference.when === false ? [] : difference.in))
  const unseen = new Set(declared)
  let count = 0
  await visit(subject, true, async (step, read) => {
    const reference = plain[count++]!
    const isTaken = !!subject.takes && hasLoaded(reference)
    const expected = { ...viewOf(reference, isTaken), ...(isTaken && { loads: 1 }) }
    const undeclared = (seen: Reading) => omit(viewOf(seen, isTaken), declared)
    const matches = (seen: Reading) => !isPatient || isDeepStrictEqual(undeclared(seen), omit(expected, declared))
    const seen = await settled(read, matches, "the page with the layer").catch(read)
    expect(undeclared(seen), `with the layer, after step ${count - 1}, "${step}"`).toEqual(omit(expected, declared))
    for (const aspect of declared) {
      if (!isDeepStrictEqual(viewOf(seen, isTaken)[aspect], expected[aspect])) unseen.delete(aspect)
    }
    return seen
  })
  expect([...unseen], "declared differences that no longer occur").toEqual([])
}

/** Registers a test that calls `compare`, in each browser configuration. */
export const comparing = (name: string, test: () => Promise<unknown>): void => {
  if (!current.engine || current.hash) return
  afterAll(closeTab)
  it(name, test)
}

export const differential = (name: string, subject: Case): void => {
  if (subject.when !== false) comparing(name, () => compare(subject))
}
