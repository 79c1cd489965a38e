import { listen } from "../../../dom/dom.ts"
import type { DriverHost, Slot } from "./driver.ts"
import { rerouteTraversals } from "./reroute.ts"

type Hold =
  /** The browser waits for our verdict, in a precommit handler. */
  | { readonly _tag: "Waiting"; readonly slot: Slot; readonly allow: () => void; readonly refuse: () => void }
  /** Another navigation has ended that wait. Its `navigate` event comes next. */
  | { readonly _tag: "CutShort"; readonly slot?: undefined }
  /** The browser has been told no. If the guards agree, we traverse to the slot ourselves. */
  | { readonly _tag: "Postponed"; readonly slot: Slot; readonly index: number }

export interface Holds {
  /** Lets the held traversal go on if it leads to this entry, and otherwise starts one. */
  readonly traverse: (slot: Slot, key: string, fail: (error: unknown) => void) => void
  readonly release: (keep: Slot) => boolean
  /** Call it when a traversal has committed. */
  readonly arrived: () => void
}

export const isChromium = ({ navigator }: Window): boolean => navigator.vendor === "Google Inc."

/** Keeps the browser from making a traversal until the guards have decided. */
export const holdTraversals = (
  host: DriverHost,
  slotOf: (entry: NavigationHistoryEntry | NavigationDestination) => Slot
): Holds => {
  const { window, cleanups } = host
  const { navigation } = window
  let hold: Hold | undefined
  let isOpen = true
  /** Set from a refused traversal until the next one commits. */
  let undoReroute: (() => void) | undefined

  const traverseTo = (key: string, fail: (error: unknown) => void = () => {}) => {
    const { committed, finished } = navigation.traverseTo(key)
    committed?.catch(fail)
    finished?.catch(() => {})
  }

  const arrived = () => {
    undoReroute?.()
    undoReroute = undefined
  }

  /** The browser has forgotten a press that was postponed, so the next one is counted on from it here. */
  const aimOf = ({ destination, userInitiated }: NavigateEvent, earlier: Hold | undefined) => {
    const step = destination.index - navigation.currentEntry!.index
    if (earlier?._tag !== "Postponed" || !userInitiated || Math.abs(step) > 1) return destination
    const entries = navigation.entries()
    const next = entries[earlier.index + step]
    return next?.sameDocument ? next : entries[earlier.index]!
  }

  const onNavigate = (event: NavigateEvent) => {
    const { navigationType, destination, cancelable, canIntercept, signal } = event
    const earlier = hold
    hold = undefined
    if (navigationType !== "traverse" || !destination.sameDocument || !cancelable || !canIntercept) return
    // Chromium before 152 crashes if a traversal commits after cutting short one that waited. So such a traversal is
    // postponed, and none waits on a page that has had no gesture, where the next could not be stopped.
    const isUnsafe = earlier?._tag === "CutShort"
    if (host.isBusy() && !isUnsafe) return
    const mayWait = !isChromium(window) || (!isUnsafe && window.navigator.userActivation.hasBeenActive)

    const aim = aimOf(event, earlier)
    const slot = slotOf(aim)
    const decision = new Promise<void>((allow, reject) => {
      const refuse = () => reject(new DOMException("Refused by a guard", "AbortError"))
      const mine: Hold =
        mayWait && aim === destination
          ? { _tag: "Waiting", slot, allow, refuse }
          : { _tag: "Postponed", slot, index: aim.index }
      hold = mine
      if (mine._tag === "Postponed") refuse()
      signal.addEventListener("abort", () => {
        if (hold === mine && mine._tag === "Waiting") hold = { _tag: "CutShort" }
        if (isOpen) undoReroute ??= rerouteTraversals(window, traverseTo)
      })
    })
    decision.catch(() => {})
    event.intercept({ precommitHandler: () => decision, scroll: "manual", focusReset: "manual" })
    host.moved("traverse", slot, "browser")
  }

  cleanups.push(listen(navigation, "navigate", onNavigate), () => {
    isOpen = false
    arrived()
  })

  return {
    traverse: (slot, key, fail) => {
      const ended = hold
      hold = undefined
      if (ended?.slot !== slot) traverseTo(key, fail)
      else if (ended._tag === "Waiting") ended.allow()
      // The refusal must reach the browser first.
      else setTimeout(() => traverseTo(key, fail))
    },
    release: (keep) => {
      const ended = hold
      if (!ended?.slot || ended.slot === keep) return false
      hold = undefined
      if (ended._tag === "Waiting") ended.refuse()
      return true
    },
    arrived
  }
}
