import { Option } from "effect"
import * as Navigation from "effect-navigation"
import { byId, watch } from "./dom.ts"

/** `Transition` is `Some` from the first guard to the last handler, so no page has to report that it is loading. */
export const showProgress = watch(Navigation.changes(Navigation.Transition), (transition) => {
  byId("progress").hidden = Option.isNone(transition)
})
