// Who may go where. Nothing here touches the DOM, so test/guards.test.ts runs it in Node as it is.
import { Effect, Option } from "effect"
import * as Navigation from "effect-navigation"
import { Journal } from "./services/Journal.ts"
import { LeavePrompt } from "./services/LeavePrompt.ts"
import { Session } from "./services/Session.ts"

const isPrivate = ({ pathname }: URL): boolean => pathname === "/account" || pathname.startsWith("/account/")

/** Sends a stranger to the sign-in page. The move waits, and the old page stays, until the session has answered. */
const requireSignIn = Effect.fnUntraced(function* ({ to }: Navigation.BeforeNavigationEvent) {
  if (!to.sameDocument || !isPrivate(to.url)) return
  const session = yield* Session
  if (yield* session.verify) return
  const returnTo = yield* Navigation.pathOf(to.url)
  return yield* Navigation.redirect(`/sign-in?${new URLSearchParams({ returnTo }).toString()}`)
})

/** Someone who is signed in has no use for the sign-in page. */
const skipSignIn = Effect.fnUntraced(function* ({ to }: Navigation.BeforeNavigationEvent) {
  if (!to.sameDocument || to.url.pathname !== "/sign-in") return
  const session = yield* Session
  if (Option.isSome(yield* session.user)) return yield* Navigation.redirect("/")
})

/** Holds a move that would lose the journal's draft, until the user has chosen. It also covers closing the tab. */
const protectDraft = Effect.gen(function* () {
  const journal = yield* Journal
  const prompt = yield* LeavePrompt

  const blocker = yield* Navigation.useBlockNavigation({
    shouldBlock: ({ from, to, trigger }) => {
      const keepsEditor = trigger !== "unload" && to.sameDocument && to.url.pathname === from.url.pathname
      return keepsEditor ? Effect.succeed(false) : journal.isDirty
    }
  })

  const ask = Effect.fnUntraced(function* (move: Navigation.Blocking) {
    if ((yield* prompt.ask(move.to.url)) === "stay") return yield* move.cancel
    yield* journal.discard
    yield* move.confirm
  })
  yield* Effect.forkScoped(blocker.whenBlocked(ask))
})

/** Guards run in this order, and last until the scope closes. */
export const installGuards = Effect.gen(function* () {
  yield* Navigation.beforeNavigation(requireSignIn)
  yield* Navigation.beforeNavigation(skipSignIn)
  yield* protectDraft
})

/** The other half of `requireSignIn`. It replaces the sign-in page, so that Back does not return to the form. */
export const signInAndReturn = Effect.fnUntraced(function* (name: string) {
  const session = yield* Session
  yield* session.signIn(name)

  // Anyone can write a `returnTo`, but `navigate` takes neither another site nor a script, so it needs no check here.
  const { url } = yield* Navigation.CurrentEntry
  const goHome = () => Navigation.navigate("/", { history: "replace" })
  yield* Navigation.navigate(url.searchParams.get("returnTo") ?? "/", { history: "replace" }).pipe(
    Effect.catchReasons("NavigationError", { ExternalUrl: goHome, InvalidUrl: goHome })
  )
})

/** `reload` runs the guards again, so a private page does not stay open. */
export const signOut = Effect.gen(function* () {
  const session = yield* Session
  yield* session.signOut
  yield* Navigation.reload()
})
