// Tells the failures that are a navigation's ordinary ends from those that someone should hear of.
import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import { isNavigationError } from "./errors.ts"

/** The typed error of a cause that has no defect. */
export const errorOf = <E>(cause: Cause.Cause<E>): E | undefined =>
  Cause.hasDies(cause) ? undefined : cause.reasons.find(Cause.isFailReason)?.error

/** `Cause.interruptors` would tell too, but brings `Result` into every app. */
export const wasInterruptedBy = (exit: Exit<unknown, unknown>, fiberId: number): boolean =>
  exit._tag === "Failure" && exit.cause.reasons.some((it) => it._tag === "Interrupt" && it.fiberId === fiberId)

export const isRefusal = (error: unknown): boolean =>
  isNavigationError(error) && (error.reason._tag === "Cancelled" || error.reason._tag === "Superseded")

/** Logs what nobody can catch. A refusal or an interruption is no fault. */
export const logFault = (context: Context.Context<never>, cause: Cause.Cause<unknown>): void => {
  if (Cause.hasInterruptsOnly(cause) || isRefusal(errorOf(cause))) return
  Effect.runForkWith(context)(Effect.logError("effect-navigation:", cause))
}
