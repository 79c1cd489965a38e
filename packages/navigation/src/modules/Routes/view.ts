import * as Cause from "effect/Cause"
import type { Context } from "effect/Context"
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import type { Option } from "effect/Option"
import { errorOf, logFault } from "../../rules/faults.ts"
import { closeTask, startTask, type Task } from "./task.ts"
import type { Current, ViewOptions, ViewState } from "./types.ts"

export type State = ViewState<unknown, unknown, unknown>

export const absent: State = { _tag: "Absent" }

export interface Definition extends Omit<ViewOptions<never, any, any, any, any, any, any, any, any>, "key"> {
  readonly key: (current: Current<any>) => Option<unknown>
}

/** A view's data for one key: for the page on screen, for a pending move, or prefetched. */
export interface Load extends Task {
  readonly view: View
  readonly key: unknown
}

export interface View {
  readonly definition: Definition
  /** The services that it was added with. */
  readonly context: Context<never>
  state: State
  /** Where its state comes from, unless it is absent. */
  load?: Load | undefined
  /** What draws its state, once its turn has come. */
  drawing?: Task | undefined
  /** Tasks of earlier states, to be closed before anything is drawn. */
  readonly outdated: Array<Task>
  /** Every task that has not finished closing, oldest first. */
  readonly tasks: Set<Task>
}

export const runFor = (view: View, run: () => Effect.Effect<unknown, unknown, any>): Task => {
  const task = startTask(view.context, run)
  view.tasks.add(task)
  return task
}

export const startLoad = (view: View, key: unknown): Load =>
  Object.assign(
    runFor(view, () => (view.definition.load ?? Effect.succeed)(key)),
    { view, key }
  )

export const discard = (view: View, task: Task): void => {
  if (!task.closing) closeTask(task).addObserver(() => view.tasks.delete(task))
}

export const failure = (view: View, key: unknown, cause: Cause.Cause<unknown>): State => {
  const error = errorOf(cause)
  if (error === undefined) logFault(view.context, cause)
  return { _tag: "Failed", key, error: error ?? new Cause.UnknownError(Cause.squash(cause), "The view has a defect.") }
}

export const stateOf = ({ view, key }: Load, exit: Exit<unknown, unknown> | undefined): State =>
  !exit
    ? { _tag: "Loading", key }
    : exit._tag === "Success"
      ? { _tag: "Ready", key, data: exit.value }
      : failure(view, key, exit.cause)

export const drawState = ({ definition: { show, loading, failed }, state }: View) =>
  state._tag === "Ready"
    ? show && (() => show(state.data, state.key))
    : state._tag === "Failed"
      ? failed && (() => failed(state.error, state.key))
      : state._tag === "Loading" && loading && (() => loading(state.key))
