import type { Destination } from "../../../model/Destination.ts"
import { carriedState, makeEntry } from "../../../rules/entries.ts"
import { parseUrl, withoutFragment } from "../../../rules/url.ts"
import { listen, tryOrSkip } from "../../../dom/dom.ts"
import { isOwnCall, ownCall } from "../../../dom/ownCall.ts"
import { type Driver, type DriverHost, type Method, pushOverLoad } from "./driver.ts"
import { loadJournal, newRun, type PlacedSlot, recoverStamp } from "./journal.ts"
import { Ledger } from "./ledger.ts"
import { patchGetter, patchMethod } from "../../../dom/patch.ts"
import { addStamp, type PlacedStamp, readStamp, removeStamp, type Stamp, VERSION } from "./stamp.ts"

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
    return typeof stamp?.run === "string" && Number.isInteger(stamp.at) ? (stamp as PlacedStamp) : undefined
  }

  const [load] = (window.performance.getEntriesByType?.("navigation") ?? []) as Array<PerformanceNavigationTiming>
  const isReload = load?.type === "reload"
  const found = placedStamp()
  const first = found ?? (isReload ? recoverStamp(window, here()) : undefined)
  const run = first?.run ?? newRun(newId())
  const ledger = new Ledger(host, run, first && (loadJournal(window, run, here()) ?? { slots: [] }))
  /** The stamp of our own write, while it passes through other code's patches. */
  let writing: Stamp | undefined
  /** Slots that the rate limit kept us from stamping. Only their URL can tell them. */
  const unstamped = new WeakSet<PlacedSlot>()

  const stampOf = ({ key, id, state }: Destination, at: number): Stamp => ({ v: VERSION, run, at, key, id, state })
  const entryOf = (stamp?: Stamp) => makeEntry(stamp?.key ?? newId(), stamp?.id ?? newId(), here(), stamp?.state)

  /** Chromium drops a call silently when it is over its limit. One that went through leaves a new state object. */
  const tookEffect = (call: () => void): boolean => {
    const before = stored()
    ownCall(call)
    return stored() !== before
  }

  const send = (method: Method, entry: Destination, foreign: unknown): boolean => {
    const isPush = method === "pushState"
    const url = shows(entry.url) ? undefined : host.toBrowser(entry.url)
    const stamp = (writing = stampOf(entry, ledger.current.at + +isPush))
    try {
      return tookEffect(() => history[method](addStamp(foreign, stamp), "", url))
    } finally {
      writing = undefined
    }
  }

  /** When it fails the slot turns stale, so the backend tries again. */
  const stampCurrent = () => {
    const { current } = ledger
    if (tryOrSkip(() => send("replaceState", current.shown, history.state))) return
    unstamped.add(current)
    current.shown = { ...current.shown }
  }

  const mayBeNewFragment = () => stored() == null && location.href.includes("#")

  /** The browser has moved and no stamp says where to: a new fragment, a call that passed us by, or an older entry. */
  const guess = (stamp: Stamp | undefined, trigger: "browser" | "script") => {
    const { current, slots } = ledger
    const isOurs = stamp?.run === run
    const lost = !stamp && slots.find((slot) => unstamped.has(slot) && shows(slot.shown.url))
    // happy-dom copies the state, our stamp included, to the entry of a new fragment.
    const isFragment =
      (isOurs || mayBeNewFragment()) &&
      withoutFragment(location) === withoutFragment({ href: host.toBrowser(current.shown.url) })
    if (lost) {
      ledger.current = lost
    } else if (trigger === "browser" && !isFragment && !isOurs) {
      ledger.discover(slots[0]!.at - 1, entryOf(stamp))
    } else if ((isFragment || !isOurs) && ledger.mayHavePushed) {
      ledger.append(makeEntry(newId(), newId(), here(), carriedState(current.entry, here())))
      return "push"
    } else {
      current.shown = { ...current.entry, id: newId(), url: here() }
      return "replace"
    }
    return "traverse"
  }

  /** Works out what happened, since `popstate` says only that something did. */
  const look = (trigger: "browser" | "script") => {
    if (isOwnCall()) return
    const stamp = placedStamp()
    const { current } = ledger
    const isUnmarked = stamp?.run !== run && !unstamped.has(current)
    let type: "push" | "replace" | "traverse" = "traverse"
    if (stamp?.run === run && stamp.at !== current.at) {
      ledger.arrive(stamp.at, entryOf(stamp))
    } else if (shows(current.shown.url) && (!isUnmarked || trigger === "script" || mayBeNewFragment())) {
      // Firefox wipes the state on a link to the current fragment.
      if (isUnmarked) stampCurrent()
      return
    } else {
      type = guess(stamp, trigger)
      stampCurrent()
    }
    ledger.changed()
    host.moved(type, ledger.current, trigger)
  }

  const intercept = (method: Method) =>
    patchMethod<Call>(history, method, (underneath, state, unused, url) => {
      const call = (stamp: Stamp) => underneath(addStamp(removeStamp(state), stamp), unused, url)
      if (writing) return call(writing)
      look("script")
      const { current } = ledger
      const isPush = method === "pushState"
      const stays = !isPush && (!url || parseUrl(url, window.document.baseURI)?.href === location.href)
      const next = stays ? current.shown : isPush ? entryOf() : { ...current.entry, id: newId() }
      // Saving data in `history.state` is no move, and must not end a navigation that is under way.
      if (!tookEffect(() => call(stampOf(next, current.at + +isPush))) || stays) return
      const entry = { ...next, url: here() }
      if (isPush) ledger.append(entry)
      else current.shown = entry
      ledger.changed()
      host.moved(isPush ? "push" : "replace", ledger.current, "script")
    })

  const onPopState = (event: PopStateEvent) => {
    Object.defineProperty(event, "state", { value: removeStamp(event.state), configurable: true })
    look("browser")
  }
  const onPageShow = ({ persisted }: PageTransitionEvent) => {
    if (!persisted) return
    look("browser")
    ledger.comeBack(false)
    ledger.changed()
    host.pruned()
  }
  cleanups.push(
    unpatchState,
    intercept("pushState"),
    intercept("replaceState"),
    listen(window, "popstate", onPopState, true),
    // happy-dom tells of a new fragment with this alone.
    listen(window, "hashchange", () => look("browser"), true),
    listen(window, "pageshow", onPageShow)
  )

  ledger.arrive(first?.at ?? 0, entryOf(first))
  if (!found) stampCurrent()
  ledger.comeBack(isReload)
  ledger.changed()

  return {
    name: "history",
    slots: () => ledger.slots,
    current: () => ledger.current,
    write: (method, entry) => {
      const foreign: unknown = history.state
      if (method === "pushState") {
        const wasReplaced = () => ledger.isLeaving && !ledger.mayHavePushed
        const putBack = () => send("replaceState", ledger.current.shown, foreign)
        if (!pushOverLoad(window, () => send(method, entry, null), wasReplaced, putBack)) return false
        ledger.append(entry)
      } else if (!send(method, entry, foreign)) {
        return false
      }
      ledger.current.shown = entry
      unstamped.delete(ledger.current)
      ledger.changed()
      return true
    },
    traverse: (slot) => {
      ownCall(() => history.go((slot as PlacedSlot).at - ledger.current.at))
      // happy-dom arrives inside the call, when its `popstate` counts as our own.
      look("browser")
    },
    refresh: () => look("script"),
    leaving: () => {
      ledger.isLeaving = true
    }
  }
}
