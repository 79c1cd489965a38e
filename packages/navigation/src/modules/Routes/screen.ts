import * as Effect from "effect/Effect"
import { logFault } from "../../rules/faults.ts"
import { Signal } from "../../rules/signal.ts"
import { absent, discard, drawState, failure, type Load, runFor, type State, stateOf, type View } from "./view.ts"

/** Brings what is drawn in line with the views' states: closes in reverse order, and then draws in order. */
export const makeScreen = () => {
  const views = new Set<View>()
  const changed = new Signal()
  const settled = new Signal()
  /** `held` lasts from a commit to its handlers. `stale` is a pass during which a state changed. */
  let phase: "resting" | "held" | "drawing" | "stale" = "resting"

  const setState = (view: View, state: State) => {
    if (view.drawing) view.outdated.push(view.drawing)
    view.drawing = undefined
    view.state = state
    if (phase === "drawing") phase = "stale"
  }

  const update = (view: View, state: State) => {
    setState(view, state)
    changed.emit()
    draw()
  }

  const begin = (view: View) => {
    const { state } = view
    const run = drawState(view)
    if (!run) return
    const task = runFor(view, run)
    if (view.state === state) view.drawing = task
    else view.outdated.unshift(task)
    task.fiber.addObserver((exit) => {
      if (exit._tag === "Success") draw()
      else if (state._tag === "Ready" && view.state === state) update(view, failure(view, state.key, exit.cause))
      else {
        logFault(view.context, exit.cause)
        draw()
      }
    })
  }

  /** Goes as far as it can without waiting, and tells whether that was to the end. */
  const pass = (): boolean => {
    for (const view of [...views].toReversed()) {
      for (let task; (task = view.outdated[0]); view.outdated.shift()) {
        if (!task.closing) {
          discard(view, task)
          task.closing!.addObserver(draw)
        }
        if (!task.closing!.pollUnsafe()) return false
      }
    }
    for (const view of views) {
      if (phase !== "drawing") return false
      if (!view.drawing) begin(view)
      if (view.state._tag === "Loading" || (view.drawing && !view.drawing.fiber.pollUnsafe())) return false
    }
    return true
  }

  const draw = (): void => {
    if (phase !== "resting") return
    phase = "drawing"
    const isDone = pass()
    const after = phase as string
    if (after === "held") return
    phase = "resting"
    if (after === "stale") draw()
    else if (isDone) settled.emit()
  }

  const release = () => {
    if (phase === "held") phase = "resting"
    draw()
  }

  return {
    views,
    changed,
    draw,
    release,
    hold: () => void (phase = "held"),
    /** Gives a view its next load, or none. The caller tells the listeners, once every view has had its own. */
    assign: (view: View, load: Load | undefined) => {
      const exit = load?.fiber.pollUnsafe()
      setState(view, load ? stateOf(load, exit) : absent)
      if (view.load) view.outdated.push(view.load)
      view.load = load
      if (!exit) load?.fiber.addObserver((exit) => view.load === load && update(view, stateOf(load, exit)))
    },
    /** Draws, and waits until every view has its content. */
    drawn: Effect.callback<void>((resume) => {
      const stop = settled.subscribe(() => {
        stop()
        resume(Effect.void)
      })
      release()
      return Effect.sync(stop)
    })
  }
}
