// The choice of backend, which lasts across a reload.
import { Deferred, Effect } from "effect"
import * as Navigation from "effect-navigation"
import { type Backend, backends, hasNative } from "../backends.ts"
import { stored } from "../services/stored.ts"
import { byId, h, on } from "../ui/dom.ts"

const notes: Record<Backend, string> = {
  native: "The browser's Navigation API.",
  history: "The History API, which every browser has.",
  memory: "A stack in memory. The address bar and the browser's Back have no part in it, so use the buttons below."
}

const available = backends.filter((backend) => backend !== "native" || hasNative)

const option = (backend: Backend): HTMLElement => {
  const radio = h("input", { type: "radio", name: "backend", value: backend })
  radio.disabled = !available.includes(backend)
  if (radio.disabled) radio.setAttribute("aria-describedby", "native-missing")
  return h("label", {}, radio, backend)
}

/** Draws the switch, and gives the backend to start with. */
export const initialBackend = Effect.gen(function* () {
  byId("backends").replaceChildren(...backends.map(option))
  byId("native-missing").hidden = hasNative
  const remembered = yield* (yield* stored("backend")).read
  return available.find((backend) => backend === remembered) ?? available[0]!
})

/** Shows the backend in use, and waits for the user to choose another. */
export const nextBackend = Effect.gen(function* () {
  const navigation = yield* Navigation.Navigation
  byId("backend-note").textContent = notes[navigation.backend]

  const choice = yield* Deferred.make<Backend>()
  for (const backend of available) {
    const radio = byId("backends").querySelector<HTMLInputElement>(`[value=${backend}]`)!
    radio.checked = backend === navigation.backend
    yield* on(radio, "change", () => Deferred.succeed(choice, backend))
  }

  const backend = yield* Deferred.await(choice)
  yield* (yield* stored("backend")).write(backend)
  return { backend, path: yield* Navigation.CurrentPath }
})
