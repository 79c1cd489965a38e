import type { NavigateOptions } from "../model/Options.ts"
import { attributeOf, formOrSelf } from "./activation.ts"

const ATTRIBUTES = [
  ["data-nav-replace", "history", "replace"],
  ["data-nav-keep-scroll", "scroll", "manual"],
  ["data-nav-keep-focus", "focusReset", "manual"]
] as const

/** The options that a link or form asks for. A submit button overrides its form. A bad value is reported and left out. */
export const optionsOf = (window: Window, source: Element, report: (message: string) => void): NavigateOptions => {
  const options: Record<string, string> = {}
  for (const [name, option, ifSet] of ATTRIBUTES) {
    const value = (attributeOf(window, source, name) ?? attributeOf(window, formOrSelf(source), name))?.trim()
    if (value === undefined) continue
    if (/^(false|no|off|0)$/i.test(value)) options[option] = "auto"
    else if (/^(|true|yes|on|1)$/i.test(value) || value === name) options[option] = ifSet
    else report(`effect-navigation: ${name} must be true or false.`)
  }
  return options
}
