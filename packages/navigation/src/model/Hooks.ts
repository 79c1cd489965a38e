import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import type * as Option from "effect/Option"
import type { BeforeNavigationEvent } from "./Events.ts"
import { Cancelled, NavigationError } from "./NavigationError.ts"
import type { RedirectOptions } from "./Options.ts"

/** The failure with which a guard refuses a move. */
export class CancelNavigation extends Data.TaggedError("CancelNavigation") {}

/** The failure with which a guard sends a move elsewhere. */
export class RedirectError extends Data.TaggedError("RedirectError")<{
  readonly url: string | URL
  readonly options?: RedirectOptions | undefined
}> {}

/** What a guard may fail with. A `NavigationError` stops the move and goes to its caller. */
export type GuardError = CancelNavigation | RedirectError | NavigationError

const VerdictKey = "~effect-navigation/Verdict"

const verdict = <E>(error: () => E): Effect.Effect<never, E> =>
  Object.assign(Effect.failSync(error), { [VerdictKey]: true })

/** Whether a guard's result is a redirect or a refusal that it returned rather than ran. */
export const isVerdict = (result: unknown): result is Effect.Effect<never, GuardError> =>
  result instanceof RedirectError ||
  result instanceof CancelNavigation ||
  (result as { readonly [VerdictKey]?: true } | undefined)?.[VerdictKey] === true

/** In a guard, refuses the move. Its caller fails with `Cancelled`. */
export const cancelNavigation: Effect.Effect<never, CancelNavigation> = /*#__PURE__*/ verdict(
  () => new CancelNavigation()
)

/** In a guard, refuses the move and says why. Its caller, and `outcomes`, read the value as `Cancelled.cause`. */
export const refuse = (cause: unknown): Effect.Effect<never, NavigationError> =>
  verdict(() => {
    const message = "A guard refused the navigation. Its reason is the cause."
    // `Error` drops a cause that is falsy.
    return new NavigationError({ reason: Object.assign(new Cancelled({ message }), { cause }) })
  })

/**
 * In a guard, sends the move to another URL, for which the guards run again.
 * A relative URL resolves as in `navigate`: against the current entry, not against the move's target.
 */
export const redirectToPath = (url: string | URL, options?: RedirectOptions): Effect.Effect<never, RedirectError> =>
  verdict(() => new RedirectError({ url, options }))

/** What a blocker holds by default: everything but a replace that keeps the pathname. */
export const leavesPath = ({ type, from, to }: BeforeNavigationEvent): Effect.Effect<boolean> =>
  Effect.succeed(type !== "replace" || !to.sameDocument || from.url.pathname !== to.url.pathname)

/** The effect inside the `Option` that a hook's effect succeeds with, if there is one. */
type FollowUp<Hook> =
  Effect.Success<Hook> extends infer A
    ? A extends Option.Some<infer Next extends Effect.Effect<unknown, unknown, unknown>>
      ? Next
      : never
    : never

/** The services that a guard or handler needs, those of an `Option.some(effect)` that it returns included. */
export type HookServices<Hook> = Effect.Services<Hook> | Effect.Services<FollowUp<Hook>>

/** Rejects a hook whose `Option.some(effect)` can fail with anything but `E`. */
export type FollowUpFailsWith<Hook, E> = [Effect.Error<FollowUp<Hook>>] extends [E] ? unknown : never
