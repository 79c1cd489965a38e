// Answers that are files, not pages.
import * as Effect from "effect/Effect"
import type { HttpClientError } from "effect/http/HttpClientError"
import * as HttpClientResponse from "effect/http/HttpClientResponse"
import * as Option from "effect/Option"
import { tryOrSkip } from "../../dom/dom.ts"
import { parseUrl } from "../../rules/url.ts"

type Response = HttpClientResponse.HttpClientResponse

/** The browser needs the file's URL until its download has begun, and does not say when that is. */
const URL_LIFE = 60_000

const hasContent = ({ status }: Response): boolean => status >= 200 && status < 300 && status !== 204 && status !== 205

/** Browsers save every disposition but `inline`. */
export const isAttachment = (response: Response): boolean =>
  hasContent(response) && /^(?!inline\b)[\w-]+\s*(;|$)/i.test(response.headers["content-disposition"] ?? "")

/** Whether it is something that no app draws as a page of its own, such as a PDF, an image or a spreadsheet. */
export const isFile = (response: Response): boolean =>
  hasContent(response) &&
  /^((image|audio|video)\/|text\/(csv|calendar)|application\/(pdf|zip|gzip|octet-stream|vnd\.(ms-|openxml|oasis)))/i.test(
    response.headers["content-type"] ?? ""
  )

/** A header has one character for each byte. Throws if the bytes are not in this encoding. */
const decode = (text: string, encoding = "utf-8"): string => {
  const bytes = text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  return new TextDecoder(encoding, { fatal: true }).decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)))
}

/** The name in `Content-Disposition`, or the end of the URL. The browser makes it safe for the file system. */
const nameOf = ({ headers, url }: Response): string => {
  const parameters = new Map(
    [...headers["content-disposition"]!.matchAll(/;\s*([\w*-]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/g)].map(
      ([, name, quoted, bare]) => [name!.toLowerCase(), quoted?.replace(/\\(.)/g, "$1") ?? bare!.trim()]
    )
  )
  const [, encoding, extended] = /^(.*?)'.*?'(.+)/.exec(parameters.get("filename*") ?? "") ?? []
  const plain = parameters.get("filename") || (parseUrl(url)?.pathname.split("/").at(-1) ?? "")
  return (extended && tryOrSkip(() => decode(extended, encoding))) || (tryOrSkip(() => decode(plain)) ?? plain)
}

/** Hands an attachment to the browser's downloads. It reads a copy, so the caller can still read the body. */
export const save = /*#__PURE__*/ Effect.fnUntraced(function* (
  document: Document,
  response: Response
): Effect.fn.Return<void, HttpClientError> {
  const copy = Option.match(HttpClientResponse.toWeb(response), {
    onNone: () => response,
    onSome: (web) => (web.bodyUsed ? response : HttpClientResponse.fromWeb(response.request, web.clone()))
  })
  // With its own type, a browser that opens the file would run an HTML attachment as a page of the app's origin.
  const href = URL.createObjectURL(new Blob([yield* copy.arrayBuffer], { type: "application/octet-stream" }))
  Object.assign(document.createElement("a"), { href, download: nameOf(response) }).click()
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE)
})
