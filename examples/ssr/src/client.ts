import * as Navigation from "effect-navigation"
import * as Effect from "effect/Effect"
import { guards, Session } from "./guards.ts"
import { notFound, pages } from "./pages.ts"

const render = (url: URL): void => {
  document.querySelector("main")!.innerHTML = pages[url.pathname] ?? notFound
  document.querySelector("footer")!.textContent = "Rendered by the browser"
}

// There is no `Navigation.start` here: the server has already guarded and rendered the first page.
const program = Effect.gen(function* () {
  yield* guards
  yield* Navigation.onNavigation(({ destination }) => Effect.sync(() => render(destination.url)))
  return yield* Effect.never
})

program.pipe(
  Effect.scoped,
  Effect.provideService(Session, { isSignedIn: () => document.cookie.split("; ").includes("user=ada") }),
  Effect.provide(Navigation.fromWindow(window)),
  Effect.runFork
)
