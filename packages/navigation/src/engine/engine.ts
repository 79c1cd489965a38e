import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import type { Destination } from "../model/Destination.ts"
import type { BeforeNavigationEvent } from "../model/Events.ts"
import type { NavigationError } from "../model/NavigationError.ts"
import type { PageOptions } from "../model/Options.ts"
import { cancelled, closed, exitOf, redirectLoop, superseded } from "../rules/errors.ts"
import { logFault } from "../rules/faults.ts"
import { Signal } from "../rules/signal.ts"
import { MAX_REDIRECTS } from "../rules/url.ts"
import { type Attempt, makeAttempt, type Observer, type Outcome, type Plan, type Request } from "./attempt.ts"
import { type Backend, entryOfStep, type Host, type Step } from "./backend.ts"
import { type Guard, runGuards } from "./hooks.ts"
import { type Move, planReload, planReported } from "./move.ts"
import { Runs } from "./runs.ts"
import { Turns } from "./turns.ts"
import { View } from "./view.ts"

/** Owns the order of things: guards, commit, handlers, and which navigation wins. It knows nothing of the DOM. */
export class Engine {
  readonly backend: Backend
  readonly guards = new Set<Guard>()
  readonly observers = new Set<Observer>()
  /** Emits when the entries or the transition may have changed. */
  readonly changed = new Signal()
  /** Emits when the turns have run out. */
  readonly rested = new Signal()
  readonly turns = new Turns(() => this.rested.emit())
  readonly runs = new Runs(() => this.turns.run(() => this.#advance()))
  readonly view = new View(this.runs)
  /** The move that has begun and not committed. */
  pending: Attempt | undefined
  /** The requests that give way to it, in order. */
  readonly waiting: Array<Request> = []
  /** For moves that the backend reports. */
  defaults: PageOptions = {}

  readonly #context: Context.Context<never>
  #transition: Option.Option<BeforeNavigationEvent> = Option.none()
  /** The backend's latest report, until its turn comes. */
  #reported: Step | undefined
  /** Other code's latest `replaceState`. */
  #foreignWrite: Request | undefined
  /** A `start` that has had no verdict, and the move that is pending in its name, if one is. */
  #start: { readonly plan: Plan; attempt?: Attempt } | undefined
  /** How often the user has moved on. */
  #userMoves = 0

  constructor(context: Context.Context<never>, connect: (host: Host) => Backend) {
    this.#context = context
    this.backend = connect({
      report: (step) => {
        const hops = this.#hopsOfScript()
        this.#reported = step
        this.turns.runFirst(() => this.#judgeReport(hops))
      },
      changed: () => this.turns.run(() => this.changed.emit()),
      revived: () =>
        this.dispatch(() => {
          const keepsView = this.view.state === "drawn"
          return planReload(this.backend, "start", { ...this.defaults, ignoreBlockers: true, keepsView })
        }),
      log: (error) => logFault(context, Cause.fail(error))
    })
  }

  /** The pending move, or else the one whose handlers are at work. */
  get transition(): Option.Option<BeforeNavigationEvent> {
    const event = (this.pending ?? this.view.attempt)?.move.event
    if (event !== Option.getOrUndefined(this.#transition)) this.#transition = Option.fromUndefinedOr(event)
    return this.#transition
  }

  /** Whether a finalizer may be waiting for the pending move, which must then wait for no finalizer. */
  get isAwaited(): boolean {
    return [this.pending?.request, ...this.waiting].some((request) => request?.isAwaited)
  }

  /** Gives a request its turn. */
  send(request: Request): void {
    const userMoves = this.#userMoves
    this.backend.refresh?.()
    this.turns.run(() =>
      // A browser takes its time over Back, and a write that was meant for the old page must not land on the new one.
      request.background && userMoves !== this.#userMoves
        ? this.#reply(request, Exit.fail(superseded()))
        : this.#admit(request)
    )
  }

  /** Navigates for the user, as for a link. */
  dispatch(plan: Plan): void {
    this.send({ plan, context: this.#context, hops: this.#hopsOfScript() })
  }

  /** While a prompt is open, the address bar shows the entry that the user is still on. */
  openPrompt(attempt: Attempt, show: () => void): void {
    attempt.phase = "prompting"
    show()
    this.turns.run(() => attempt.phase === "prompting" && this.#restore())
  }

  /** The answer waits its turn, so that Back presses made before it still count as made during the prompt. */
  answerPrompt(attempt: Attempt, proceed: () => void): void {
    this.turns.run(() => {
      if (attempt.phase === "prompting") attempt.phase = "guarding"
      proceed()
    })
  }

  /** Ends all that is under way and puts the browser back. `release` runs while nothing else can. */
  stop(release: () => void): Effect.Effect<void> {
    return Effect.callback((resume) =>
      this.turns.run(() => {
        this.#dropAll(closed)
        this.#replaceView(undefined, this.backend.list.current)
        this.changed.emit()
        this.#restore(() => {
          release()
          resume(this.runs.ended(() => true))
        })
      })
    )
  }

  /** A handler that clicks a link or calls `pushState` as it starts can loop, just as one that navigates can. */
  #hopsOfScript(): number {
    return this.view.state === "starting" ? this.view.attempt!.hops + 1 : 0
  }

  #admit(request: Request): void {
    const { pending, waiting } = this
    const { parent } = request
    // A guard's request cannot wait, since the pending move waits for the guard.
    if (!(pending ? parent !== pending : waiting.length) || !request.waits?.()) return this.#begin(request)
    // What a write's handler asks for belongs to that write's entry, and so goes ahead of the writes that follow it.
    const isAhead = parent?.request?.isWrite
    waiting.splice(isAhead ? waiting.findLastIndex((other) => other.parent === parent) + 1 : waiting.length, 0, request)
    if (pending && !request.background && !pending.request!.isWrite) this.#dropPending()
    else if (request.isAwaited) this.view.stopHolding()
    this.#takeNext()
  }

  /** Once no move is pending, gives the first entry its turn, and then what has waited. */
  #takeNext(): void {
    if (!this.#start && !this.waiting.length) return
    this.turns.run(() => {
      if (this.pending) return
      const start = this.#start
      this.#start = undefined
      const request = start ? { plan: start.plan, context: this.#context } : this.waiting.shift()
      if (request) this.#begin(request)
      this.#takeNext()
    })
  }

  #begin(request: Request): void {
    if (request.isAbandoned) return
    const { parent, hops = 0 } = request
    // A guard's own move stays pending, so that the guard can pass the error on to that move's caller.
    const isLoop = hops > MAX_REDIRECTS && parent && parent === this.pending
    const planned = isLoop ? Exit.fail(redirectLoop(parent.move.event.to.url)) : exitOf(request.plan)
    if (planned._tag === "Failure") this.#reply(request, planned as Exit.Exit<never, NavigationError>)
    else if (planned.value) this.#guard(planned.value, request)
    else this.#reply(request, Exit.succeed(this.backend.list.current))
  }

  #guard(move: Move, request: Request): void {
    const { view } = this
    const attempt = makeAttempt(move, request.context, request)
    if (move.event.trigger === "start") {
      this.#start = { plan: request.plan, attempt }
      if (!move.settings.keepsView && !view.attempt) view.state = "undrawn"
    } else if (request.parent && request.parent === this.#start?.attempt) {
      // A guard that navigates has given its verdict on `start`, and would only give it again.
      this.#start.attempt = attempt
    }
    this.#replacePending(attempt, superseded)
    for (const observe of this.observers) attempt.listeners.push(observe(attempt))
    const announce = () => this.pending === attempt && this.changed.emit()
    announce()

    // The guards have a fiber of their own, since a commit must reach its handlers whatever becomes of the caller.
    const run = { attempt }
    const guards = runGuards(this.backend, this.guards, attempt, announce, run)
    const isHeld = view.state === "clearing" && !this.isAwaited
    this.runs.start(run, this.#context, isHeld ? Effect.flatMap(view.started, () => guards) : guards, (verdict) =>
      this.#decide(attempt, verdict)
    )
  }

  /** The latest navigation wins. A background one lines up again, unless its own guard turned it away. */
  #replacePending(next: Attempt | undefined, reason: () => NavigationError): void {
    const previous = this.pending
    this.pending = next
    if (!previous) return
    const request = previous.request!
    if (request.background && next?.request!.parent !== previous) {
      this.waiting.unshift(request)
      previous.request = undefined
    }
    this.runs.interrupt(({ attempt }) => attempt === previous)
    this.#end(previous, Exit.fail(reason()))
  }

  /** Call it only within a turn. */
  #dropPending(): void {
    this.#replacePending(undefined, superseded)
    this.#restore(() => this.#publish())
  }

  #dropWaiting(reason: () => NavigationError, stays?: (request: Request) => unknown): void {
    if (!this.waiting.length) return
    for (const request of this.waiting.splice(0)) {
      if (stays?.(request)) this.waiting.push(request)
      else this.#reply(request, Exit.fail(reason()))
    }
  }

  #dropAll(reason: () => NavigationError): void {
    this.#start = undefined
    this.#replacePending(undefined, reason)
    this.#dropWaiting(reason)
  }

  #decide(attempt: Attempt, verdict: Exit.Exit<void, NavigationError>): void {
    const { turns, backend } = this
    if (this.pending !== attempt) return
    if (turns.locked || this.#reported) return turns.run(() => this.#decide(attempt, verdict))

    turns.locked = true
    attempt.phase = "committing"
    const before = backend.list.current
    const stay = (outcome: Outcome) => this.#run(backend.restore ?? Exit.void, () => this.#stayed(attempt, outcome))
    const fail = ({ cause }: Exit.Failure<unknown, NavigationError>) =>
      stay(Cause.hasInterruptsOnly(cause) ? Exit.fail(cancelled()) : Exit.failCause(cause))
    if (verdict._tag === "Failure") return fail(verdict)
    if (attempt.move.settings.keepsView) return stay(Exit.succeed(before))

    const writing = exitOf(() => this.#write(attempt.move))
    this.#run(writing._tag === "Success" ? writing.value : Exit.failCause(writing.cause), (result) => {
      if (result._tag === "Failure") return fail(result)
      if (!result.value) return this.#committed(attempt, before)
      this.#dropWaiting(superseded)
      this.#stayed(attempt, result as Outcome)
    })
  }

  /** Succeeds with a destination when the move leaves the document, and so has no handlers to run. */
  #write({ event, settings }: Move): Effect.Effect<Destination | void, NavigationError> {
    const { backend } = this
    if (!event.to.sameDocument) return Effect.as(backend.leave?.(event, settings.leavesAt) ?? Effect.void, event.to)

    const { type, to, delta, trigger } = event
    const step = { type, to, delta, trigger, amend: settings.amend }
    step.to = entryOfStep(step, backend.list)
    const committed = backend.commit(settings.steps?.(step.to) ?? [step])
    const leaving = settings.document && backend.leave?.(event)
    return leaving ? Effect.flatMap(committed, () => Effect.map(leaving, () => backend.list.current)) : committed
  }

  /** The move has ended with no commit, and leaves the view's work alone. */
  #stayed(attempt: Attempt, outcome: Outcome): void {
    const { view } = this
    this.pending = undefined
    if (this.#start?.attempt === attempt) {
      this.#start = undefined
      if (outcome._tag === "Failure" && !view.attempt) view.state = "undrawn"
    }
    this.#takeNext()
    this.#publish()
    this.#end(attempt, outcome)
    this.turns.unlock()
  }

  #committed(attempt: Attempt, before: Destination): void {
    const { backend } = this
    const { event, settings } = attempt.move
    const request = attempt.request!
    const entry = backend.list.current
    const isSamePage = entry.url.pathname === before.url.pathname
    const hasMovedOn = request.background ? !isSamePage : entry.id !== before.id
    if (hasMovedOn && event.trigger !== "program") this.#userMoves++
    this.#start = undefined
    attempt.phase = "handling"
    backend.committed?.(event, settings, attempt.redirects[0])
    this.changed.emit()

    this.pending = undefined
    const isClearing = this.#replaceView(attempt, before)
    // Writes build on one another, but a replace does not follow one that a guard has sent to another page.
    const buildsOnIt = (next: Request) => request.isWrite && next.isWrite && (isSamePage || !next.background)
    if (hasMovedOn) this.#dropWaiting(superseded, buildsOnIt)
    this.#advance()
    if (attempt.request && (request.endsAtCommit || (isClearing && request.isAwaited))) {
      this.#reply(request, Exit.succeed(entry))
      request.reply = undefined
    }
    this.#takeNext()
    this.turns.unlock()
  }

  /** Only this ends a page's work. The caller of the earlier move succeeds, since that did commit. */
  #replaceView(next: Attempt | undefined, entry: Destination): boolean {
    const { view } = this
    const previous = view.attempt
    view.attempt = next
    view.state = next ? "clearing" : "undrawn"
    const isClearing = view.clear()
    if (previous) this.#end(previous, Exit.succeed(entry))
    return isClearing
  }

  /** Moves the view on as far as it can go. Call it only within a turn, so that every handler starts before any move. */
  #advance(): void {
    const { view } = this
    const { attempt } = view
    const hasEnded = view.advance(this.backend.list.current)
    // A move that a handler has just asked for comes first.
    if (this.pending && view.state !== "clearing") this.turns.run(() => view.state !== "clearing" && view.stopHolding())
    if (!hasEnded) return
    view.attempt = undefined
    view.state = "drawn"
    this.#publish()
    this.#end(attempt!, Exit.succeed(this.backend.list.current))
  }

  #publish(): void {
    if (!this.pending && !this.view.attempt) this.backend.settle?.()
    this.changed.emit()
  }

  #end(attempt: Attempt, outcome: Outcome): void {
    const { request, listeners, context } = attempt
    attempt.phase = "ended"
    attempt.request = attempt.adapt = undefined
    attempt.context = this.#context
    for (const listener of listeners.splice(0)) listener(outcome)
    if (request) this.#reply(request, outcome, context)
  }

  #reply(request: Request, outcome: Outcome, context = request.context): void {
    if (request.reply) request.reply(outcome)
    else if (outcome._tag === "Failure") logFault(context, outcome.cause)
  }

  #judgeReport(hops: number): void {
    const { backend, pending } = this
    const step = this.#reported
    this.#reported = undefined
    if (!step) return
    if (step.trigger === "unload") this.#dropAll(superseded)
    else if (step.type === "traverse" && pending?.phase === "prompting") return this.#restore()
    if (step.type === "traverse" && !step.delta) {
      this.#dropPending()
      return this.#takeNext()
    }

    const { key, url } = backend.list.current
    const isReplace = step.type === "replace"
    const background = isReplace && step.to.url.pathname === url.pathname
    const request: Request = {
      plan: () =>
        isReplace && backend.list.current.key !== key ? undefined : planReported(backend, step, this.defaults),
      context: this.#context,
      hops,
      background,
      waits: () => background && pending?.move.event.trigger !== "script"
    }
    if (isReplace) {
      if (this.#foreignWrite) this.#foreignWrite.isAbandoned = true
      this.#foreignWrite = request
    }
    this.#admit(request)
  }

  /** Call it only within a turn. */
  #restore(then?: () => void): void {
    this.turns.locked = true
    this.#run(this.backend.restore ?? Exit.void, () => {
      then?.()
      this.turns.unlock()
    })
  }

  /** Memory has its result at once, and needs no fiber. */
  #run<A, E>(effect: Effect.Effect<A, E>, then: (exit: Exit.Exit<A, E>) => void): void {
    if (Exit.isExit(effect)) return then(effect as Exit.Exit<A, E>)
    this.turns.isAway = true
    Effect.runForkWith(this.#context)(effect).addObserver((exit) => {
      this.turns.isAway = false
      then(exit)
    })
  }
}
