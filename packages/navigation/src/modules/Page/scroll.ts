import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { BeforeNavigationEvent, Destination } from "../../index.ts"
import { findFragment, listen } from "../../dom/dom.ts"
import { PendingScroll } from "../../dom/pendingScroll.ts"
import { deadlineMillis } from "../../rules/deadline.ts"
import { approach, followFragment, keepTrying } from "./lateContent.ts"
import { type MoveListener, type Moves, onClose } from "./moves.ts"
import { makeNotes } from "./notes.ts"
import { findScrollers, isPositions, type Position, positionOf, scrollTo, WINDOW } from "./scrollers.ts"
import { onUserScroll } from "./userScroll.ts"

export interface ScrollOptions {
  /** How long to wait for late content after the handlers, in real time. Default: 5 seconds. */
  readonly deadline?: Duration.Input | undefined
  /** Shadow roots to search for containers, besides the document. */
  readonly roots?: (() => Iterable<ParentNode>) | undefined
}

export const scrollKeeper = (
  window: Window,
  moves: Moves,
  options: ScrollOptions
): Effect.Effect<MoveListener, never, Scope> => {
  const { document } = window
  const millis = deadlineMillis(options.deadline ?? 5000)
  const notes = makeNotes(window, "page-scroll", isPositions)
  const find = () => findScrollers(document, options.roots?.() ?? [])
  /** The current entry's positions that the page has not reached. Leaving early must not lose them. */
  let goals = new Map<string, Position>()
  const pending = new PendingScroll()
  /** Each stops what listens or waits in one phase: the guards, the handlers, and the wait for late content. */
  let stopNoting: (() => void) | undefined
  let stopWatching: (() => void) | undefined
  let stopWaiting: (() => void) | undefined

  const note = (entry = moves.entry()) => {
    const positions = new Map([...find()].map(([name, element]) => [name, positionOf(element)]))
    notes.set(
      entry,
      [...new Map([...positions, ...goals])].map(([name, position]) => [name, ...position])
    )
  }
  const save = () => {
    note()
    notes.save()
  }

  const wait = (attempt: () => boolean) => {
    stopWaiting?.()
    stopWaiting = keepTrying(window, millis, attempt, () => goals.clear())
  }
  const waitForFragment = () => {
    const { url } = moves.entry()
    if (url.hash) wait(followFragment(document, url, find))
  }
  const loadGoals = (entry: Destination) => {
    goals = new Map(notes.get(entry)?.map(([name, ...position]) => [name, position]))
  }
  const restore = () => (goals.size ? wait(approach(goals, find)) : waitForFragment())

  /** The core puts the window back after the handlers. A user who has scrolled while they ran keeps their place. */
  const yieldToUser = () => {
    const stopListening = onUserScroll(window, () => {
      stopListening()
      goals.clear()
      const root = find().get(WINDOW)!
      let position = positionOf(root)
      stopWatching = listen(window, "scroll", () => (position = positionOf(root)))
      pending.task = () => scrollTo(root, position)
    })
    stopWatching = stopListening
  }

  const startAtTop = ({ from, to }: BeforeNavigationEvent) => {
    const target = findFragment(document, to.url)
    const isInPage = from.url.pathname === to.url.pathname && from.url.search === to.url.search && !!to.url.hash
    if (isInPage) return waitForFragment()
    for (const [name, element] of find()) {
      const stays = name === WINDOW || element.hasAttribute("data-scroll-keep") || element.contains(target ?? null)
      if (!stays) scrollTo(element, [0, 0])
    }
    waitForFragment()
  }

  const stopAll = () => {
    for (const stop of [stopNoting, stopWatching, stopWaiting]) stop?.()
  }

  // For an app that does not call `start`.
  if (moves.defaults.scroll !== "manual") {
    loadGoals(moves.entry())
    if (moves.isMoving()) pending.task = restore
    else restore()
  }

  return Effect.as(onClose(listen(window, "pagehide", save), stopAll, save), {
    began: ({ trigger, hashChange, scroll }) => {
      stopNoting?.()
      // Nothing has been drawn yet, so the note from before the page load stands.
      if (trigger === "start") return
      note()
      // The user may scroll on while guards decide. But after a fragment edit it is the browser that scrolls, and a
      // router that scrolls by itself may have drawn the next page.
      const isUsers = scroll !== "manual" && trigger !== "script" && !(trigger === "browser" && hashChange)
      if (isUsers) stopNoting = listen(window, "scroll", () => note(), true)
    },
    committed: (move, visited) => {
      const { type, from, to, trigger, scroll } = move
      stopNoting?.()
      stopWaiting?.()
      if (!pending.task) goals.clear()
      const isLinkToHere = trigger === "link" && from.url.href === to.url.href
      if (type !== "traverse" && type !== "push" && trigger !== "start" && !isLinkToHere) return
      if (pending.keepThrough(move, () => note(from))) return
      stopWatching?.()
      goals = new Map()
      pending.task = undefined
      // Code that calls `pushState` itself does not expect the page to move.
      if (scroll === "manual" || trigger === "script") return
      if (visited || trigger === "start") {
        loadGoals(visited ?? moves.entry())
        pending.task = restore
        yieldToUser()
      } else {
        pending.task = () => startAtTop(move)
      }
    },
    resumed: () => stopNoting?.(),
    ended: () => {
      stopNoting?.()
      stopWatching?.()
      pending.run()
    }
  })
}
