// The app, from top to bottom. Nothing here, or in the pages and guards, knows which backend it runs on.
import { Effect } from "effect"
import * as Navigation from "effect-navigation"
import * as Page from "effect-navigation/Page"
import * as Stack from "effect-navigation/Stack"
import { installGuards } from "./guards.ts"
import { showEntries } from "./panel/entries.ts"
import { showEvents } from "./panel/events.ts"
import { installRouter } from "./router.ts"
import { showHeader } from "./ui/header.ts"
import { followLinksInMemory } from "./ui/memoryLinks.ts"
import { showProgress } from "./ui/progress.ts"

const start = Effect.gen(function* () {
  // Guards and handlers run for the URL that the page loaded on, so a deep link is guarded like any other move.
  const { url } = yield* Navigation.start
  // Someone who came straight to a trail gets the list to go back to.
  if (url.pathname.startsWith("/trails/")) yield* Stack.ensureParent("/")
}).pipe(
  // The user did not wait, and has gone somewhere else.
  Effect.catchReason("NavigationError", "Superseded", () => Effect.void),
  Effect.catch(Effect.logError)
)

export const app = Effect.gen(function* () {
  // The log comes before the guards, so that it also sees the moves that they turn away.
  yield* showEvents
  yield* showEntries

  yield* installGuards
  yield* installRouter
  yield* showHeader
  yield* showProgress
  yield* followLinksInMemory

  yield* Page.restoreScroll(window)
  yield* Page.restoreTitles(window)
  yield* Page.announce(window)

  yield* Effect.forkScoped(start)
})
