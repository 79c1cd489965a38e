// Atoms only describe things, so they are made once, outside any component.
import * as Navigation from "effect-navigation"
import * as Atoms from "effect-navigation/Atoms"
import * as Page from "effect-navigation/Page"
import * as Routes from "effect-navigation/Routes"
import * as SearchParams from "effect-navigation/SearchParams"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Atom from "effect/reactivity/Atom"
import * as Schema from "effect/Schema"
import { fetchBook } from "./library.ts"
import { AppRoute, routes } from "./routes.ts"

const runtime = Atom.runtime(Navigation.fromWindow(window))

export const navigation = Atoms.make(runtime)

export const currentRoute = navigation.fromRoutes(routes)

export const search = navigation.fromSearchParams(
  SearchParams.make({ q: Schema.String }, { defaults: { q: "" }, onInvalid: "default" })
)

export const book = navigation.fromView(
  routes.view({
    key: (route) => (route._tag === "Book" ? Option.some(route.params.id) : Option.none()),
    load: fetchBook
  })
)

export const isSignedIn = Atom.keepAlive(Atom.make(false))

const guard = routes.guard(
  Effect.fnUntraced(function* (route) {
    if (route._tag === "Admin") yield* Navigation.refuse("Only librarians may open that page.")
    if (route._tag === "Account" && !(yield* Atom.get(isSignedIn))) yield* Navigation.redirect(AppRoute.Login.href())
  })
)

/** Mounts these for good, and then runs them for the URL that the page loaded on. */
export const started = navigation.start([
  book,
  runtime.atom(guard),
  runtime.atom(Page.announce(window)),
  runtime.atom(Routes.prefetchLinks(routes, window))
])

export const drawing = navigation.drawing()

export const savedNote = Atom.keepAlive(Atom.make(""))

/** The editor's text, while it has not been saved. */
export const draft = Atom.make<string | undefined>(undefined)

/** It blocks only while a component uses it. */
export const unsavedChanges = navigation.blocker({
  shouldBlock: ({ type, from, to }) =>
    Effect.map(Atom.get(draft), (text) => text !== undefined && (type === "reload" || to.url.href !== from.url.href))
})
