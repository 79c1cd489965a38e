import { badOption, externalUrl, invalidUrl } from "./errors.ts"

/** Where an app lives. */
export interface Site {
  /** Scheme and host. Unlike an origin, it also tells `file:` pages from other opaque ones. */
  readonly root: string
  /** Has no trailing slash, so it is empty for an app at the root. */
  readonly base: string
}

const MAX_LENGTH = 1_000_000

export const parseUrl = (input: string | URL, base?: string | URL): URL | undefined => {
  try {
    return new URL(input, base)
  } catch {
    return undefined
  }
}

export const rootOf = (url: URL): string => `${url.protocol}//${url.host}`

export const withoutCredentials = (url: URL): URL => {
  if (url.username || url.password) url.username = url.password = ""
  return url
}

export const withoutFragment = (url: Pick<URL, "href">): string => url.href.split("#", 1)[0]!

export const isHashChange = (from: URL, to: URL): boolean =>
  from.hash !== to.hash && withoutFragment(from) === withoutFragment(to)

export const makeSite = (page: URL, base: string | URL = "/"): Site => {
  const root = rootOf(page)
  if (base === "/") return { root, base: "" }
  const url = parseUrl(base, `${root}/`)
  if (!url || rootOf(url) !== root) throw badOption("base", `must be a path or a URL on ${root}`)
  return { root, base: url.pathname.replace(/\/+$/, "") }
}

/** A URL with credentials is outside: no browser lets a page write one into its history. */
export const isInside = ({ root, base }: Site, url: URL): boolean =>
  (url.href.startsWith(`${root}/`) || (rootOf(url) === root && !url.username && !url.password)) &&
  (!base || `${url.pathname}/`.startsWith(`${base}/`))

/** Path, query and fragment, cut from the `href` so that an empty `?` or `#` stays. */
export const pathOf = (site: Site, url: URL): string => {
  if (!url.href.startsWith(site.root) || !isInside(site, url)) return url.href
  const path = url.href.slice(site.root.length + site.base.length)
  // A path that starts with `//` would read as a host. The parser drops the `/.` again.
  return path[0] !== "/" ? `/${path}` : path[1] === "/" ? `/.${path}` : path
}

/** Resolves what a caller gave. Throws `InvalidUrl` or `ExternalUrl`. */
export const resolveUrl = (site: Site, current: URL, input: string | URL, external?: boolean): URL => {
  // `/app` and `/app/` share an app path, and other code can put the page outside the base. Both must stay put.
  if (input === pathOf(site, current)) return current
  const text = typeof input === "string" ? input : input?.href
  if (typeof text !== "string") throw invalidUrl("is neither a string nor a URL")
  const url = parseUrl(/^\/(?![/\\])/.test(text) ? site.base + text : text, current.href)
  if (!url) throw invalidUrl("cannot be parsed")
  if (url.href.length > MAX_LENGTH) throw invalidUrl("is over 1,000,000 characters long")
  if (/^(javascript|data|vbscript):/.test(url.href)) throw invalidUrl("has a script scheme")
  if (!external && !isInside(site, url)) throw externalUrl(url)
  return url
}
