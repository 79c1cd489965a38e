import * as Effect from "effect/Effect"
import { parseUrl } from "../../rules/url.ts"
import type { Session } from "./session.ts"

const forbidden = (fault: string) => new DOMException(`effect-navigation/Detached: ${fault}`, "SecurityError")

/** A `History` over a session. It throws what a browser's would. */
export const makeHistory = (session: Session): History => {
  const { navigation } = session
  let scrollRestoration: ScrollRestoration = "auto"

  const checkOpen = () => {
    if (!session.isOpen) throw forbidden("The window is closed. Use it while its scope is open.")
  }

  const locate = (input: string | URL | null | undefined): URL => {
    const url = input === undefined || input === null || input === "" ? session.url : parseUrl(input, session.url)
    if (!url) throw forbidden("The URL cannot be parsed. Pass a path such as /inbox.")
    if (url.href === session.url.href) return url
    const judged = Effect.runSync(Effect.result(navigation.href(url)))
    if (judged._tag === "Success") return url
    const { reason } = judged.failure
    throw forbidden(reason._tag === "ExternalUrl" ? "The URL is outside the app. Use location.assign." : reason.message)
  }

  const writer =
    (method: "push" | "replace"): History["pushState"] =>
    (data: unknown, _unused, url) => {
      checkOpen()
      const state = structuredClone(data)
      session.write(method, locate(url), state, "manual")
    }

  const go = (delta = 0) => {
    checkOpen()
    // WebIDL's conversion to `long`.
    const distance = delta | 0
    if (distance) session.traverse(distance)
    else session.load(navigation.reload)
  }

  return {
    get length() {
      return session.length
    },
    get state() {
      return session.state
    },
    get scrollRestoration() {
      return scrollRestoration
    },
    set scrollRestoration(value) {
      if (value === "auto" || value === "manual") scrollRestoration = value
    },
    pushState: writer("push"),
    replaceState: writer("replace"),
    go,
    back: () => go(-1),
    forward: () => go(1)
  }
}
