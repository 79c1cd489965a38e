import { once } from "node:events"
import { createServer, type RequestListener } from "node:http"
import type { AddressInfo } from "node:net"

/** Serves on a free port of 127.0.0.1. */
export const serve = async (handler: RequestListener): Promise<{ origin: string; close(): Promise<void> }> => {
  const server = createServer(handler).listen(0, "127.0.0.1")
  await once(server, "listening")
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve())
        // Browsers keep connections open, which would hold the server.
        server.closeAllConnections()
      })
  }
}
