import { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import { askGuards, siteOf } from "../../engine/port.ts"
import type { NavigationError } from "../../index.ts"
import { exitOf } from "../../rules/errors.ts"
import { resolveUrl } from "../../rules/url.ts"
import { makeCache } from "./cache.ts"
import type { Router } from "./router.ts"
import { isOver } from "./view.ts"

const savesData = () => (globalThis.navigator as { connection?: { saveData?: boolean } })?.connection?.saveData

export const prefetchWith = /*#__PURE__*/ Effect.fnUntraced(function* (
  router: Router<unknown>,
  input: string | URL
): Effect.fn.Return<void, NavigationError> {
  const { navigation, screen, missing } = router
  const clock = yield* Clock
  const cache = (router.prefetched ??= makeCache(router.settings, clock))
  const from = yield* navigation.currentEntry
  const url = yield* exitOf(() => resolveUrl(siteOf(navigation), from.url, input))
  // A URL with nothing to load is not put to the guards, one of which may act on it, as on `/sign-out`.
  if (savesData() || missing(url).every(([view, key]) => cache.find(view, key))) return

  const clearings = cache.clearings()
  const to = yield* askGuards(navigation, url)
  if (!to.sameDocument || clearings !== cache.clearings()) return
  const loads = missing(to.url).map(([view, key]) => cache.find(view, key) ?? cache.add(screen.load(view, key, true)))
  yield* screen.until(() => loads.every(isOver))
})
