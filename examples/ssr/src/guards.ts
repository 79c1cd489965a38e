// The server and the browser both run this module. Each gives it a Session of its own.
import * as Navigation from "effect-navigation"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"

export class Session extends Context.Service<Session, { readonly isSignedIn: () => boolean }>()("Session") {}

export const guards = Navigation.beforeNavigation(
  Effect.fnUntraced(function* ({ to: { url } }: Navigation.BeforeNavigationEvent) {
    const session = yield* Session

    // On the server a redirect is a 302, and in the browser a move without a page load.
    if (url.pathname === "/team") return yield* Navigation.redirect("/about")

    if (url.pathname === "/account" && !session.isSignedIn()) {
      return yield* Navigation.redirect(`/login?${new URLSearchParams({ returnTo: url.pathname + url.search })}`)
    }

    // On the server a cancel is a 403, and in the browser the user stays put.
    if (url.pathname === "/staff") return yield* Navigation.cancelNavigation
  })
)
