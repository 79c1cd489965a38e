import { pathOf, rootOf } from "../../rules/url.ts"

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
