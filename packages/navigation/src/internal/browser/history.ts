import type { Destination } from "../../model/Destination.ts"
import { makeEntry } from "../entries.ts"
import { parseUrl, withoutFragment } from "../url.ts"
import { listen, Timer, tryOrSkip } from "./dom.ts"
import { type Driver, type DriverHost, isOwnCall, MAX_ENTRIES, ownCall } from "./driver.ts"
import { type Away, loadJournal, newRun, type PlacedSlot, saveJournal } from "./journal.ts"
import { patchGetter, patchMethod } from "./patch.ts"
import { addStamp, readStamp, removeStamp, type Stamp, VERSION } from "./stamp.ts"

type Method = "pushState" | "replaceState"
type Call = [state: unknown, unused: string, url?: string | URL | null]

/** Follows the stack through the History API, by stamping each entry with its position. */
export const makeHistoryDriver = (host: DriverHost): Driver => {
  const { window, cleanups, newId, toApp, shows } = host
  const { history, location } = window
  const here = () => toApp(location.href)

  // Other code reads back what it wrote, and the same object each time.
  let lastStored: unknown
  let lastForeign: unknown
  const [stored, unpatchState] = patchGetter(history, "state", (value) =>
    value === lastStored ? lastForeign : (lastForeign = removeStamp((lastStored = value)))
  )
  const placedStamp = () => {
    const stamp = readStamp(stored())
    return typeof stamp?.run === "string" && Number.isInteger(stamp.at) ? (stamp as Required<Stamp>) : undefined
  }

  const first = placedStamp()
  const run = first?.run ?? newRun(newId())
  const journal = first && loadJournal(window, run, here())
  let slots = journal?.slots ?? []
  let current: PlacedSlot
  let away: Away | undefined
  let isLeaving = false
  /** `history.length` when we last knew where we were. */
  let length = history.length
  /** Other pages' entries may follow ours, until a push drops them. */
  let othersAhead = first !== undefined
  /** The stamp of our own write, while it passes through other code's patches. */
  let writing: Stamp | undefined
  /** Slots that the rate limit kept us from stamping. Only their URL can tell them. */
  const unstamped = new WeakSet<PlacedSlot>()

  const saving = new Timer()
  const save = () => {
    saving.clear()
    saveJournal(window, run, { slots, away })
  }
  const changed = () => {
    length = history.length
    if (!saving.isSet) saving.set(0, save)
  }

  const stampOf = ({ key, id, state }: Destination, at: number): Stamp => ({ v: VERSION, run, at, key, id, state })

  /** Chromium drops a call silently when it is over its limit. One that went through leaves a new state object. */
  const tookEffect = (call: () => void): boolean => {
    const before = stored()
    call()
    return stored() !== before
  }

  const send = (method: Method, entry: Destination, at: number, foreign: unknown, url?: string): boolean => {
    const stamp = (writing = stampOf(entry, at))
    try {
      return tookEffect(() => ownCall(() => history[method](addStamp(foreign, stamp), "", url)))
    } finally {
      writing = undefined
    }
  }

  /** When it fails the slot turns stale, so the backend tries again. */
  const stampCurrent = () => {
    if (tryOrSkip(() => send("replaceState", current.shown, current.at, history.state))) return
    unstamped.add(current)
    current.shown = { ...current.shown }
  }

  const insert = (at: number, entry: Destination): PlacedSlot => {
    const slot = { at, entry, shown: entry }
    slots = [...slots.filter((other) => other.at < at), slot, ...slots.filter((other) => other.at > at)]
    return slot
  }

  const append = (entry: Destination) => {
    const at = current.at + 1
    slots = slots.filter((slot) => slot.at < at && slot.at > at - MAX_ENTRIES)
    slots.push((current = { at, entry, shown: entry }))
    othersAhead = false
  }

  /** The browser's copy of an entry is the truth, unless a write to it was put off. */
  const arrive = ({ at, key, id, state }: Required<Stamp>) => {
    const known = slots.find((slot) => slot.at === at)
    const entry = makeEntry(key, id, here(), state)
    current = known ?? insert(at, entry)
    const had = current.entry
    const lostState = had.state === undefined && state !== undefined
    if (had !== current.shown) current.shown = entry
    else if (lostState || id !== had.id || !shows(had.url)) current.entry = current.shown = entry
  }

  /** Loading another page drops our later entries. When we did not see how it was left, this is the safer guess. */
  const comeBack = (left: Away | undefined) => {
    if (!left || current.at > left.at) return
    othersAhead = true
    if (left.known || left.length !== history.length || left.at !== slots[0]!.at) {
      slots = slots.filter((slot) => slot.at <= left.at)
    }
  }

  /** Works out what happened from the stamp, the URL and the length, since `popstate` says only that something did. */
  const look = (trigger: "browser" | "script") => {
    if (isOwnCall()) return
    const stamp = placedStamp()
    const { shown } = current
    let type: "push" | "replace" | "traverse" = "traverse"
    if (stamp?.run === run && stamp.at !== current.at) {
      arrive(stamp)
    } else if (shows(shown.url)) {
      // Firefox wipes the state on a link to the current fragment.
      if (stamp?.run !== run && !unstamped.has(current)) stampCurrent()
      return
    } else {
      const url = here()
      const lost = stamp ? undefined : slots.find((slot) => unstamped.has(slot) && shows(slot.shown.url))
      const isFragment = stored() == null && withoutFragment(url) === withoutFragment(shown.url)
      if (lost) {
        current = lost
      } else if (trigger === "browser" && !isFragment && stamp?.run !== run) {
        // An entry from before the layer was built.
        current = insert(slots[0]!.at - 1, makeEntry(stamp?.key ?? newId(), stamp?.id ?? newId(), url, stamp?.state))
      } else if (stamp?.run !== run && mayBePush()) {
        type = "push"
        append(makeEntry(newId(), newId(), url, isFragment ? current.entry.state : undefined))
      } else {
        type = "replace"
        current.shown = { ...current.entry, id: newId(), url }
      }
      stampCurrent()
    }
    changed()
    host.moved(type, current, trigger)
  }

  /** A push changes the length, unless it drops exactly one entry or the stack is full. */
  const mayBePush = () =>
    history.length !== length || othersAhead || length >= MAX_ENTRIES || slots.at(-1)!.at === current.at + 1

  const intercept = (method: Method) =>
    patchMethod<Call>(history, method, (underneath, state, unused, url) => {
      if (writing) return underneath(addStamp(removeStamp(state), writing), unused, url)
      look("script")
      const isPush = method === "pushState"
      const stays = !isPush && (!url || parseUrl(url, window.document.baseURI)?.href === location.href)
      const base = isPush ? makeEntry(newId(), newId(), current.shown.url) : { ...current.entry, id: newId() }
      const stamp = stampOf(stays ? current.shown : base, current.at + +isPush)
      if (!tookEffect(() => ownCall(() => underneath(addStamp(removeStamp(state), stamp), unused, url)))) return
      // Saving data in `history.state` is no move, and must not end a navigation that is under way.
      if (stays) return
      const entry = { ...base, url: here() }
      if (isPush) append(entry)
      else current.shown = entry
      changed()
      host.moved(isPush ? "push" : "replace", current, "script")
    })

  cleanups.push(
    unpatchState,
    intercept("pushState"),
    intercept("replaceState"),
    listen<PopStateEvent>(
      window,
      "popstate",
      (event) => {
        Object.defineProperty(event, "state", { value: removeStamp(event.state), configurable: true })
        look("browser")
      },
      true
    ),
    // happy-dom tells of a new fragment with this alone.
    listen(window, "hashchange", () => look("browser"), true),
    listen(window, "pagehide", () => {
      away = { at: current.at, length, known: isLeaving }
      save()
    }),
    listen<PageTransitionEvent>(window, "pageshow", ({ persisted }) => {
      if (!persisted) return
      look("browser")
      comeBack(away)
      away = undefined
      isLeaving = false
      changed()
      host.pruned()
    }),
    () => saving.isSet && save()
  )

  if (first) {
    arrive(first)
    const [load] = (window.performance.getEntriesByType?.("navigation") ?? []) as Array<PerformanceNavigationTiming>
    if (load?.type !== "reload") comeBack(journal?.away)
  } else {
    current = insert(0, makeEntry(newId(), newId(), here()))
    stampCurrent()
  }
  changed()

  return {
    name: "history",
    slots: () => slots,
    current: () => current,
    write: (method, entry) => {
      const isPush = method === "pushState"
      const url = shows(entry.url) ? undefined : host.toBrowser(entry.url)
      if (!send(method, entry, current.at + +isPush, isPush ? null : history.state, url)) return false
      if (isPush) append(entry)
      current.shown = entry
      unstamped.delete(current)
      isLeaving = false
      changed()
      return true
    },
    remember: changed,
    traverse: (slot) => ownCall(() => history.go((slot as PlacedSlot).at - current.at)),
    refresh: () => look("script"),
    leaving: () => {
      isLeaving = true
    }
  }
}
