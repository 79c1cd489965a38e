// Navigations that change a part of the current entry. Given to `navigate` one by one, each would start from an entry
// that lacks the others' changes, and supersede them. So they line up in the engine, and are planned at their turn.
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Fiber } from "effect/Fiber"
import type { Destination } from "../../model/Destination.ts"
import type { NavigationError } from "../../model/NavigationError.ts"
import { Navigation } from "../../model/Service.ts"
import { cloneState } from "../../rules/entries.ts"
import type { Request } from "../attempt.ts"
import { sendFrom } from "../callers.ts"
import type { Engine } from "../engine.ts"
import { type Move, planNavigate, planTraverse } from "../move.ts"
import { type Internals, internalsOf } from "../service.ts"
import {
  applyEdits,
  canJoin,
  changesNothing,
  draftOf,
  type Edit,
  keepUpWith,
  tryEdit,
  type Write,
  type WriteOptions
} from "./batch.ts"

interface CalledWrite extends Write {
  readonly reply: (outcome: Exit.Exit<Destination, unknown>) => void
}

/** A request that answers for these writes. It starts with one, and takes over those that can share its navigation. */
interface WriteRequest extends Request {
  readonly writes: Array<CalledWrite>
}

const INFO = "~effect-navigation/Rewrite"

/** The URL that a rewrite asked for, if this is the `info` of one. */
export const rewriteTarget = (info: unknown): string | undefined =>
  (info as { readonly [INFO]?: string } | null | undefined)?.[INFO]

const writesOf = (request: Request | undefined): Array<CalledWrite> => (request as WriteRequest)?.writes ?? []

/** A write that fails or changes nothing, whatever becomes of those ahead, has no need to wait. */
const mustWait = ({ backend, pending, waiting }: Engine, write: Write, background: boolean): boolean => {
  const now = draftOf(backend.list.current)
  const ahead = [pending?.request, ...waiting].flatMap(writesOf)
  if (Exit.isFailure(tryEdit(write, now))) return Exit.isSuccess(tryEdit(write, applyEdits(ahead, now)))
  const isNeedless = changesNothing(write, now)
  if (!ahead.length) return background && !isNeedless
  // To wait behind writes that give way to another move, a push must end that move. A needless one may not.
  return background || !isNeedless || !pending || !!pending.request?.isWrite
}

/** Answers the writes that need no navigation, and plans one for the rest and for those that can join them. */
const planWrites = ({ engine, site }: Internals, request: WriteRequest): Move | undefined => {
  const { backend, pending, waiting } = engine
  const { current } = backend.list
  const { writes } = request
  const held = request.parent === pending ? writesOf(pending?.request) : []
  // A guard's write is no reason to start again if the move already has it.
  if (held[0] && changesNothing(writes[0]!, applyEdits(held, draftOf(current)))) return undefined
  if (held[0] && canJoin(held[0], writes[0]!)) writes.unshift(...held.splice(0))

  let draft = draftOf(current)
  const take = (write: CalledWrite) => {
    const exit = tryEdit(write, draft)
    if (Exit.isFailure(exit)) return write.reply(Exit.failCause(exit.cause))
    if (!writes[0] && changesNothing(write, draft)) return write.reply(Exit.succeed(current))
    writes.push(write)
    draft = exit.value
  }
  writes.splice(0).forEach(take)
  if (!writes[0]) return undefined
  while (writesOf(waiting[0])[0] && canJoin(writes[0], writesOf(waiting[0])[0]!)) {
    const next = waiting.shift()!
    request.isAwaited ||= !!next.isAwaited
    request.endsAtCommit ||= !!next.endsAtCommit
    writesOf(next).forEach(take)
  }

  const { history = "replace", scroll = "manual", focusReset = "manual", ignoreBlockers } = writes[0].options
  return planNavigate(backend, site, draft.href, {
    state: cloneState(draft.state),
    amend: keepUpWith(current, { writes: [...writes], draft }),
    info: { [INFO]: draft.href },
    history,
    scroll,
    focusReset,
    ignoreBlockers
  })
}

/** Goes back to the entry that `rewind` picks, if the write is needed and there is one. */
const planRewind = ({ engine: { backend }, defaults }: Internals, write: Write): Move | undefined => {
  const { current, items, index } = backend.list
  const { rewind, ignoreBlockers } = write.options
  const edited = tryEdit(write, draftOf(current))
  const back =
    Exit.isSuccess(edited) && !changesNothing(write, draftOf(current)) && rewind!(current, items.slice(0, index))
  if (!back) return undefined
  const info = { [INFO]: edited.value.href }
  return planTraverse(backend, items.indexOf(back) - index, { ...defaults, info, ignoreBlockers })
}

const send = (
  internals: Internals,
  fiber: Fiber<unknown, unknown>,
  write: CalledWrite,
  plan: (request: WriteRequest) => Move | undefined
): void => {
  const { engine, whileOpen } = internals
  const background = write.options.history !== "push" && !write.options.rewind
  const request: WriteRequest = {
    plan: () => whileOpen(() => plan(request)),
    context: fiber.context,
    reply: (outcome) => request.writes.splice(0).forEach(({ reply }) => reply(outcome)),
    waits: () => mustWait(engine, write, background),
    background,
    isWrite: true,
    writes: [write]
  }
  sendFrom(engine, fiber, request)
}

/**
 * Navigates to the edited entry, unless that changes nothing. It goes on if its caller is interrupted.
 * A replace is a background write.
 */
export const rewrite = <E>(
  edit: Edit<E>,
  options: WriteOptions = {}
): Effect.Effect<Destination, E | NavigationError, Navigation> =>
  Navigation.use((navigation) =>
    Effect.withFiber((fiber) =>
      Effect.callback<Destination, E | NavigationError>((resume) => {
        const internals = internalsOf(navigation)
        const reply = resume as CalledWrite["reply"]
        const plan = (request: WriteRequest) => planWrites(internals, request)
        if (!options.rewind) return send(internals, fiber, { edit, options, reply }, plan)

        // Two requests, so that nothing comes between the step back and the edit. The caller hears once both have ended.
        const outcomes: Array<Exit.Exit<Destination, unknown>> = []
        const write: CalledWrite = {
          edit,
          options,
          reply: (outcome) => (outcomes.push(outcome) === 2 || Exit.isFailure(outcome)) && reply(outcome)
        }
        send(internals, fiber, write, () => planRewind(internals, write))
        send(internals, fiber, write, (request) => (outcomes.some(Exit.isFailure) ? undefined : plan(request)))
      })
    )
  )
