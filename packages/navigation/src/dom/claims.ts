import type { PageOptions } from "../model/Options.ts"
import type { Site } from "../rules/url.ts"

/** What one layer wants of the page's links. */
export interface Claim {
  readonly site: Site
  readonly defaults: PageOptions
  readonly links: boolean | ((url: URL) => boolean)
}

/** One list for each window whose links are being followed. */
export const openClaims = /*#__PURE__*/ new Set<ReadonlyArray<Claim>>()

/**
 * Whether the layer of this site has a `links` predicate that leaves the URL to the server.
 * `links: false` says nothing about which URLs are the app's, so it excludes none.
 */
export const isExcluded = (site: Site, url: URL): boolean => {
  const links = [...openClaims].flat().find((claim) => claim.site === site)?.links
  return typeof links === "function" && !links(url)
}
