import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import type { PageOptions } from "../../model/Options.ts"
import { Navigation } from "../../model/Service.ts"
import { Engine } from "../../engine/engine.ts"
import { makeIds } from "../../rules/entries.ts"
import { badOption, checkChoice } from "../../rules/errors.ts"
import { type LayerOptions, makeService } from "../../engine/service.ts"
import { makeSite } from "../../rules/url.ts"
import { type Address, withoutDirective } from "./address.ts"
import { makeBrowserBackend } from "./backend.ts"
import type { Cleanups } from "../../dom/dom.ts"
import type { Surroundings } from "./drivers/driver.ts"
import { makeHistoryDriver } from "./drivers/history.ts"
import { type Claim, followLinks } from "./page/links.ts"
import { hasNativeSupport, isNativeTested, makeNativeDriver } from "./drivers/native.ts"

export interface WindowOptions extends PageOptions, LayerOptions {
  /**
   * `"auto"` takes the Navigation API in Chromium and Firefox where it has precommit handlers, and the History API
   * elsewhere. A second layer on the same window gets the backend of the first.
   */
  readonly backend?: "auto" | "native" | "history" | undefined
  /** The path under which the app lives. Default: the directory of `<base href>` if the page is in it, else `/`. */
  readonly base?: string | URL | undefined
  /** Which links and GET forms become navigations. The rest stay the browser's. Default: all. */
  readonly links?: boolean | ((url: URL) => boolean) | undefined
}

/** A window has one stack, so its layers share one engine. With one each, they would undo each other's moves. */
interface Shared {
  readonly engine: Engine
  readonly address: Address
  readonly claims: Array<Claim>
  readonly cleanups: Cleanups
}

/** On the window, where another copy of the library finds it too. The number changes with the shape of `Shared`. */
const SharedKey = /*#__PURE__*/ Symbol.for("effect-navigation/window/2")

type Page = Window & { [SharedKey]?: Shared }

const toAppUrl = (address: Address, href: string) => withoutDirective(address.toApp(new URL(href)) ?? new URL(href))

const ifManual = (choice: PageOptions["scroll"]) => (choice === "manual" ? choice : undefined)

const open = (window: Page, context: Context.Context<never>, address: Address, native: boolean): Shared => {
  const cleanups: Cleanups = []
  const claims: Array<Claim> = []
  const toApp = (href: string) => toAppUrl(address, href)
  const toBrowser = (url: URL) => address.toBrowser(url, window)
  const shows = (url: URL) => {
    const { href } = window.location
    // The long way round allows for credentials, and for what a fragment escapes and a query does not.
    const target = toBrowser(url)
    return target === href || toApp(target).href === toApp(href).href
  }
  const surroundings: Surroundings = {
    window,
    cleanups,
    newId: makeIds(),
    toApp,
    toBrowser,
    shows,
    hasFragments: address.name === "path",
    defaults: () => engine.defaults,
    pendingMove: () => engine.pending?.move
  }
  const driver = native ? makeNativeDriver : makeHistoryDriver
  const engine: Engine = new Engine(context, (host) => makeBrowserBackend(host, surroundings, driver))
  cleanups.push(...followLinks(window, address, engine, claims), () => delete window[SharedKey])
  return (window[SharedKey] = { engine, address, claims, cleanups })
}

export const windowLayer = (window: Page, options: WindowOptions, address: Address): Layer.Layer<Navigation> =>
  Layer.effect(
    Navigation,
    Effect.withFiber(({ context }) => {
      const { backend, links = true, scroll, focusReset, tracing } = options
      if (!window?.history) throw badOption("window", "must be a browser window. Elsewhere, use initialMemory")
      checkChoice("backend", backend, ["auto", "native", "history"])
      if (typeof links !== "boolean" && typeof links !== "function")
        throw badOption("links", "must be a boolean or a function")
      checkChoice("scroll", scroll, ["auto", "manual"])
      checkChoice("focusReset", focusReset, ["auto", "manual"])
      const native =
        backend !== "history" && hasNativeSupport(window) && (backend === "native" || isNativeTested(window))
      if (backend === "native" && !native) {
        throw badOption("backend", 'is "native", but there is no Navigation API with precommit handlers. Use "auto"')
      }
      if ((window[SharedKey]?.address ?? address).name !== address.name) {
        throw badOption("window", "cannot have a Hash layer and a fromWindow layer at once")
      }
      const site = makeSite(toAppUrl(address, window.location.href), options.base ?? address.defaultBase(window))

      const { engine, claims, cleanups } = window[SharedKey] ?? open(window, context, address, native)
      // Only a move's own `"auto"` makes a replace scroll.
      const claim = { site, links, defaults: { scroll: ifManual(scroll), focusReset: ifManual(focusReset) } }
      claims.push(claim)
      engine.defaults = claims[0]!.defaults

      let release: (() => void) | undefined
      const close = Effect.suspend(() => {
        claims.splice(claims.indexOf(claim), 1)
        engine.defaults = claims[0]?.defaults ?? {}
        if (claims.length) {
          release?.()
          return engine.runs.ended(({ handler }) => handler?.site === site)
        }
        return engine.stop(() => {
          release?.()
          // Another layer may have joined while the browser was being put back.
          if (!claims.length) for (const cleanup of cleanups.splice(0)) cleanup()
        })
      })
      return Effect.map(Scope.addFinalizer(Context.getUnsafe(context, Scope.Scope), close), () => {
        const linkTo = address.linkTo && ((url: URL) => address.linkTo!(url, window))
        const made = makeService({ engine, site, defaults: claim.defaults, tracing, linkTo })
        release = made.release
        return made.service
      })
    }).pipe(Effect.uninterruptible)
  )
