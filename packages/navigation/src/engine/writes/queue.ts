// Navigations that change a part of the current entry. Given to `navigate` one by one, each would start from an entry
// that lacks the others' changes, and supersede them. So they wait in a line, and each starts when the last has committed.
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Destination } from "../../model/Destination.ts"
import type { NavigationError } from "../../model/NavigationError.ts"
import { Navigation } from "../../model/Service.ts"
import type { Attempt, Observer, Outcome } from "../attempt.ts"
import { attemptOf } from "../hooks.ts"
import { type Move, planNavigate, planTraverse } from "../move.ts"
import { cloneState } from "../../rules/entries.ts"
import { superseded } from "../../rules/errors.ts"
import { type Internals, internalsOf } from "../service.ts"
import {
  applyEdits,
  type Batch,
  canJoin,
  changesNothing,
  draftOf,
  type Edit,
  keepUpWith,
  planBatch,
  tryEdit,
  type Write,
  type WriteOptions
} from "./batch.ts"

interface Job extends Write {
  readonly context: Context.Context<never>
  readonly reply: (outcome: Exit.Exit<Destination, unknown>) => void
  /** Whether the engine has come to it. From then on, any other navigation is a later one. */
  hasHadTurn: boolean
}

/** One navigation. Its `writes` have left the line, and wait to hear how it ends. */
interface Flight extends Batch<Job> {
  writes: ReadonlyArray<Job>
  readonly info: object
  attempt?: Attempt
}

const INFO = "~effect-navigation/Rewrite"

/** The URL that a rewrite asked for, if this is the `info` of one. */
export const rewriteTarget = (info: unknown): string | undefined =>
  (info as { readonly [INFO]?: string } | null | undefined)?.[INFO]

class Line {
  private readonly internals: Internals
  private jobs: ReadonlyArray<Job> = []
  /** The latest navigation, until it ends. */
  private flight: Flight | undefined

  constructor(internals: Internals) {
    this.internals = internals
  }

  add(job: Job): void {
    this.internals.engine.observers.add(this.observe)
    // What a guard or handler writes belongs with the navigation that it runs for, ahead of what waits for that.
    const isOwn = (one: Job) => this.isFromHook(one)
    this.jobs = isOwn(job)
      ? [...this.jobs.filter(isOwn), job, ...this.jobs.filter((one) => !isOwn(one))]
      : [...this.jobs, job]
    this.askForTurn(job)
  }

  private isFromHook({ context }: Job): boolean {
    return !!this.flight?.attempt && attemptOf(context) === this.flight.attempt
  }

  private settle(jobs: ReadonlyArray<Job>, outcome: Exit.Exit<Destination, unknown>): void {
    this.jobs = this.jobs.filter((job) => !jobs.includes(job))
    for (const job of jobs) job.reply(outcome)
  }

  /**
   * In a fiber of its own, since it acts for several callers and a hook is interrupted by its own navigation.
   * It has the job's services, by which the engine counts a guard that keeps writing as a loop.
   */
  private askForTurn(job: Job): void {
    let flight: Flight | undefined
    const turn = this.internals.submit(() => {
      if (!job.hasHadTurn) this.failIfHopeless(job)
      job.hasHadTurn = true
      flight = this.takeBatch()
      return flight && this.takeOff(flight)
    })
    Effect.runForkWith(job.context)(turn).addObserver((outcome) => {
      if (flight) this.land(flight, outcome)
      // The layer is closed, or guards have written too often.
      else if (Exit.isFailure(outcome)) this.settle(this.jobs, outcome)
      if (!this.flight && !this.jobs.length) this.internals.engine.observers.delete(this.observe)
    })
  }

  /** A write that fails both now and after those before it need not wait for them. */
  private failIfHopeless(job: Job): void {
    const { flight, jobs } = this
    if (!flight || !jobs.includes(job)) return
    const now = tryEdit(job, draftOf(this.internals.engine.backend.list.current))
    if (Exit.isSuccess(now)) return
    const later = tryEdit(job, applyEdits(jobs.slice(0, jobs.indexOf(job)), flight.draft))
    if (Exit.isFailure(later)) this.settle([job], Exit.failCause(later.cause))
  }

  /** Answers the jobs that need no navigation, and takes those of the next one if it may start. */
  private takeBatch(): Flight | undefined {
    const { current } = this.internals.engine.backend.list
    const pending = this.flight?.attempt?.phase === "handling" ? undefined : this.flight
    for (let next = this.jobs[0]; next; next = this.jobs[0]) {
      // Only a guard's write cannot wait, since the navigation waits for the guard.
      if (pending && !this.isFromHook(next)) return undefined
      if (pending && changesNothing(next, pending.draft)) {
        this.settle([next], Exit.succeed(current))
        continue
      }
      const joined = pending?.writes[0] && canJoin(pending.writes[0], next) ? pending.writes : []
      const batch = planBatch([...joined, ...this.jobs], current)
      if ("outcome" in batch) {
        if (pending) pending.writes = pending.writes.filter((job) => job !== batch.write)
        this.settle([batch.write], batch.outcome)
        continue
      }
      if (pending && joined.length) pending.writes = []
      this.jobs = this.jobs.filter((job) => !batch.writes.includes(job))
      return { ...batch, info: { [INFO]: batch.draft.href } }
    }
    return undefined
  }

  private takeOff(flight: Flight): Move | undefined {
    const { engine, site, defaults } = this.internals
    const { backend } = engine
    const { current, items, index } = backend.list
    const { info, draft, writes } = flight
    const { history = "replace", scroll = "manual", focusReset = "manual", ignoreBlockers, rewind } = writes[0]!.options
    const back = rewind?.(current, items.slice(0, index))
    const move = back
      ? planTraverse(backend, items.indexOf(back) - index, { ...defaults, info, ignoreBlockers })
      : planNavigate(backend, site, draft.href, {
          state: cloneState(draft.state),
          amend: keepUpWith(current, flight),
          info,
          history,
          scroll,
          focusReset,
          ignoreBlockers
        })
    this.flight = flight
    return move
  }

  private readonly observe: Observer = (attempt) => {
    const { flight } = this
    if (!flight || attempt.move.event.info !== flight.info) {
      // The app is moving on, and the jobs that wait must not supersede that move in turn.
      this.settle(
        this.jobs.filter((job) => job.hasHadTurn),
        Exit.fail(superseded())
      )
      return () => {}
    }
    flight.attempt = attempt
    const stop = this.internals.engine.changed.subscribe(() => {
      if (attempt.phase !== "handling") return
      stop()
      this.committed(flight, attempt)
    })
    return stop
  }

  /** The next turn comes once the handlers have started. It does not wait for them to end. */
  private committed(flight: Flight, { move }: Attempt): void {
    const { current } = this.internals.engine.backend.list
    if (move.event.type === "traverse" && !changesNothing(flight.writes[0]!, draftOf(current))) {
      this.jobs = [...flight.writes, ...this.jobs]
      flight.writes = []
    }
    if (this.jobs[0]) this.askForTurn(this.jobs[0])
  }

  private land(flight: Flight, outcome: Outcome): void {
    if (this.flight === flight) this.flight = undefined
    if (this.jobs[0]) this.askForTurn(this.jobs[0])
    this.settle(flight.writes, outcome)
  }
}

const lines = /*#__PURE__*/ new WeakMap<Internals, Line>()

/** Navigates to the edited entry, unless that changes nothing. It goes on if its caller is interrupted. */
export const rewrite = <E>(
  edit: Edit<E>,
  options: WriteOptions = {}
): Effect.Effect<Destination, E | NavigationError, Navigation> =>
  Navigation.use((navigation) =>
    Effect.withFiber(({ context }) =>
      Effect.callback<Destination, E | NavigationError>((resume) => {
        const internals = internalsOf(navigation)
        if (!lines.has(internals)) lines.set(internals, new Line(internals))
        lines.get(internals)!.add({ edit, options, context, reply: resume as Job["reply"], hasHadTurn: false })
      })
    )
  )
