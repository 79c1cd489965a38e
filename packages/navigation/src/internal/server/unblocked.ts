import type { Navigation } from "../../index.ts"

const ignoring = <Options>(options: Options) => ({ ...options, ignoreBlockers: true })

/** Nobody on a server can answer a blocker, so a move that it held would hold the request for ever. */
export const withoutBlockers = (navigation: Navigation): Navigation => ({
  ...navigation,
  navigate: (url, options) => navigation.navigate(url, ignoring(options)),
  back: (options) => navigation.back(ignoring(options)),
  forward: (options) => navigation.forward(ignoring(options)),
  go: (delta, options) => navigation.go(delta, ignoring(options)),
  traverseTo: (key, options) => navigation.traverseTo(key, ignoring(options)),
  reload: (options) => navigation.reload(ignoring(options))
})
