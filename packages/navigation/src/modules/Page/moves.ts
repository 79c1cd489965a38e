import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Scope } from "effect/Scope"
import { type BeforeNavigationEvent, type Destination, Navigation } from "../../index.ts"
import type { PageOptions } from "../../model/Options.ts"
import { SourceKey } from "../../model/Value.ts"
import { defaultsOf, onOutcome } from "../../engine/port.ts"

export interface MoveListener {
  /** Before the first guard, and again after each redirect. */
  readonly began?: (move: BeforeNavigationEvent) => void
  /**
   * Before any handler. `visited` is the entry that a traversal returns to, as it was, unless a guard has redirected to
   * another page.
   */
  readonly committed?: (move: BeforeNavigationEvent, visited: Destination | undefined) => void
  /** A move has ended with no commit, and the handlers of the one before still run. */
  readonly resumed?: () => void
  /** Nothing is under way any more, and the core has set scroll and focus. */
  readonly ended?: () => void
}

/** What a listener can ask at any time. */
export interface Moves {
  readonly entry: () => Destination
  readonly isMoving: () => boolean
  /** The layer's, for what is done outside a move. */
  readonly defaults: PageOptions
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
  const entries = yield* navigation.entries[SourceKey]
  const transition = yield* navigation.transition[SourceKey]
  const listener = yield* makeListener({
    entry: entry.get,
    isMoving: () => Option.isSome(transition.get()),
    defaults: defaultsOf(navigation)
  })
  const visitedBy = (event: BeforeNavigationEvent | undefined) =>
    event?.type === "traverse"
      ? entries.get().find(({ key, url }) => key === event.to.key && url.pathname === event.to.url.pathname)
      : undefined
  let move = Option.getOrUndefined(transition.get())
  let visited = visitedBy(move)
  /** The latest move to commit. `Transition` shows it again when a later one is refused while its handlers run. */
  let committed: BeforeNavigationEvent | undefined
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
    if (!move || move === committed) return
    committed = move
    tell(() => listener.committed?.(move!, visited))
  }
  const look = () => {
    const next = Option.getOrUndefined(transition.get())
    if (next !== move) {
      move = next
      visited = visitedBy(next)
      tell(() => (!next ? listener.ended?.() : next === committed ? listener.resumed?.() : listener.began?.(next)))
    }
    // A move that was already pending when this began has no outcome to tell.
    if (id === entry.get().id) return
    id = entry.get().id
    commit()
  }

  yield* onOutcome(navigation, (outcome) => outcome._tag === "Committed" && outcome.move === move && commit())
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
