import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Scope } from "effect/Scope"
import { type BeforeNavigationEvent, type Destination, Navigation } from "../../index.ts"
import { SourceKey } from "../../model/Value.ts"

export interface MoveListener {
  /** Before the first guard, and again after each redirect. */
  readonly began?: (move: BeforeNavigationEvent) => void
  /** When the entry changes, this comes before any handler. On a reload it comes among them. */
  readonly committed?: (move: BeforeNavigationEvent) => void
  /** Nothing is under way any more, and the core has set scroll and focus. */
  readonly ended?: () => void
}

/** What a listener can ask at any time. */
export interface Moves {
  readonly entry: () => Destination
  readonly isMoving: () => boolean
}

/**
 * Follows each move synchronously. Hooks would not do: they run in the order of registration, so the app's own
 * handler might draw over the old view first, and none runs after the last.
 */
export const followMoves = /*#__PURE__*/ Effect.fnUntraced(function* (
  makeListener: (moves: Moves) => Effect.Effect<MoveListener, never, Navigation | Scope>
): Effect.fn.Return<void, never, Navigation | Scope> {
  const navigation = yield* Navigation
  const fork = Effect.runForkWith(yield* Effect.context())
  const entry = yield* navigation.currentEntry[SourceKey]
  const transition = yield* navigation.transition[SourceKey]
  const listener = yield* makeListener({ entry: entry.get, isMoving: () => Option.isSome(transition.get()) })
  let move = Option.getOrUndefined(transition.get())
  let isCommitted = false
  let { id } = entry.get()

  // A listener may call the app's code, whose faults must not reach the engine.
  const tell = (call: () => void) => {
    try {
      call()
    } catch (error) {
      fork(Effect.logError("effect-navigation:", error))
    }
  }
  const commit = () => {
    if (!move || isCommitted) return
    isCommitted = true
    tell(() => listener.committed?.(move!))
  }
  const look = () => {
    const next = Option.getOrUndefined(transition.get())
    if (next !== move) {
      move = next
      isCommitted = false
      tell(() => (next ? listener.began?.(next) : listener.ended?.()))
    }
    if (id === entry.get().id) return
    id = entry.get().id
    commit()
  }

  yield* navigation.onNavigation(() => Effect.sync(commit))
  yield* Effect.acquireRelease(
    Effect.sync(() => [transition.subscribe(look), entry.subscribe(look)]),
    (stops) => Effect.sync(() => stops.forEach((stop) => stop()))
  )
})

/** Runs these when the scope closes. */
export const onClose = (...cleanups: ReadonlyArray<() => void>): Effect.Effect<void, never, Scope> =>
  Effect.addFinalizer(() => Effect.sync(() => cleanups.forEach((cleanup) => cleanup())))

/** Whether the user would call it another page. Typing into a field that is bound to the query is not. */
export const changesView = ({ type, trigger, from, to }: BeforeNavigationEvent): boolean =>
  trigger !== "start" &&
  (from.url.pathname !== to.url.pathname || (type !== "replace" && from.url.search !== to.url.search))
