import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import { RELAY } from "../dom/activation.ts"
import { listen } from "../dom/dom.ts"

const relayEvents = (root: ShadowRoot): Array<() => void> => {
  if (root?.nodeType !== 11 || !root.host) {
    throw new TypeError("effect-navigation: followShadowRoot needs the root that attachShadow returned.")
  }
  // While the root's listener runs, the event's path includes what the root hides from the window.
  const relay = (detail: Event) => {
    const window = root.ownerDocument.defaultView
    if (root.isConnected) window?.dispatchEvent(new window.CustomEvent(RELAY + detail.type, { detail }))
  }
  return ["click", "keypress", "submit"].map((type) => listen(root, type, relay, true))
}

/**
 * Lets the page's layer and `Form.intercept` see the links and forms in a closed shadow root, until the scope closes.
 *
 * It needs no service, so a component can call it before the layer is built, or on a page that has none.
 * Anything but a shadow root is a defect.
 */
export const followShadowRoot = (root: ShadowRoot): Effect.Effect<void, never, Scope> =>
  Effect.asVoid(
    Effect.acquireRelease(
      Effect.sync(() => relayEvents(root)),
      (stops) => Effect.sync(() => stops.forEach((stop) => stop()))
    )
  )
