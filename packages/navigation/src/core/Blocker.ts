import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import type { Scope } from "effect/Scope"
import type { Attempt } from "../engine/attempt.ts"
import { addGuard, expectEffect, forAttempt, type Guard } from "../engine/hooks.ts"
import { planReload } from "../engine/move.ts"
import { internalsOf } from "../engine/service.ts"
import { wasInterruptedBy } from "../rules/faults.ts"
import { Signal } from "../rules/signal.ts"
import type { BeforeNavigationEvent } from "../model/Events.ts"
import { cancelNavigation, type GuardError, leavesPath, redirectToPath } from "../model/Hooks.ts"
import type { RedirectOptions } from "../model/Options.ts"
import { Navigation } from "../model/Service.ts"
import { makeValue, type Value } from "../model/Value.ts"

/** A move that a blocker holds. The first answer counts, and later ones do nothing. */
export interface Blocking extends BeforeNavigationEvent {
  readonly confirm: Effect.Effect<void>
  readonly cancel: Effect.Effect<void>
  readonly redirect: (url: string | URL, options?: RedirectOptions) => Effect.Effect<void>
}

/** Reads as the move that is held, if there is one. */
export interface Blocker extends Value<Option.Option<Blocking>> {
  readonly isBlocking: Value<boolean>
  /**
   * Runs `handler` for each held move until the blocker closes, so fork it. A handler is interrupted when its move
   * ends without an answer, and the next waits for its finalizers. If it fails, the move is cancelled and this
   * fails too.
   */
  readonly whenBlocked: <A, E, R>(handler: (blocking: Blocking) => Effect.Effect<A, E, R>) => Effect.Effect<void, E, R>
}

export interface BlockerOptions<R = never> {
  /** Default: hold everything but a replace that keeps the pathname. */
  readonly shouldBlock?: ((event: BeforeNavigationEvent) => Effect.Effect<boolean, GuardError, R>) | undefined
  /**
   * Whether the browser warns before the page closes. Default: `true`. `shouldBlock` is asked first, with the trigger
   * `unload`, and prevents the warning only by answering `false` synchronously.
   */
  readonly beforeUnload?: boolean | undefined
}

interface Prompt {
  readonly blocking: Option.Some<Blocking>
  readonly answer: (verdict: Effect.Effect<void, GuardError>) => void
  readonly attempt: Attempt
  answered: boolean
}

/** Holds moves until the user answers, as for unsaved changes. Closing the scope cancels the move that it holds. */
export const useBlockNavigation = <R = never>(
  options: BlockerOptions<R> = {}
): Effect.Effect<Blocker, never, R | Navigation | Scope> =>
  Navigation.use((navigation) => {
    const { engine, site, own } = internalsOf(navigation)
    const shouldBlock = (options.shouldBlock ?? leavesPath) as NonNullable<BlockerOptions["shouldBlock"]>
    const changed = new Signal()
    let prompt: Prompt | undefined
    let isOpen = false

    const show = (next: Prompt | undefined) => {
      prompt = next
      changed.emit()
    }

    const ask = (event: BeforeNavigationEvent, attempt: Attempt) =>
      Effect.callback<void, GuardError>((resume) => {
        const reply = (verdict: Effect.Effect<void, GuardError>) => Effect.sync(() => mine.answer(verdict))
        const blocking: Blocking = {
          ...event,
          confirm: reply(Effect.void),
          cancel: reply(cancelNavigation),
          redirect: (url, redirect) => reply(redirectToPath(url, redirect))
        }
        const mine: Prompt = {
          blocking: Option.some(blocking) as Option.Some<Blocking>,
          attempt,
          answered: false,
          answer: (verdict) => {
            if (prompt !== mine) return
            mine.answered = true
            show(undefined)
            engine.answerPrompt(attempt, () => resume(verdict))
          }
        }
        attempt.asked.push(changed)
        engine.openPrompt(attempt, () => show(mine))
        return Effect.sync(() => prompt === mine && show(undefined))
      })

    const run: Guard["run"] = (event, attempt) =>
      attempt.move.settings.ignoreBlockers || attempt.asked.includes(changed)
        ? Effect.void
        : Effect.flatMap(expectEffect(shouldBlock(event)), (holds) =>
            holds && isOpen ? ask(event, attempt) : Effect.void
          )

    const warnsOnUnload = (context: Context.Context<never>): boolean => {
      const { event } = planReload(engine.backend, "unload", {})
      const fiber = Effect.runForkWith(context)(Effect.suspend(() => shouldBlock(event)))
      const exit = fiber.pollUnsafe()
      fiber.interruptUnsafe()
      return exit?._tag !== "Success" || exit.value
    }

    const whenBlocked: Blocker["whenBlocked"] = <A, E, R2>(handler: (blocking: Blocking) => Effect.Effect<A, E, R2>) =>
      Effect.withFiber<void, E, R2>(({ context }) => {
        const running = new Map<Prompt, Fiber.Fiber<A, E>>()
        const stops: Array<() => void> = []
        const unsubscribe = () => stops.splice(0).forEach((stop) => stop())
        const answerEach = Effect.callback<void, E>((resume) => {
          let seen: Prompt | undefined
          const follow = () => {
            if (!stops.length) return
            if (!isOpen) return resume(Effect.void)
            const previous = seen
            if (previous === prompt) return
            seen = undefined
            if (previous?.answered === false) running.get(previous)?.interruptUnsafe()
            // The last dialog must have closed before the next one opens.
            const isClosing = [...running.keys()].some(({ answered }) => !answered)
            if (!prompt || seen || (isClosing && !engine.isAwaited)) return
            const next = (seen = prompt)
            const fork = Effect.runForkWith(forAttempt(context, next) as Context.Context<R2>)
            const fiber = fork(Effect.suspend(() => handler(next.blocking.value)))
            running.set(next, fiber)
            if (prompt !== next && !next.answered) fiber.interruptUnsafe()
            fiber.addObserver((exit) => {
              running.delete(next)
              if (exit._tag === "Success" || Cause.hasInterruptsOnly(exit.cause)) return follow()
              unsubscribe()
              next.answer(cancelNavigation)
              resume(exit as Exit<never, E>)
            })
          }
          stops.push(changed.subscribe(follow), engine.rested.subscribe(follow))
          follow()
        })
        return Effect.onExit(answerEach, (exit) => {
          unsubscribe()
          const fibers = [...running.values()]
          for (const fiber of fibers) fiber.interruptUnsafe()
          // A handler that closes the scope is waiting for this fiber, and so is not waited for in turn.
          return Fiber.awaitAll(fibers.filter(({ id }) => !wasInterruptedBy(exit, id)))
        })
      })

    const register = own((context) => {
      const remove = addGuard(engine.guards, { run, context, site })
      const stopWarning = options.beforeUnload !== false && engine.backend.onUnload?.(() => warnsOnUnload(context))
      isOpen = true
      return () => {
        isOpen = false
        remove()
        if (stopWarning) stopWarning()
        prompt?.answer(cancelNavigation)
        changed.emit()
      }
    })

    return Effect.as(
      register,
      Object.assign(
        makeValue((): Option.Option<Blocking> => prompt?.blocking ?? Option.none(), changed.subscribe),
        { isBlocking: makeValue(() => prompt !== undefined, changed.subscribe), whenBlocked }
      )
    )
  })
