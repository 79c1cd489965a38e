import type { NavigateOptions, PageOptions } from "../../../model/Options.ts"
import type { Engine } from "../../../engine/engine.ts"
import { planVisit } from "../../../engine/move.ts"
import { encodeForm } from "../../../rules/formData.ts"
import { isInside, isWithinPage, parseUrl, type Site } from "../../../rules/url.ts"
import { onFormSubmit, onLinkClick } from "../../../dom/activation.ts"
import type { Address } from "../address.ts"
import type { Cleanups } from "../../../dom/dom.ts"

/** What one layer wants of the page's links. */
export interface Claim {
  readonly site: Site
  readonly defaults: PageOptions
  readonly links: boolean | ((url: URL) => boolean)
}

/** Turns links and GET forms into navigations, for whichever layer's app they lead into. */
export const followLinks = (
  window: Window,
  address: Address,
  engine: Engine,
  claims: ReadonlyArray<Claim>
): Cleanups => {
  const follow = (event: Event, href: string, source: NavigateOptions) => {
    // Unlike in a browser, `?q` and `#h` keep the current path whatever `<base>` says.
    const nearby = address.keepsPath.test(href) ? parseUrl(href, engine.backend.list.current.url) : undefined
    const target = nearby ?? parseUrl(href, href[0] === "#" ? window.location.href : window.document.baseURI)
    // `mailto:` and the like do not leave the page.
    if (!target || (!/^https?:$/.test(target.protocol) && target.protocol !== window.location.protocol)) return
    const inApp = nearby ?? address.toApp(new URL(target), window)
    const owners = inApp ? claims.filter(({ site }) => isInside(site, inApp)) : []
    // A fragment of this page that is in no app's base loads nothing. The guards hear of it as a new fragment.
    if (!owners.length && isWithinPage(window.location, target)) return
    const url = owners.length ? inApp! : target
    if (source.formData) url.search = encodeForm(source.formData)
    const claim = (owners.length ? owners : claims).find(({ links }) => links && (links === true || links(url)))
    if (!claim) return
    event.preventDefault()
    engine.dispatch(() => planVisit(engine.backend, url, owners.length > 0, { ...claim.defaults, ...source }))
  }

  return [
    onLinkClick(window, (event, sourceElement, href) => follow(event, href, { sourceElement })),
    onFormSubmit(window, (event, { form, submitter, attribute }) => {
      if (/^(post|dialog)$/i.test(attribute("method") ?? "")) return
      const formData = new (window as Window & typeof globalThis).FormData(form, submitter)
      follow(event, attribute("action") || `?${engine.backend.list.current.url.hash}`, {
        sourceElement: submitter ?? form,
        formData
      })
    })
  ]
}
