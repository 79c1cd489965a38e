import * as Exit from "effect/Exit"
import type { Destination } from "../model/Destination.ts"
import type { Backend, Step } from "../engine/backend.ts"
import { cloneState, EntryList, makeEntry } from "../rules/entries.ts"
import { badOption, exitOf } from "../rules/errors.ts"
import { isInside, makeSite, parseUrl, resolveUrl, type Site, withoutCredentials } from "../rules/url.ts"

/** An entry to start from. A `Destination` is one. */
export interface MemoryEntry {
  readonly url: string | URL
  readonly state?: unknown
  readonly key?: string | undefined
  readonly id?: string | undefined
}

export interface MemorySettings {
  /** The path under which the app lives. Default: `/`. */
  readonly base?: string | URL | undefined
  /** Default: that of `base` or of the first entry when it is an absolute URL, else `http://localhost`. */
  readonly origin?: string | undefined
  /** A push past this many entries drops the oldest. Default: 50, as in browsers, or as many as were given. */
  readonly maxEntries?: number | undefined
}

export interface MemoryStack extends MemorySettings {
  readonly entries: ReadonlyArray<string | URL | MemoryEntry>
  /** Default: the last entry. */
  readonly currentIndex?: number | undefined
}

const LOCALHOST = "http://localhost"

const describeEntry = (entry: string | URL | MemoryEntry): MemoryEntry =>
  typeof entry === "object" && entry && "url" in entry ? entry : { url: entry }

const absolute = (url: string | URL | undefined): URL | undefined =>
  url === undefined || (typeof url === "string" && !url.includes(":")) ? undefined : parseUrl(url)

/** A path that already lies under the base stands, so that a request's path and an app path both work. */
const locate = (site: Site, input: string | URL, option: string): URL => {
  const given = input == null ? undefined : parseUrl(input, `${site.root}/`)
  if (given && isInside(site, withoutCredentials(given))) return given
  const inApp = exitOf(() => resolveUrl(site, new URL(`${site.root}${site.base}/`), input))
  if (inApp._tag === "Failure") throw badOption(option, `must give a URL inside ${site.root}${site.base}/`)
  return inApp.value
}

/** Checks the options of a memory layer. `names` are the options to blame for a bad URL and a bad state. */
export const readMemoryOptions = (
  options: MemoryStack,
  newId: () => string,
  names: readonly [url: string, state: string] = ["entries", "entries"]
): { readonly site: Site; readonly list: EntryList; readonly maxEntries: number } => {
  if (!options.entries?.length || !options.entries.map) throw badOption("entries", "needs a list of at least one entry")
  const given = options.entries.map(describeEntry)
  const { currentIndex = given.length - 1, maxEntries = Math.max(50, given.length) } = options
  if (!Number.isInteger(currentIndex) || !given[currentIndex]) {
    throw badOption("currentIndex", `must be a whole number from 0 to ${given.length - 1}`)
  }
  if (!(maxEntries >= given.length) || Math.floor(maxEntries) !== maxEntries) {
    throw badOption("maxEntries", `must be a whole number, at least ${given.length}`)
  }
  const page =
    options.origin === undefined
      ? (absolute(options.base) ?? absolute(given[0]!.url) ?? new URL(LOCALHOST))
      : parseUrl(options.origin)
  if (!page?.pathname.startsWith("/")) {
    throw badOption(options.origin === undefined ? names[0] : "origin", `must have an origin such as ${LOCALHOST}`)
  }
  const site = makeSite(page, options.base)
  const items = given.map(({ url, state, key = newId(), id = newId() }) => {
    const clone = exitOf(() => cloneState(state))
    if (clone._tag === "Failure") throw badOption(names[1], "holds state that cannot be cloned")
    return makeEntry(key, id, locate(site, url, names[0]), clone.value)
  })
  if (new Set(items.map((entry) => entry.key)).size < items.length) throw badOption("entries", "repeats a key")
  return { site, list: new EntryList(items, currentIndex), maxEntries }
}

export const applyStep = (list: EntryList, { type, to, delta }: Step, maxEntries: number): void => {
  list.index += delta
  if (type === "push") {
    if (list.items.length > list.index) list.items.length = list.index
    if (list.index >= maxEntries) {
      list.items.shift()
      list.index--
    }
  }
  list.set(list.index, to)
}

export const makeMemoryBackend = (list: EntryList, maxEntries: number, newId: () => string): Backend => ({
  name: "memory",
  list,
  newId,
  commit: (steps) => {
    for (const step of steps) applyStep(list, step, maxEntries)
    return Exit.void
  },
  update: (entry: Destination) => list.set(list.index, entry)
})
