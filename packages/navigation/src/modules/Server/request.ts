import { badOption } from "../../rules/errors.ts"
import { isInside, makeSite, MAX_LENGTH, parseUrl, withoutFragment } from "../../rules/url.ts"
import { type Answer, explain } from "./answers.ts"

export interface Incoming {
  readonly method: string
  /** An absolute URL, or a path when the request names no host. */
  readonly target: string
  readonly host: string | undefined
}

const HOST = /^(\[[\da-f:.]+\]|[\w.~-]+)(:\d*)?$/i

const TARGET = /^(?:(https?:\/\/)([^/?#]*)|(?=\/))([^?#]*)(.*)$/is

/** The parser would resolve these away, and a router that matches the raw path would then disagree with the guards. */
const DISGUISE = /[\\\t\n\r]|\/(\.|%2e){1,2}(\/|$)/i

const BROKEN_ESCAPE = /%(?![\da-f]{2})/i

const readOrigin = (origin: string): string => {
  const url = parseUrl(origin)
  if (!url || !/^https?:$/.test(url.protocol)) throw badOption("origin", "must be one such as https://example.com")
  return url.origin
}

/** The URL that a request asks for, or the answer to one that the app cannot serve. */
export const locate = (
  { target, host }: Incoming,
  options: { readonly origin?: string | undefined; readonly base?: string | undefined }
): URL | Answer => {
  const { base = "/" } = options
  if (!/^\/(?![/\\])/.test(base)) throw badOption("base", "must be a path such as /app")
  const fixedOrigin = options.origin === undefined ? undefined : readOrigin(options.origin)

  // Servers join the Host and the path as text, so a Host such as `a/b?` has already changed the target.
  if (host !== undefined && !HOST.test(host)) return explain(400, "The Host header is malformed.")
  if (target.length > MAX_LENGTH) return explain(400, "The URL is over 1,000,000 characters long.")
  const [, scheme, authority, path, rest] = TARGET.exec(target) ?? []
  if (path === undefined || (authority !== undefined && !HOST.test(authority))) {
    return explain(400, "The request target is neither a path nor a plain http or https URL.")
  }
  if (DISGUISE.test(path)) return explain(400, "The path holds a dot segment, a backslash or a control character.")
  if (BROKEN_ESCAPE.test(path)) return explain(400, "The path holds a % that begins no escape. Write it as %25.")

  const origin = fixedOrigin ?? (scheme && scheme + authority)
  if (!origin) return explain(400, "The request has no Host header.")
  // Joined rather than resolved, so that `//other.example` stays a path.
  const url = parseUrl(withoutFragment({ href: origin + path + rest }))
  if (!url) return explain(400, "The URL cannot be parsed.")
  const site = makeSite(url, base)
  if (!isInside(site, url)) return explain(404, "The path is outside the app.")
  // Guards get the base in the app's own spelling, so `/%61pp/admin` cannot pass one that looks for `/app/admin`.
  const segments = url.pathname.split("/").slice(site.base.split("/").length)
  if (site.base) url.pathname = [site.base, ...segments].join("/")
  return url
}
