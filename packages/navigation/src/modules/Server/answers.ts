import { isSamePath, pathOf, rootOf, withoutFragment } from "../../rules/url.ts"
import type { RedirectStatus } from "./options.ts"

/** A response that the library makes itself, before it is given the type of either server. */
export interface Answer {
  readonly status: number
  readonly headers?: Readonly<Record<string, string>>
  readonly body?: string
}

/** The message can quote a path that the client chose, so no browser may take it for markup. */
export const explain = (status: number, message: string): Answer => ({
  status,
  headers: { "content-type": "text/plain; charset=utf-8", "x-content-type-options": "nosniff" },
  body: message
})

/**
 * On the app's origin the Location is a path, so a forged Host never reaches it, and `pathOf` keeps a leading `//`
 * from reading as a host. The URL parser has already dropped or escaped whatever could end a header.
 */
export const redirect = (status: number, from: URL, to: URL): Answer => ({
  status,
  headers: { location: pathOf({ root: rootOf(from), base: "" }, to) }
})

/**
 * 307 has the client send its write again. That is right where the app has only corrected the URL's query or spelling,
 * and the page has yet to act on it. The very same URL would meet the same redirect for ever.
 */
export const statusAfterWrite = (from: URL, to: URL, hasPageRun: boolean): RedirectStatus => {
  const pathIn = ({ pathname }: URL) => pathname.replace(/\/$/, "")
  const isSamePage = rootOf(from) === rootOf(to) && isSamePath(pathIn(from), pathIn(to))
  return isSamePage && !hasPageRun && withoutFragment(to) !== from.href ? 307 : 303
}

export const NOT_STORED = "private, no-store"

/** A verdict depends on who asks, so no cache may keep it, unless it is permanent or says how long it lasts. */
export const needsCacheRule = (status: number, hasHeader: (name: string) => boolean): boolean =>
  status !== 301 && status !== 308 && !hasHeader("cache-control") && !hasHeader("expires")
