import { useAtom, useAtomMount, useAtomSet, useAtomValue } from "@effect/atom-react"
import { lazy, type ReactNode, Suspense, useLayoutEffect } from "react"
import { currentRoute, drawing, isSignedIn, navigation, started } from "./atoms.ts"
import { Book, Books } from "./Books.tsx"
import { Heading } from "./Heading.tsx"
import { AppRoute } from "./routes.ts"

const Editor = lazy(() => import("./Editor.tsx"))

/** A plain link is enough: the layer turns its click into a navigation. */
const NavLink = ({ to, children }: { to: string; children: ReactNode }) => (
  <a {...useAtomValue(navigation.link(to))}>{children}</a>
)

const BackButton = () => {
  const canGoBack = useAtomValue(navigation.canGoBack)
  const back = useAtomSet(navigation.back)
  return (
    <button disabled={!canGoBack} onClick={() => back()}>
      Back
    </button>
  )
}

const Login = () => {
  const setSignedIn = useAtomSet(isSignedIn)
  const navigate = useAtomSet(navigation.navigate)
  const signIn = () => {
    setSignedIn(true)
    navigate({ url: AppRoute.Account.href(), history: "replace" })
  }
  return (
    <>
      <Heading text="Sign in" />
      <p>A guard sent you here.</p>
      <button onClick={signIn}>Sign in as Ada</button>
    </>
  )
}

const pages: Record<AppRoute["_tag"], ReactNode> = {
  Home: <Books />,
  Book: <Book />,
  Note: <Editor />,
  Login: <Login />,
  Account: <Heading text="Account" />,
  Admin: <Heading text="Admin" />
}

/** A route is `Matched` only once the guards have allowed it. */
const Outlet = () => {
  const current = useAtomValue(currentRoute)
  if (current._tag === "Starting") return <p>Loading…</p>
  if (current._tag === "Matched") return pages[current.route._tag]
  if (current._tag === "NotFound") return <Heading text="Not found" />
  const { cause, message } = current.error.reason
  return (
    <>
      <Heading text="Not allowed" />
      <p>{typeof cause === "string" ? cause : message}</p>
    </>
  )
}

/** Holds scroll, focus and the announcement while the page beside it is suspended. */
const Drawn = () => {
  const [number, drawn] = useAtom(drawing)
  useLayoutEffect(() => drawn(number), [number, drawn])
  return null
}

export const App = () => {
  useAtomMount(started)
  return (
    <>
      <nav>
        <BackButton />
        <NavLink to={AppRoute.Home.href()}>Books</NavLink>
        <NavLink to={AppRoute.Note.href()}>Note</NavLink>
        <NavLink to={AppRoute.Account.href()}>Account</NavLink>
      </nav>
      <main>
        <Suspense fallback={<p>Loading…</p>}>
          <Outlet />
          <Drawn />
        </Suspense>
      </main>
    </>
  )
}
