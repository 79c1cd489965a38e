import * as Effect from "effect/Effect"
import * as HttpBody from "effect/http/HttpBody"
import * as HttpClient from "effect/http/HttpClient"
import * as HttpClientError from "effect/http/HttpClientError"
import * as HttpClientRequest from "effect/http/HttpClientRequest"
import * as HttpClientResponse from "effect/http/HttpClientResponse"
import * as Option from "effect/Option"
import { NavigationError, RedirectLoop } from "../../index.ts"
import { externalUrl, invalidUrl } from "../../rules/errors.ts"
import { encodeForm } from "../../rules/formData.ts"
import { afterHost, isInside, MAX_REDIRECTS, parseUrl, rootOf, withoutFragment } from "../../rules/url.ts"
import type { Submission } from "./submission.ts"

type Response = HttpClientResponse.HttpClientResponse

export interface Answer {
  readonly response: Response
  /** Where the server redirected to, if it did. */
  readonly location: URL | undefined
}

export const isSameOrigin = (url: URL, other: URL): boolean => isInside({ root: rootOf(other), base: "" }, url)

const bodyOf = ({ enctype, formData }: Submission): HttpBody.HttpBody => {
  if (enctype === "multipart/form-data") return HttpBody.formData(formData)
  const encoded = encodeForm(formData)
  if (enctype !== "text/plain") return HttpBody.text(encoded, enctype)
  const lines = [...new URLSearchParams(encoded)].map(([name, value]) => `${name}=${value}\r\n`)
  return HttpBody.text(lines.join(""), enctype)
}

/** What a browser asks for when it submits a form, so that the server answers as it would then. */
const accept = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"

/** The URL goes as a string, since the client would encode the query of a `URL` anew. */
const requestFor = (submission: Submission, url: URL) =>
  submission.method === "get"
    ? HttpClientRequest.get(withoutFragment(url), { accept })
    : HttpClientRequest.post(withoutFragment(url), { accept, body: bodyOf(submission) })

/** The URLs alone do not tell: a POST is often redirected to its own URL, and a client may add parameters. */
const wasFollowed = (sent: HttpClientRequest.HttpClientRequest, response: Response): boolean =>
  Option.exists(HttpClientResponse.toWeb(response), ({ redirected }) => redirected) ||
  response.request.method !== sent.method ||
  response.request.url !== sent.url ||
  parseUrl(response.url)?.pathname !== parseUrl(sent.url)?.pathname

/** A host that the client sends the request to instead, such as a test's server, stands in for the one that was asked. */
const moveOrigin = (target: URL, sentTo: URL, asked: URL): URL =>
  isSameOrigin(target, sentTo) ? new URL(rootOf(asked) + afterHost(target)) : target

/** As in a browser, a redirect that names no fragment keeps that of the request. */
const inheritFragment = (target: URL, asked: URL): URL =>
  target.href.includes("#") ? target : new URL(target.href + asked.hash)

const hiddenRedirect = (response: Response) =>
  new HttpClientError.HttpClientError({
    reason: new HttpClientError.StatusCodeError({
      request: response.request,
      response,
      description: "The browser hid the response. Leave fetch's redirect and mode options at their defaults"
    })
  })

/** Sends the form, and finds the server's redirect whether or not the client has followed it. */
export const exchange = /*#__PURE__*/ Effect.fnUntraced(function* (
  submission: Submission,
  action: URL,
  external: boolean | undefined
): Effect.fn.Return<Answer, HttpClientError.HttpClientError | NavigationError, HttpClient.HttpClient> {
  const client = yield* HttpClient.HttpClient
  let url = action
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    // The client may rewrite the request, and that is no redirect.
    let sent = requestFor(submission, url)
    const noting = HttpClient.tapRequest(client, (request) => Effect.sync(() => void (sent = request)))
    const response = yield* noting.execute(sent)
    const asInApp = (target: URL) => inheritFragment(moveOrigin(target, parseUrl(sent.url) ?? url, url), url)
    const { status, headers } = response
    if (status === 0) return yield* hiddenRedirect(response)
    const from = parseUrl(response.url) ?? url
    if (![301, 302, 303, 307, 308].includes(status) || headers["location"] === undefined) {
      if (response.url && wasFollowed(sent, response)) return { response, location: asInApp(from) }
      return { response, location: redirects ? url : undefined }
    }

    const given = parseUrl(headers["location"], from)
    if (!given) return yield* invalidUrl("in the server's Location header cannot be parsed")
    const location = asInApp(given)
    // These two ask for the same POST at another URL: the form has not been taken yet.
    if (submission.method === "get" || status < 307) return { response, location }
    if (!/^https?:$/.test(location.protocol)) return yield* invalidUrl("in the server's Location header is not HTTP")
    if (!external && !isSameOrigin(location, action)) return yield* externalUrl(location)
    url = location
  }
  const message = `The server redirected the form over 20 times, last to ${url.pathname}. Let that URL take it.`
  return yield* new NavigationError({ reason: new RedirectLoop({ message }) })
})
