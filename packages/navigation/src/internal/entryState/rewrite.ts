// Navigations that change a part of the current entry. Given to `navigate` one by one, each would start from an entry
// that lacks the others' changes, and supersede them. So they wait in a line, and end as if each had committed at once.
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import { cancelNavigation, type Destination, Navigation, type NavigationError } from "../../index.ts"
import { SourceKey } from "../../model/Value.ts"
import { superseded } from "../errors.ts"
import { errorOf } from "../faults.ts"
import {
  applyEdits,
  type Batch,
  changesNothing,
  draftOf,
  type Edit,
  isSame,
  isSameState,
  planBatch,
  type Write,
  type WriteOptions
} from "./batch.ts"

interface Job extends Write {
  readonly context: Context.Context<never>
  readonly reply: (outcome: Exit.Exit<Destination, unknown>) => void
}

/**
 * One navigation, for the jobs at the head of the line. It is `stale` when it must be planned again, and `released`
 * once the line has let go of its jobs, which then only wait to hear how it ends.
 */
interface Flight {
  phase: "queued" | "guarding" | "allowed" | "stale" | "released"
  jobs: ReadonlyArray<Job>
}

const INFO = "~effect-navigation/Rewrite"

/** The URL that a rewrite asked for, if this is the `info` of one. */
export const rewriteTarget = (info: unknown): string | undefined =>
  (info as { readonly [INFO]?: string } | null | undefined)?.[INFO]

/** Whether the committed entry is the draft, at most with a query or fragment that a guard has amended. */
const standsFor = ({ url, state }: Destination, { draft }: Batch<Job>): boolean =>
  url.href === draft.href || (url.pathname === new URL(draft.href).pathname && isSameState(state, draft.state))

class Line {
  private readonly navigation: Navigation
  private jobs: ReadonlyArray<Job> = []
  private flight: Flight | undefined

  constructor(navigation: Navigation) {
    this.navigation = navigation
  }

  private get entry(): Destination {
    return Effect.runSync(this.navigation.currentEntry)
  }

  add(job: Job): void {
    if (this.flight && this.isNeedless(job)) return job.reply(Exit.succeed(this.entry))
    this.jobs = [...this.jobs, job]
    // Starting over spares a second wait for slow guards, and a guard that writes would otherwise wait for itself.
    // It does so with the newcomer's services, by which the engine counts a guard that keeps writing as a loop.
    if (!this.flight || this.flight.phase === "guarding") this.launch(job)
  }

  /** Whether the job changes nothing, whichever way the guards decide on those before it. */
  private isNeedless(job: Job): boolean {
    const { jobs, entry } = this
    return (
      !jobs.some(({ options }) => options.rewind) &&
      changesNothing(job, draftOf(entry)) &&
      changesNothing(job, applyEdits(jobs, entry))
    )
  }

  private remove(jobs: ReadonlyArray<Job>): void {
    this.jobs = this.jobs.filter((job) => !jobs.includes(job))
  }

  private launch(cause: Job): void {
    const batch = planBatch(this.jobs, this.entry, Effect.runSync(this.navigation.entries))
    if ("failure" in batch) {
      this.remove([batch.write])
      if (!this.flight) this.advance()
      else if (batch.write !== cause) this.launch(cause)
      return batch.write.reply(batch.failure)
    }
    const { writes, base, draft, back, options } = batch
    if (!this.flight && !back && options.history !== "push" && isSame(draft, draftOf(base))) {
      this.advance(writes)
      for (const job of writes) job.reply(Exit.succeed(base))
      return
    }
    const flight: Flight = (this.flight = { phase: "queued", jobs: writes })
    // In a fiber of its own, since it acts for several callers, and a hook is interrupted by its own navigation.
    Effect.runForkWith(cause.context)(Effect.scoped(this.fly(flight, batch))).addObserver((outcome) =>
      this.land(flight, outcome)
    )
  }

  private readonly fly = Effect.fnUntraced(function* (this: Line, flight: Flight, batch: Batch<Job>) {
    const { navigation } = this
    const { writes, base, draft, back } = batch
    const info = { [INFO]: draft.href }
    const entry = yield* navigation.currentEntry[SourceKey]
    const transition = yield* navigation.transition[SourceKey]
    let before = base

    const follow = () => {
      if (flight.phase === "released" || flight.phase === "stale") return
      const now = entry.get()
      const event = Option.getOrUndefined(transition.get())
      if (flight.phase === "queued" && event?.info === info) flight.phase = "guarding"
      // Another move took over, or a redirect with an `info` of its own.
      if (flight.phase !== "queued" && event && event.info !== info)
        return this.giveWay(flight, Exit.fail(superseded()))
      if (flight.phase === "allowed" && now.id !== before.id) this.committed(flight, batch, before)
      before = now
    }
    yield* Effect.acquireRelease(
      Effect.sync(() => entry.subscribe(follow)),
      Effect.sync
    )

    // A move that was committing when this one was planned may have led to another entry since.
    yield* navigation.beforeNavigation(() => {
      if (flight.phase !== "guarding") return Effect.void
      const isStale =
        this.flight !== flight || (before.id !== base.id && (back || applyEdits(writes, before).href !== draft.href))
      flight.phase = isStale ? "stale" : "allowed"
      return isStale ? cancelNavigation : Effect.void
    })

    const { history = "replace", scroll = "manual", focusReset = "manual", ignoreBlockers } = batch.options
    return yield* back
      ? navigation.traverseTo(back.key, { info, ignoreBlockers })
      : navigation.navigate(draft.href, { state: draft.state, info, history, scroll, focusReset, ignoreBlockers })
  })

  /** Runs before the handlers start. `left` is the entry as it was just before the commit. */
  private committed(flight: Flight, batch: Batch<Job>, left: Destination): void {
    const { writes, base, back } = batch
    flight.phase = "released"
    if (back) {
      // The job that went back stays in the line if its edit is still needed.
      if (!changesNothing(writes.at(-1)!, draftOf(this.entry))) flight.jobs = writes.slice(0, -1)
    } else if (left.state !== base.state && standsFor(this.entry, batch)) {
      // State that was written while the guards ran is brought along.
      Effect.runSyncExit(this.navigation.updateCurrentEntry({ state: applyEdits(writes, left).state }))
    }
    this.advance(flight.jobs)
  }

  private advance(done: ReadonlyArray<Job> = []): void {
    this.remove(done)
    this.flight = undefined
    if (this.jobs[0]) this.launch(this.jobs[0])
  }

  /** The jobs that still wait end too: they must not supersede the app's move in turn, or start a loop again. */
  private giveWay(flight: Flight, outcome: Exit.Exit<Destination, NavigationError>): void {
    flight.phase = this.flight === flight ? "released" : "stale"
    if (flight.phase === "stale") return
    const waiting = this.jobs.filter((job) => !flight.jobs.includes(job))
    this.jobs = []
    this.flight = undefined
    for (const job of waiting) job.reply(outcome)
  }

  private land(flight: Flight, outcome: Exit.Exit<Destination, NavigationError>): void {
    if (this.flight === flight) {
      if (flight.phase === "stale") return this.advance()
      const reason = Exit.isFailure(outcome) && errorOf(outcome.cause)?.reason?._tag
      if (reason === "Superseded" || reason === "RedirectLoop") this.giveWay(flight, outcome)
      else {
        flight.phase = "released"
        this.advance(flight.jobs)
      }
    }
    if (flight.phase === "released") for (const job of flight.jobs) job.reply(outcome)
  }
}

const lines = /*#__PURE__*/ new WeakMap<Navigation, Line>()

/** Navigates to the edited entry, unless that changes nothing. It goes on if its caller is interrupted. */
export const rewrite = <E>(
  edit: Edit<E>,
  options: WriteOptions = {}
): Effect.Effect<Destination, E | NavigationError, Navigation> =>
  Navigation.use((navigation) =>
    Effect.withFiber(({ context }) =>
      Effect.callback<Destination, E | NavigationError>((resume) => {
        if (!lines.has(navigation)) lines.set(navigation, new Line(navigation))
        lines.get(navigation)!.add({ edit, options, context, reply: resume as Job["reply"] })
      })
    )
  )
