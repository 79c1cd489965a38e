import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Scope from "effect/Scope"
import { logFault } from "../../rules/faults.ts"

/** One run of a view's `load`, `show`, `loading` or `failed`, with the Scope that outlives it. */
export interface Task {
  readonly fiber: Fiber.Fiber<unknown, unknown>
  readonly scope: Scope.Closeable
  readonly context: Context.Context<never>
  closing?: Fiber.Fiber<unknown>
}

export const startTask = (context: Context.Context<never>, run: () => Effect.Effect<unknown, unknown, any>): Task => {
  const scope = Scope.makeUnsafe()
  const scoped = Context.add(context, Scope.Scope, scope) as Context.Context<unknown>
  return { scope, context, fiber: Effect.runForkWith(scoped)(Effect.suspend(() => expectEffect(run()))) }
}

const expectEffect = <A>(result: A): A => {
  if (Effect.isEffect(result)) return result
  throw new TypeError("effect-navigation: a view's load, show, loading and failed must return an Effect.")
}

/** Interrupts it and then closes its Scope, once however often it is asked. */
export const closeTask = (task: Task): Fiber.Fiber<unknown> =>
  (task.closing ??= Effect.runForkWith(task.context)(
    Effect.catchCause(
      Effect.flatMap(Fiber.interrupt(task.fiber), () => Scope.close(task.scope, Exit.void)),
      (cause) => Effect.sync(() => logFault(task.context, cause))
    )
  ))
