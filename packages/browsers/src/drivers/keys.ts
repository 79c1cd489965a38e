export interface Key {
  /** As in KeyboardEvent. */
  readonly key: string
  readonly code: string
  readonly keyCode: number
  /** What it types, if anything. */
  readonly text: string
  /** The character that stands for it in WebDriver actions. */
  readonly webDriver: string
}

const named: Record<string, readonly [keyCode: number, webDriver: string, code?: string]> = {
  Backspace: [8, "\uE003"],
  Tab: [9, "\uE004"],
  Enter: [13, "\uE006"],
  Shift: [16, "\uE008", "ShiftLeft"],
  Control: [17, "\uE009", "ControlLeft"],
  Alt: [18, "\uE00A", "AltLeft"],
  Escape: [27, "\uE00C"],
  PageUp: [33, "\uE00E"],
  PageDown: [34, "\uE00F"],
  End: [35, "\uE010"],
  Home: [36, "\uE011"],
  ArrowLeft: [37, "\uE012"],
  ArrowUp: [38, "\uE013"],
  ArrowRight: [39, "\uE014"],
  ArrowDown: [40, "\uE015"],
  Delete: [46, "\uE017"],
  Meta: [91, "\uE03D", "MetaLeft"]
}

export const keyOf = (key: string): Key => {
  if (key === "Space" || key === " ") return { key: " ", code: "Space", keyCode: 32, text: " ", webDriver: " " }
  const known = named[key]
  if (known) {
    const [keyCode, webDriver, code = key] = known
    return { key, code, keyCode, text: key === "Enter" ? "\r" : "", webDriver }
  }
  if (!/^.$/u.test(key))
    throw new Error(`"${key}" is neither one character nor one of ${Object.keys(named).join(", ")}`)
  const upper = key.toUpperCase()
  const code = /^[a-z]$/i.test(key) ? `Key${upper}` : /^\d$/.test(key) ? `Digit${key}` : ""
  return { key, code, keyCode: code ? upper.charCodeAt(0) : 0, text: key, webDriver: key }
}
