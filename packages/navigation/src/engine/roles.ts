import * as Context from "effect/Context"
import { Sponsor } from "./callers.ts"

/** What a fiber is working for just now: the pending move's guards, the committed move's handlers, or a prefetch. */
export type Role = "guard" | "handler" | "prefetch"

/**
 * The services for work that hooks wait for, but that can outlive them, such as a view's. If it navigates, it is held to
 * the rules of the hook that `roleNow` names, and hears at the commit, since the new handlers may wait for it too.
 */
export const withRole = (context: Context.Context<never>, roleNow: () => Role | undefined): Context.Context<never> =>
  Context.add(context, Sponsor, (engine, request) => {
    const role = roleNow()
    if (!role || role === "prefetch") return !!role
    const parent = (request.parent = role === "guard" ? engine.pending : engine.view.attempt)
    const canLoop = role === "guard" || engine.runs.live.some(({ handler, hasPaused }) => handler && !hasPaused)
    if (parent && canLoop) request.hops = parent.hops + 1
    request.isAwaited = request.endsAtCommit = true
    return false
  })
