import { parseUrl, isWithinPage } from "../../rules/url.ts"
import type { Session } from "./session.ts"

const malformed = (fault: string) => new DOMException(`effect-navigation/Detached: ${fault}`, "SyntaxError")

/** A `Location` over a session. A new fragment shows at once. Anything else is a page load, and so comes later. */
export const makeLocation = (session: Session): Location => {
  const { navigation } = session

  const visit = (url: URL, replaces = false) => {
    if (!session.isOpen) return
    const history = replaces || url.href === session.url.href ? "replace" : "push"
    const isInPage = isWithinPage(session.url, url)
    if (isInPage) session.goToFragment(history, url)
    else session.load((options) => navigation.navigate(url, { ...options, history, external: true }))
  }

  const parse = (input: string | URL): URL => {
    const url = parseUrl(input, session.url)
    if (!url) throw malformed("The URL cannot be parsed. Pass a path such as /inbox.")
    return url
  }

  const edited = (part: keyof URL, value: string): URL => Object.assign(new URL(session.url), { [part]: value })
  const editor = (part: keyof URL) => (value: string) => visit(edited(part, value))

  const setters = {
    href: (value: string) => visit(parse(value)),
    origin: undefined,
    protocol: (value: string) => {
      if (!/^[a-z][a-z\d+.-]*(:|$)/i.test(value)) throw malformed("The protocol is not a scheme such as https.")
      if (/^https?(:|$)/i.test(value)) visit(edited("protocol", value))
    },
    host: editor("host"),
    hostname: editor("hostname"),
    port: editor("port"),
    pathname: editor("pathname"),
    search: editor("search"),
    hash: (value: unknown) => {
      // Unlike a URL, a location keeps its `#` when the fragment is emptied.
      const url = edited("hash", String(value).replace(/^#?/, "#"))
      if (url.hash !== session.url.hash) visit(url)
    }
  }

  const location = {
    ancestorOrigins: Object.assign([], { item: () => null, contains: () => false }) as DOMStringList,
    assign: (url: string | URL) => visit(parse(url)),
    replace: (url: string | URL) => visit(parse(url), true),
    reload: () => session.load(navigation.reload),
    toString: () => session.url.href
  }
  for (const [part, set] of Object.entries(setters)) {
    const get = () => session.url[part as keyof typeof setters]
    Object.defineProperty(location, part, { enumerable: true, get, ...(set && { set }) })
  }
  return location as Location
}
