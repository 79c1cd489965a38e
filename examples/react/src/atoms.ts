import * as Navigation from "effect-navigation"
import * as Atoms from "effect-navigation/Atoms"
import * as Effect from "effect/Effect"
import * as Atom from "effect/reactivity/Atom"

// Atoms only describe things, so they are made once, outside any component.
export const navigation = Atoms.make(Atom.runtime(Navigation.fromWindow(window)))

export const pathname = Atom.map(navigation.currentEntry, ({ url }) => url.pathname)

export const isSignedIn = Atom.keepAlive(Atom.make(false))

const requireSignIn = navigation.beforeNavigation(
  Effect.fnUntraced(function* ({ to }) {
    if (to.url.pathname === "/account" && !(yield* Atom.get(isSignedIn))) yield* Navigation.redirect("/login")
  })
)

/** Mounts the guard, then runs it for the URL that the page loaded on. */
export const started = navigation.start([requireSignIn])

export const savedNote = Atom.keepAlive(Atom.make(""))

/** The editor's text, while it has not been saved. */
export const draft = Atom.make<string | undefined>(undefined)

/** It blocks only while a component uses it. */
export const unsavedChanges = navigation.blocker({
  shouldBlock: ({ type, from, to }) =>
    Effect.map(Atom.get(draft), (text) => text !== undefined && (type === "reload" || to.url.href !== from.url.href))
})
