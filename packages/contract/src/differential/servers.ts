import type { IncomingMessage } from "node:http"
import { buffer } from "node:stream/consumers"
import { serve } from "@effect-navigation/browsers"
import type { Route } from "../site.ts"

export interface Request {
  /** All that is compared: the method, the URL, the headers that a page can affect, and the body. */
  readonly text: string
  /** Whether it got the app's page. */
  readonly isAppPage: boolean
}

/** The app's server and another site's. Both note each request. */
export interface Servers {
  readonly origin: string
  readonly otherOrigin: string
  readonly requests: Array<Request>
  content: { readonly page: string; readonly script: string; readonly routes: Readonly<Record<string, Route>> }
}

const HEADERS = ["referer", "origin", "content-type", "ping-from", "ping-to"]

const describe = ({ method, url, headers }: IncomingMessage, body: Buffer): string => {
  const text = [
    `${method} http://${headers.host}${url}`,
    // Engines list different image formats after the first type.
    `accept: ${headers.accept?.split(",")[0]}`,
    ...HEADERS.flatMap((name) => (headers[name] ? `${name}: ${String(headers[name])}` : [])),
    ...(body.length ? [body.toString("latin1")] : [])
  ].join(" | ")
  const boundary = /boundary=(.+)/.exec(headers["content-type"] ?? "")?.[1]
  return boundary ? text.replaceAll(boundary, "BOUNDARY") : text
}

export const startServers = async (): Promise<Servers> => {
  const requests: Array<Request> = []
  const answer =
    (isApp: boolean): Route =>
    async (request, response) => {
      const { page, script, routes } = servers.content
      const path = request.url!.split("?")[0]!
      if (path === "/__barrier" || path === "/favicon.ico") return void response.writeHead(204).end()
      if (path === "/__script") {
        return void response
          .writeHead(200, { "content-type": "text/javascript", "cache-control": "max-age=3600" })
          .end(script)
      }
      const body = await buffer(request).catch(() => Buffer.of())
      const route = routes[path]
      requests.push({ text: describe(request, body), isAppPage: isApp && !route })
      if (route) return route(request, response)
      response.writeHead(200, { "content-type": "text/html", "cache-control": "no-cache" })
      response.end(isApp ? page : `<!doctype html><link rel="icon" href="data:,"><h1>Another site</h1>`)
    }
  const [app, other] = await Promise.all([serve(answer(true)), serve(answer(false))])
  const servers: Servers = {
    origin: app.origin,
    otherOrigin: other.origin,
    requests,
    content: { page: "", script: "", routes: {} }
  }
  return servers
}
