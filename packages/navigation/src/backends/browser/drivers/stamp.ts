// Format version 1. A stamp sits beside other code's data, in `history.state` on the History backend and in the
// entry's `getState()` on the native one. Changing it takes a new version, and a reader for this one.

const MARK = "effect-navigation"

export const VERSION = 1

export interface Stamp {
  readonly v: typeof VERSION
  readonly key: string
  readonly id: string
  readonly state: unknown
  /** History backend: names the stack that the entry belongs to. */
  readonly run?: string
  /** History backend: the entry's position in that stack. */
  readonly at?: number
}

export type PlacedStamp = Stamp & { readonly run: string; readonly at: number }

type Marked = Record<string, unknown> & { readonly [MARK]?: Partial<Stamp> & { readonly value?: unknown } }

const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === "[object Object]"

/** An object keeps its fields at the top, where a router that starts before the layer does will look for them. */
export const addStamp = (foreign: unknown, stamp: Stamp): unknown =>
  isPlainObject(foreign) ? { ...foreign, [MARK]: stamp } : { [MARK]: { ...stamp, value: foreign } }

/** What other code wrote. */
export const removeStamp = (stored: unknown): unknown => {
  if (!isPlainObject(stored) || !(MARK in stored)) return stored
  const { [MARK]: stamp, ...foreign } = stored as Marked
  return isPlainObject(stamp) && "value" in stamp ? stamp.value : foreign
}

/** Anything unreadable, a newer version included, counts as no stamp. */
export const readStamp = (stored: unknown): Stamp | undefined => {
  const stamp = (stored as Marked | null | undefined)?.[MARK]
  return stamp?.v === VERSION && typeof stamp.key === "string" && typeof stamp.id === "string"
    ? (stamp as Stamp)
    : undefined
}
