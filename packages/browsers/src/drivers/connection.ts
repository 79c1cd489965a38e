import { commandTimeout } from "./driver.ts"

interface Message {
  readonly id?: number
  readonly result?: unknown
  readonly error?: string | { readonly message: string }
  readonly message?: string
  readonly method?: string
  readonly params?: unknown
  readonly sessionId?: string
}

/** CDP and WebDriver BiDi share this framing: numbered commands and named events over a WebSocket. */
export interface Connection {
  send<A = unknown>(method: string, params?: object, sessionId?: string): Promise<A>
  /** Returns the function that stops listening. */
  on<A>(method: string, listener: (params: A, sessionId: string | undefined) => void): () => void
}

export const connect = async (url: string): Promise<Connection> => {
  const socket = new WebSocket(url)
  await new Promise((resolve, reject) => {
    socket.addEventListener("open", resolve)
    socket.addEventListener("error", () => reject(new Error(`Could not connect to ${url}`)))
  })
  const pending = new Map<number, (message: Message) => void>()
  const listeners = new Set<(message: Message) => void>()
  const closed = { error: "the browser has closed" }
  let lastId = 0

  socket.addEventListener("message", ({ data }) => {
    const message = JSON.parse(data as string) as Message
    if (message.id === undefined) listeners.forEach((listener) => listener(message))
    else pending.get(message.id)?.(message)
  })
  socket.addEventListener("close", () => pending.forEach((settle) => settle(closed)))

  return {
    send: <A>(method: string, params = {}, sessionId?: string) =>
      new Promise<A>((resolve, reject) => {
        const id = ++lastId
        const settle = ({ error, message, result }: Message) => {
          clearTimeout(timer)
          pending.delete(id)
          if (error === undefined) return resolve(result as A)
          const reason = typeof error === "string" ? [error, message].filter(Boolean).join(": ") : error.message
          reject(new Error(`${method}: ${reason}`))
        }
        const timer = setTimeout(() => settle({ error: "no answer in time" }), commandTimeout).unref()
        if (socket.readyState !== WebSocket.OPEN) return settle(closed)
        pending.set(id, settle)
        socket.send(JSON.stringify({ id, method, params, sessionId }))
      }),
    on: <A>(method: string, listener: (params: A, sessionId: string | undefined) => void) => {
      const filtered = (message: Message) => {
        if (message.method === method) listener(message.params as A, message.sessionId)
      }
      listeners.add(filtered)
      return () => void listeners.delete(filtered)
    }
  }
}
