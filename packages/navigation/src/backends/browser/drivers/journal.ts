import type { Destination } from "../../../model/Destination.ts"
import { makeEntry } from "../../../rules/entries.ts"
import { afterHost, rootOf } from "../../../rules/url.ts"
import { decode, encode } from "./codec.ts"
import { tryOrSkip } from "../../../dom/dom.ts"
import type { Slot } from "./driver.ts"
import { type PlacedStamp, VERSION } from "./stamp.ts"

// The History API shows only the current entry, so the others are kept in `sessionStorage`, one item for each stack:
//
//   { v: 1, away?: Away, entries: [[at, key, id, path, stale, state?], ...] }
//
// The native backend has one such item too, for the entries that are stale.
// The journal is a convenience. Each entry's stamp has its position and state, and mends what the journal lost.

export interface PlacedSlot extends Slot {
  readonly at: number
}

/** How the page was left. */
export interface Away {
  readonly at: number
  readonly length: number
  /** What the address bar showed. */
  readonly path: string
  /** Whether the layer itself loaded the other page. */
  readonly known: boolean
}

export interface Journal {
  readonly slots: Array<PlacedSlot>
  readonly away?: Away | undefined
}

const PREFIX = "effect-navigation:stack:"
const MAX_STACKS = 8
const MAX_CHARACTERS = 200_000

/** Sorts by age, so that the oldest stacks are the ones to go. */
export const newRun = (id: string): string => `${Date.now().toString(36)}-${id}`

/** Oldest first. */
const storedRuns = (window: Window): Array<string> =>
  tryOrSkip(() => Object.keys(window.sessionStorage))
    ?.flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []))
    .sort() ?? []

const encoded = /*#__PURE__*/ new WeakMap<Destination, string>()

const stateText = (entry: Destination): string => {
  let text = encoded.get(entry)
  if (text === undefined) encoded.set(entry, (text = tryOrSkip(() => `,${JSON.stringify(encode(entry.state))}`) ?? ""))
  return text
}

/** Stores paths alone, so no credentials. Newer entries come first to the space, and URLs before any state. */
export const saveJournal = (window: Window, run: string, { slots, away }: Journal): void => {
  let room = MAX_CHARACTERS
  const ifFits = (text: string) => (text.length > room ? "" : ((room -= text.length), text))
  const rows = slots
    .toReversed()
    .map(({ at, entry, shown }) => {
      const path = afterHost(entry.url)
      return { entry, head: ifFits(JSON.stringify([at, entry.key, entry.id, path, entry !== shown]).slice(0, -1)) }
    })
    .flatMap(({ entry, head }) => (head ? `${head}${ifFits(stateText(entry))}]` : []))
    .reverse()
  tryOrSkip(() => {
    const storage = window.sessionStorage
    // Removed first: when the storage is full, no journal is better than an old one.
    storage.removeItem(PREFIX + run)
    for (const old of storedRuns(window).slice(0, 1 - MAX_STACKS)) storage.removeItem(PREFIX + old)
    storage.setItem(PREFIX + run, `${JSON.stringify({ v: VERSION, away }).slice(0, -1)},"entries":[${rows.join()}]}`)
  })
}

export const loadJournal = (window: Window, run: string, page: URL): Journal | undefined =>
  tryOrSkip(() => {
    const { v, away, entries } = JSON.parse(window.sessionStorage.getItem(PREFIX + run)!) as {
      v: unknown
      away?: Away
      entries: Array<[number, string, string, string, boolean, unknown?]>
    }
    const isSound = entries.every(
      ([at, key, id, path], index) =>
        Number.isInteger(at) &&
        (!index || at > entries[index - 1]![0]) &&
        typeof key === "string" &&
        typeof id === "string" &&
        path.startsWith("/")
    )
    if (v !== VERSION || !isSound) return undefined
    const slots = entries.map(([at, key, id, path, stale, state]) => {
      const entry = makeEntry(key, id, new URL(rootOf(page) + path), decode(state))
      return { at, entry, shown: stale && state !== undefined ? { ...entry } : entry }
    })
    return { slots, away }
  })

/** WebKit wipes the state of an entry whose URL was written on `pagehide` for a reload. The journal still knows it. */
export const recoverStamp = (window: Window, page: URL): PlacedStamp | undefined => {
  for (const run of storedRuns(window).reverse()) {
    const { slots, away } = loadJournal(window, run, page) ?? {}
    const slot = away?.path === afterHost(page) && slots?.find(({ at }) => at === away.at)
    if (!slot) continue
    const { key, id, state } = slot.entry
    return { v: VERSION, run, at: slot.at, key, id, state }
  }
  return undefined
}
