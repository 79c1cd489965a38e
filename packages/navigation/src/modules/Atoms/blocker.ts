import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Atom from "effect/reactivity/Atom"
import { type BlockerOptions, type Blocking, type RedirectOptions, useBlockNavigation } from "../../index.ts"
import { leavesPath } from "../../model/Hooks.ts"
import type { Connection } from "./connection.ts"
import { hookAtom } from "./hooks.ts"
import { follow } from "./values.ts"

/** What to do with the move that a blocker holds. It does nothing when none is held. */
export type BlockerAnswer = "confirm" | "cancel" | (RedirectOptions & { readonly redirect: string | URL })

export const blockerAtom = <E>(
  connection: Connection<E>,
  { shouldBlock = leavesPath, beforeUnload }: BlockerOptions<unknown>
): Atom.Writable<Option.Option<Blocking>, BlockerAnswer> => {
  const registration = hookAtom(connection, (isMounted) =>
    Effect.all([
      Effect.context<unknown>(),
      useBlockNavigation({
        beforeUnload,
        shouldBlock: (event) => (isMounted() ? shouldBlock(event) : Effect.succeed(false))
      })
    ])
  )
  const held: Atom.Writable<Option.Option<Blocking>, BlockerAnswer> = Atom.setIdleTTL(
    Atom.writable(
      (get) => {
        const result = get(registration)
        return result._tag === "Success" ? follow(connection, get, ...result.value) : Option.none()
      },
      (context, answer: BlockerAnswer) => {
        const blocking = Option.getOrUndefined(context.get(held))
        if (!blocking) return
        Effect.runFork(typeof answer === "string" ? blocking[answer] : blocking.redirect(answer.redirect, answer))
      }
    ),
    0
  )
  return held
}
