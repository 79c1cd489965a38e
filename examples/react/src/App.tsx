import { useAtomSet, useAtomValue } from "@effect/atom-react"
import type { ReactNode } from "react"
import { isSignedIn, navigation, pathname, started } from "./atoms.ts"
import { Editor } from "./Editor.tsx"

/** A plain link is enough: the layer turns its click into a navigation. */
const NavLink = ({ to, children }: { to: string; children: ReactNode }) => {
  const href = useAtomValue(navigation.href(to))
  const isActive = useAtomValue(pathname) === href
  return (
    <a href={href} aria-current={isActive ? "page" : undefined}>
      {children}
    </a>
  )
}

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
    navigate({ url: "/account", history: "replace" })
  }
  return (
    <>
      <h1>Sign in</h1>
      <p>A guard sent you here.</p>
      <button onClick={signIn}>Sign in as Ada</button>
    </>
  )
}

const pages: Partial<Record<string, ReactNode>> = {
  "/": <h1>Home</h1>,
  "/note": <Editor />,
  "/login": <Login />,
  "/account": <h1>Account</h1>
}

export const App = () => {
  // Read first, so that the guard has judged a deep link before any page renders.
  const { waiting } = useAtomValue(started)
  const page = pages[useAtomValue(pathname)] ?? <h1>Not found</h1>
  return (
    <>
      <nav>
        <BackButton />
        <NavLink to="/">Home</NavLink>
        <NavLink to="/note">Note</NavLink>
        <NavLink to="/account">Account</NavLink>
      </nav>
      <main>{waiting ? <p>Loading…</p> : page}</main>
    </>
  )
}
