import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import type { Destination } from "../model/Destination.ts"
import type { BeforeNavigationEvent } from "../model/Events.ts"
import type { NavigationError } from "../model/NavigationError.ts"
import type { PageOptions } from "../model/Options.ts"
import { type Backend, entryOfStep, type Host, type Step } from "./backend.ts"
import { cancelled, closed, exitOf, redirectLoop, superseded } from "../rules/errors.ts"
import { logFault } from "../rules/faults.ts"
import { Signal } from "../rules/signal.ts"
import { MAX_REDIRECTS } from "../rules/url.ts"
import { type Attempt, makeAttempt, type Observer, type Outcome } from "./attempt.ts"
import { attemptOf, forAttempt, type Guard, type Handler, runGuards, runHook } from "./hooks.ts"
import { handlerEvent, type Move, planReported } from "./move.ts"
import { Turns } from "./turns.ts"

/** Works out a move when its turn comes, from the entry that is then committed. It may throw a `NavigationError`. */
export type Plan = () => Move | undefined

type Reply = (outcome: Outcome) => void

/** Owns the order of things: guards, commit, handlers, and which navigation wins. It knows nothing of the DOM. */
export class Engine {
  readonly backend: Backend
  readonly guards = new Set<Guard>()
  readonly handlers = new Set<Handler>()
  readonly observers = new Set<Observer>()
  /** Emits when the entries or the transition may have changed. */
  readonly changed = new Signal()
  transition: Option.Option<BeforeNavigationEvent> = Option.none()
  /** For moves that the backend reports. */
  defaults: PageOptions = {}

  readonly #context: Context.Context<never>
  readonly #rested = new Signal()
  readonly turns = new Turns(() => this.#rested.emit())
  #active: Attempt | undefined
  /** The backend's latest report, until its turn comes. */
  #reported: Step | undefined

  constructor(context: Context.Context<never>, connect: (host: Host) => Backend) {
    this.#context = context
    this.backend = connect({
      report: (step) => {
        this.#reported = step
        this.turns.runFirst(() => this.#judgeReport())
      },
      changed: () => this.turns.run(() => this.changed.emit()),
      revived: () => {},
      log: (error) => logFault(context, Cause.fail(error))
    })
  }

  /** Navigates for a caller, who hears how it went. */
  submit(plan: Plan): Effect.Effect<Destination, NavigationError> {
    return Effect.withFiber(({ context }) =>
      Effect.callback((resume: Reply) => {
        // A guard that is only being asked must not move the app. To navigate is its way of saying no.
        if (attemptOf(context)?.move.event.prefetch) return resume(Exit.fail(cancelled()))
        // A hook that navigates is interrupted by that very navigation, which must go on without it.
        const parent = this.#active
        const outlivesCaller = parent !== undefined && attemptOf(context) === parent
        // A guard that navigates is as good as one that redirects, and can loop in the same way.
        const hops = outlivesCaller && isUndecided(parent) ? parent.hops + 1 : 0
        const limited: Plan = () => {
          if (hops > MAX_REDIRECTS) throw redirectLoop(parent!.move.event.to.url)
          return plan()
        }
        let attempt: Attempt | undefined
        let isGone = false
        const reply: Reply = (outcome) =>
          isGone && outcome._tag === "Failure" ? logFault(context, outcome.cause) : resume(outcome)
        this.backend.refresh?.()
        this.turns.run(() => {
          if (outlivesCaller || !isGone) attempt = this.#begin(limited, context, reply, hops)
        })
        return Effect.sync(() => {
          isGone = true
          if (!outlivesCaller && attempt && isUndecided(attempt)) attempt.fibers[0]?.interruptUnsafe()
        })
      })
    )
  }

  /** Navigates for the user, as for a link. */
  dispatch(plan: Plan): void {
    this.backend.refresh?.()
    this.turns.run(() => this.#begin(plan, this.#context))
  }

  /** Waits until nothing is under way, or with `orPrompt`, nothing but a prompt that waits for its answer. */
  waitForRest(orPrompt = false): Effect.Effect<void> {
    return Effect.callback((resume) => {
      const check = () => {
        const isBusy = this.#active && !(orPrompt && this.#active.phase === "prompting")
        if (isBusy || !this.turns.isResting || this.backend.isWriting?.()) return
        stop()
        resume(Effect.void)
      }
      const stop = this.#rested.subscribe(check)
      check()
      return Effect.sync(stop)
    })
  }

  /** While a prompt is open, the address bar shows the entry that the user is still on. */
  openPrompt(attempt: Attempt, show: () => void): void {
    attempt.phase = "prompting"
    show()
    this.turns.run(() => this.#active === attempt && attempt.phase === "prompting" && this.#restore())
  }

  /** The answer waits its turn, so that Back presses made before it still count as made during the prompt. */
  answerPrompt(attempt: Attempt, proceed: () => void): void {
    this.turns.run(() => {
      attempt.phase = "guarding"
      proceed()
    })
  }

  /** Ends the pending navigation and puts the browser back. `release` runs while nothing else can. */
  stop(release: () => void): Effect.Effect<void> {
    return Effect.callback((resume) =>
      this.turns.run(() => {
        this.#takeOver(undefined, closed)
        this.changed.emit()
        this.#restore(() => {
          release()
          resume(Effect.void)
        })
      })
    )
  }

  #begin(plan: Plan, context: Context.Context<never>, reply?: Reply, hops = 0): Attempt | undefined {
    const planned = exitOf(plan)
    if (planned._tag === "Failure") {
      if (reply) reply(planned as Exit.Exit<never, NavigationError>)
      else logFault(context, planned.cause)
      return undefined
    }
    if (!planned.value) {
      reply?.(Exit.succeed(this.backend.list.current))
      return undefined
    }

    const attempt = makeAttempt(planned.value, context, hops)
    this.#takeOver(attempt, superseded)
    for (const observe of this.observers) attempt.waiting.push(observe(attempt))
    attempt.waiting.push(reply ?? ((outcome) => outcome._tag === "Failure" && logFault(attempt.context, outcome.cause)))
    this.#announce(attempt)
    // It runs in a fiber of its own, since a commit must reach its handlers whatever becomes of the caller.
    attempt.fibers.unshift(Effect.runForkWith(this.#context)(this.#travel(attempt), { uninterruptible: true }))
    return attempt
  }

  /** The latest navigation wins. The caller of an earlier one still succeeds if it got as far as its handlers. */
  #takeOver(next: Attempt | undefined, reason: () => NavigationError): void {
    const previous = this.#active
    this.#active = next
    this.transition = Option.none()
    if (!previous) return
    const outcome = previous.phase === "handling" ? Exit.succeed(this.backend.list.current) : Exit.fail(reason())
    if (next) this.transition = Option.some(next.move.event)
    for (const fiber of previous.fibers) fiber.interruptUnsafe()
    for (const tell of previous.waiting) tell(outcome)
  }

  #announce(attempt: Attempt): void {
    if (this.#active !== attempt) return
    this.transition = Option.some(attempt.move.event)
    this.changed.emit()
  }

  readonly #travel = Effect.fnUntraced(function* (this: Engine, attempt: Attempt) {
    const { backend, turns } = this
    const guarded = runGuards(backend, this.guards, attempt, () => this.#announce(attempt))
    const verdict = yield* Effect.exit(Effect.interruptible(guarded))
    while (this.#active === attempt && (turns.locked || this.#reported)) {
      yield* Effect.callback<void>((resume) => turns.run(() => resume(Effect.void)))
    }
    if (this.#active !== attempt) return

    turns.locked = true
    attempt.phase = "committing"
    const result = verdict._tag === "Success" ? yield* Effect.exit(this.#commit(attempt)) : verdict
    if (result._tag === "Failure") {
      if (backend.restore) yield* backend.restore
      this.#finish(attempt, Cause.hasInterruptsOnly(result.cause) ? Exit.fail(cancelled()) : (result as Outcome))
    } else if (result.value) {
      this.#finish(attempt, Exit.succeed(result.value))
    } else {
      this.#runHandlers(attempt)
    }
    turns.unlock()
  })

  /** Succeeds with a destination when the move leaves the document, and so has no handlers to run. */
  #commit({ move: { event, settings } }: Attempt): Effect.Effect<Destination | void, NavigationError> {
    const { backend } = this
    if (!event.to.sameDocument) return Effect.as(backend.leave?.(event) ?? Effect.void, event.to)

    const { type, to, delta, trigger } = event
    const step = { type, to, delta, trigger, amend: settings.amend }
    step.to = entryOfStep(step, backend.list)
    const committed = backend.commit(settings.steps?.(step.to) ?? [step])
    const leaving = settings.document && backend.leave?.(event)
    return leaving ? Effect.flatMap(committed, () => Effect.map(leaving, () => backend.list.current)) : committed
  }

  /** Starts every handler before any navigation that one of them asks for. */
  #runHandlers(attempt: Attempt): void {
    const { move } = attempt
    const [redirectedFrom] = attempt.redirects
    const event = handlerEvent(move, this.backend.list.current, redirectedFrom)
    attempt.phase = "handling"
    this.backend.committed?.(move.event, move.settings, redirectedFrom)
    this.changed.emit()

    let running = 1
    const done = () => --running || this.#finish(attempt, Exit.succeed(this.backend.list.current))
    // oxlint-disable-next-line unicorn/no-useless-spread -- a handler that another one adds has missed this commit
    for (const handler of [...this.handlers]) {
      if (!this.handlers.has(handler)) continue
      running++
      const fiber = (handler.fiber = Effect.runForkWith(forAttempt(handler.context, { attempt }))(
        runHook(handler, event, attempt)
      ))
      attempt.fibers.push(fiber)
      fiber.addObserver((exit) => {
        if (exit._tag === "Failure") logFault(handler.context, exit.cause)
        done()
      })
    }
    done()
  }

  #finish(attempt: Attempt, outcome: Outcome): void {
    if (this.#active !== attempt) return
    this.#active = undefined
    this.transition = Option.none()
    // What the listeners and the caller start next waits until all of them have heard.
    const tell = () => {
      this.backend.settle?.()
      this.changed.emit()
      for (const listener of attempt.waiting) listener(outcome)
    }
    if (this.turns.isResting) this.turns.run(tell)
    else tell()
  }

  #judgeReport(): void {
    const step = this.#reported
    this.#reported = undefined
    if (!step) return
    if (step.type === "traverse" && step.trigger !== "unload" && this.#active?.phase === "prompting") {
      this.#restore()
    } else if (step.type !== "traverse" || step.delta) {
      this.#begin(() => planReported(this.backend, step, this.defaults), this.#context)
    } else {
      if (this.#active && isUndecided(this.#active)) this.#takeOver(undefined, superseded)
      this.#restore(() => this.changed.emit())
    }
  }

  /** Call it only within a turn. */
  #restore(then?: () => void): void {
    if (!this.backend.restore) return then?.()
    this.turns.locked = true
    Effect.runForkWith(this.#context)(this.backend.restore).addObserver(() => {
      then?.()
      this.turns.unlock()
    })
  }
}

const isUndecided = ({ phase }: Attempt): boolean => phase === "guarding" || phase === "prompting"
