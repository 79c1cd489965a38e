import { Context, Effect, Layer, Option, type Stream, SubscriptionRef } from "effect"
import { stored } from "./stored.ts"

/** Who is signed in. */
export class Session extends Context.Service<
  Session,
  {
    /** The user's name, as far as the page knows. */
    readonly user: Effect.Effect<Option.Option<string>>
    readonly changes: Stream.Stream<Option.Option<string>>
    /** Asks the server whether the session is good. */
    readonly verify: Effect.Effect<boolean>
    readonly signIn: (name: string) => Effect.Effect<void>
    readonly signOut: Effect.Effect<void>
  }
>()("trailhead/Session") {
  /** The demo has no server: any name will do, and a delay stands in for the round trip. */
  static readonly layer = Layer.effect(
    Session,
    Effect.gen(function* () {
      const storage = yield* stored("user")
      const state = yield* SubscriptionRef.make(Option.fromUndefinedOr(yield* storage.read))
      const user = SubscriptionRef.get(state)
      const become = (name: string | undefined) =>
        Effect.andThen(storage.write(name), SubscriptionRef.set(state, Option.fromUndefinedOr(name)))

      return Session.of({
        user,
        changes: SubscriptionRef.changes(state),
        verify: user.pipe(Effect.map(Option.isSome), Effect.delay("300 millis")),
        signIn: become,
        signOut: become(undefined)
      })
    })
  )
}
