// The library tells the app where it is. Matching the URL and drawing a page is the app's job, and is done here.
import { Effect, Exit, Scope } from "effect"
import * as Navigation from "effect-navigation"
import { trails } from "./data.ts"
import { accountPage } from "./pages/account.ts"
import { forecastPage } from "./pages/forecast.ts"
import { journalPage } from "./pages/journal.ts"
import { notFoundPage } from "./pages/notFound.ts"
import { signInPage } from "./pages/signIn.ts"
import { trailPage } from "./pages/trail.ts"
import { trailListPage } from "./pages/trailList.ts"
import type { Journal } from "./services/Journal.ts"
import type { Session } from "./services/Session.ts"

type Page = Effect.Effect<void, never, Navigation.Navigation | Session | Journal | Scope.Scope>

const pageFor = (path: string): Page => {
  if (path === "/") return trailListPage
  if (path === "/forecast") return forecastPage
  if (path === "/journal") return journalPage
  if (path === "/account") return accountPage
  if (path === "/sign-in") return signInPage
  const trail = trails.find(({ id }) => path === `/trails/${id}`)
  return trail ? trailPage(trail) : notFoundPage(path)
}

export const installRouter = Effect.gen(function* () {
  const appScope = yield* Effect.scope
  // Each page has a scope, which holds its listeners until the next page opens.
  let pageScope = yield* Scope.fork(appScope)
  let shownPath: string | undefined

  yield* Navigation.onNavigation(
    Effect.fnUntraced(function* ({ destination }: Navigation.NavigationEvent) {
      const path = destination.url.pathname
      // A page follows its own query and state. Drawing it again would take the focus from the user.
      if (path === shownPath) return
      // The next navigation interrupts this handler, so a page counts as shown only once it has finished.
      shownPath = undefined
      yield* Effect.uninterruptible(Scope.close(pageScope, Exit.void))
      pageScope = yield* Scope.fork(appScope)
      yield* Scope.provide(pageFor(path), pageScope)
      shownPath = path
    })
  )
})
