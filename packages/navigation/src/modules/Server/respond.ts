import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { initialMemory, Navigation, type NavigationError } from "../../index.ts"
import { badOption } from "../../rules/errors.ts"
import { type Answer, explain, redirect } from "./answers.ts"
import type { Options } from "./options.ts"
import { type Incoming, locate } from "./request.ts"
import { ignoreBlockers } from "../../engine/port.ts"
import { visit } from "./visit.ts"

/** Answers one request, for either kind of server. */
export const respond = <Response, E, R, ES, RS, EC, RC>(
  incoming: Incoming,
  page: Effect.Effect<Response, E, R>,
  options: Options<Response, ES, RS, EC, RC>,
  toResponse: (answer: Answer) => Response
): Effect.Effect<
  Response,
  E | ES | EC | NavigationError,
  Exclude<R | RC, Navigation> | Exclude<RS, Navigation | Scope.Scope>
> =>
  Effect.scopedWith(
    Effect.fnUntraced(function* (scope) {
      const { setup = Effect.void, onCancel = 403, base } = options
      if (!Effect.isEffect(onCancel) && !(Number.isInteger(onCancel) && onCancel >= 200 && onCancel <= 599)) {
        return yield* Effect.die(badOption("onCancel", "must be a status from 200 to 599, or an Effect"))
      }
      const url = locate(incoming, options)
      if (!(url instanceof URL)) return toResponse(url)

      const built = yield* Layer.buildWithScope(initialMemory({ url, base }), scope)
      const navigation = Context.get(built, Navigation)
      // Nobody on a server can answer a blocker, so a move that it held would hold the request for ever.
      ignoreBlockers(navigation)
      const provide = Effect.provideService(Navigation, navigation)
      const isRead = incoming.method === "GET" || incoming.method === "HEAD"
      type Services = Exclude<R | RC, Navigation> | Exclude<RS, Navigation | Scope.Scope>

      const outcome = yield* visit<Response, E | ES | EC, Services>(navigation, scope, {
        url,
        isRead,
        setup: Effect.provideContext(setup, Context.add(Context.make(Navigation, navigation), Scope.Scope, scope)),
        // These keep the caller's scope, since a streamed body outlives this one.
        page: provide(page),
        refusal: typeof onCancel === "number" ? Effect.sync(() => toResponse({ status: onCancel })) : provide(onCancel)
      })
      if (outcome._tag === "Answered") return outcome.response
      if (outcome._tag === "BadTarget") return toResponse(explain(400, outcome.error.message))

      const status = options.redirectStatus?.(outcome.event) ?? (isRead ? 302 : 303)
      if (![301, 302, 303, 307, 308].includes(status)) {
        return yield* Effect.die(badOption("redirectStatus", "must give 301, 302, 303, 307 or 308"))
      }
      return toResponse(redirect(status, url, outcome.event.to.url))
    })
  )
