import * as Effect from "effect/Effect"
import * as Scope from "effect/Scope"
import type { BeforeNavigationEvent, GuardError, Navigation } from "../../index.ts"

type Guard = (event: BeforeNavigationEvent) => Effect.Effect<unknown, GuardError>

/** The same service, but with `last` after all of its guards, even those that are registered later. */
export const withLastGuard = /*#__PURE__*/ Effect.fnUntraced(function* (
  navigation: Navigation,
  scope: Scope.Scope,
  last: Guard
): Effect.fn.Return<Navigation> {
  const hold = (guard: Guard) => Scope.provide(navigation.beforeNavigation(guard), scope)
  // A copy follows each guard, and the newest copy that a run of the guards began with is the one that acts.
  let newest = 0
  let acting = 0
  const addCopy = Effect.suspend(() => {
    const copy = ++newest
    return hold((event) => (copy === acting ? last(event) : Effect.void))
  })
  yield* hold(() => Effect.sync(() => (acting = newest)))
  yield* addCopy
  return { ...navigation, beforeNavigation: (guard) => Effect.andThen(navigation.beforeNavigation(guard), addCopy) }
})
