// Navigations that change a part of the current entry. Given to `navigate` one by one, each would start from an entry
// that lacks the others' changes, and supersede them. So they wait in a line, and end as if each had committed at once.
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import { cancelNavigation, type Destination, Navigation, type NavigationError } from "../../index.ts"
import type { PageOptions } from "../../model/Options.ts"
import { SourceKey } from "../../model/Value.ts"
import { superseded } from "../errors.ts"

/** An entry with the edits so far. `key` is that of the entry which they started from. */
export interface Draft {
  readonly key: string
  readonly href: string
  readonly state: unknown
}

/** Synchronous and pure: it runs again when the entry changes before the commit. */
export type Edit<E> = (draft: Draft) => Effect.Effect<Draft, E>

export interface RewriteOptions extends PageOptions {
  readonly history?: "push" | "replace" | undefined
  readonly ignoreBlockers?: boolean | undefined
}

interface Job {
  readonly edit: Edit<unknown>
  readonly options: RewriteOptions
  readonly context: Context.Context<never>
  readonly reply: (outcome: Exit.Exit<Destination, unknown>) => void
}

/**
 * One call of `navigate`, for the jobs at the head of the line. It is `stale` when it must be planned again, and
 * `released` once the line has let go of its jobs, which then only wait to hear how it ends.
 */
interface Flight {
  phase: "queued" | "guarding" | "allowed" | "stale" | "released"
}

const INFO = "~effect-navigation/Rewrite"

/** The URL that a rewrite asked for, if this is the `info` of one. */
export const rewriteTarget = (info: unknown): string | undefined =>
  (info as { readonly [INFO]?: string } | null | undefined)?.[INFO]

const draftOf = ({ key, url, state }: Destination): Draft => ({ key, href: url.href, state })

/** An edit that fails is passed over. */
const applyEdits = (
  jobs: ReadonlyArray<Job>,
  entry: Destination,
  onFailure?: (job: Job, exit: Exit.Exit<never, unknown>) => void
): Draft =>
  jobs.reduce((draft, job) => {
    const exit = Effect.runSyncExit(Effect.suspend(() => job.edit(draft)))
    if (Exit.isSuccess(exit)) return exit.value
    onFailure?.(job, Exit.failCause(exit.cause))
    return draft
  }, draftOf(entry))

const isUnchanged = (draft: Draft, entry: Destination): boolean =>
  draft.href === entry.url.href && Equal.equals(draft.state ?? {}, entry.state ?? {})

const wasSuperseded = (outcome: Exit.Exit<Destination, NavigationError>): boolean =>
  Option.exists(Exit.findErrorOption(outcome), (error) => error.reason._tag === "Superseded")

class Line {
  private readonly navigation: Navigation
  private jobs: ReadonlyArray<Job> = []
  private flight: Flight | undefined

  constructor(navigation: Navigation) {
    this.navigation = navigation
  }

  add(job: Job): void {
    this.jobs = [...this.jobs, job]
    // Starting over spares a second wait for slow guards, and a guard that writes would otherwise wait for itself.
    if (!this.flight || this.flight.phase === "guarding") this.launch()
  }

  private remove(jobs: ReadonlyArray<Job>): void {
    this.jobs = this.jobs.filter((job) => !jobs.includes(job))
  }

  /** The next jobs that make one entry: the first, and the replaces that follow it. */
  private nextBatch(): ReadonlyArray<Job> {
    const end = this.jobs.findIndex((job, at) => at > 0 && job.options.history === "push")
    return end < 0 ? this.jobs : this.jobs.slice(0, end)
  }

  private launch(): void {
    const previous = this.flight
    const base = Effect.runSync(this.navigation.currentEntry)
    const failures = new Map<Job, Exit.Exit<never, unknown>>()
    const batch = this.nextBatch()
    const draft = applyEdits(batch, base, (job, exit) => failures.set(job, exit))

    if (failures.size || (!previous && isUnchanged(draft, base))) {
      const ended = failures.size ? [...failures.keys()] : batch
      this.remove(ended)
      if (!previous && this.jobs.length) this.launch()
      for (const job of ended) job.reply(failures.get(job) ?? Exit.succeed(base))
      return
    }
    const flight: Flight = (this.flight = { phase: "queued" })
    // In a fiber of its own, since it acts for several callers, and a hook is interrupted by its own navigation.
    Effect.runForkWith(batch[0]!.context)(Effect.scoped(this.fly(flight, batch, base, draft))).addObserver((outcome) =>
      this.land(flight, batch, outcome)
    )
  }

  private readonly fly = Effect.fnUntraced(function* (
    this: Line,
    flight: Flight,
    batch: ReadonlyArray<Job>,
    base: Destination,
    draft: Draft
  ) {
    const { navigation } = this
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
      if (flight.phase !== "queued" && event && event.info !== info) return this.giveWay(flight, batch)
      if (flight.phase !== "allowed" || now.id === before.id) {
        before = now
        return
      }
      flight.phase = "released"
      // State that was written while the guards ran is brought along, before the handlers start.
      if (before.state !== base.state && now.url.href === draft.href) {
        Effect.runSyncExit(navigation.updateCurrentEntry({ state: applyEdits(batch, before).state }))
      }
      this.remove(batch)
      this.advance()
    }
    yield* Effect.acquireRelease(
      Effect.sync(() => entry.subscribe(follow)),
      Effect.sync
    )

    // A move that was committing when this one was planned may have led to another URL since.
    yield* navigation.beforeNavigation(() => {
      if (flight.phase !== "guarding") return Effect.void
      const isStale = this.flight !== flight || (before.id !== base.id && applyEdits(batch, before).href !== draft.href)
      flight.phase = isStale ? "stale" : "allowed"
      return isStale ? cancelNavigation : Effect.void
    })

    const { history = "replace", scroll = "manual", focusReset = "manual" } = batch[0]!.options
    return yield* navigation.navigate(draft.href, {
      state: draft.state,
      info,
      history: isUnchanged(draft, base) ? "replace" : history,
      scroll,
      focusReset,
      ignoreBlockers: batch.every((job) => job.options.ignoreBlockers)
    })
  })

  private advance(): void {
    this.flight = undefined
    if (this.jobs.length) this.launch()
  }

  /** The app is moving on, and the jobs that still wait must not supersede that move in turn. */
  private giveWay(flight: Flight, batch: ReadonlyArray<Job>): void {
    flight.phase = this.flight === flight ? "released" : "stale"
    if (flight.phase === "stale") return
    const waiting = this.jobs.filter((job) => !batch.includes(job))
    this.jobs = []
    this.flight = undefined
    for (const job of waiting) job.reply(Exit.fail(superseded()))
  }

  private land(flight: Flight, batch: ReadonlyArray<Job>, outcome: Exit.Exit<Destination, NavigationError>): void {
    if (this.flight === flight) {
      if (flight.phase === "stale") return this.advance()
      if (wasSuperseded(outcome)) this.giveWay(flight, batch)
      else {
        flight.phase = "released"
        this.remove(batch)
        this.advance()
      }
    }
    if (flight.phase === "released") for (const job of batch) job.reply(outcome)
  }
}

const lines = /*#__PURE__*/ new WeakMap<Navigation, Line>()

/** Navigates to the edited entry, unless that changes nothing. It goes on if its caller is interrupted. */
export const rewrite = <E>(
  edit: Edit<E>,
  options: RewriteOptions = {}
): Effect.Effect<Destination, E | NavigationError, Navigation> =>
  Navigation.use((navigation) =>
    Effect.withFiber(({ context }) =>
      Effect.callback<Destination, E | NavigationError>((resume) => {
        if (!lines.has(navigation)) lines.set(navigation, new Line(navigation))
        lines.get(navigation)!.add({ edit, options, context, reply: resume as Job["reply"] })
      })
    )
  )
