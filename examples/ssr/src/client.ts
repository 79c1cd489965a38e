import * as Navigation from "effect-navigation"
import * as Effect from "effect/Effect"
import { Screen, Session, setup } from "./routes.ts"

const draw = (html: string): void => {
  document.querySelector("main")!.innerHTML = html
  document.querySelector("footer")!.textContent = "Rendered by the browser"
}

// There is no `Navigation.start` here: the server has already guarded and rendered the first page.
setup.pipe(
  Effect.andThen(Effect.never),
  Effect.scoped,
  Effect.provideService(Screen, { draw }),
  Effect.provideService(Session, { isSignedIn: () => document.cookie.split("; ").includes("user=ada") }),
  Effect.provide(Navigation.fromWindow(window)),
  Effect.runFork
)
