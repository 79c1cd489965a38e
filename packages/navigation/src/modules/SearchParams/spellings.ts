// The ways in which people, forms and other programs write a value. Each function gives `undefined` for any other text.

export const readBoolean = (text: string): boolean | undefined =>
  /^(true|t|yes|y|on|1)$/i.test(text.trim()) || (/^(false|f|no|n|off|0)$/i.test(text.trim()) ? false : undefined)

/** Refuses what `Number` would silently turn into 0, `NaN`, an infinity or a neighbouring integer. */
export const cleanNumber = (given: string): string | undefined => {
  // A `+` that was not escaped arrives as a space.
  const text = given.trim().replace(/(\de) (\d)/i, "$1+$2")
  const value = Number(text)
  if (text === String(value)) return text
  if (!text || !Number.isFinite(value)) return undefined
  return /^[+-]?\d+$/.test(text) && BigInt(text) !== BigInt(value) ? undefined : text
}

const DATE = /^(\d{4}|[+-]\d{6})(?:-(\d\d)(?:-(\d\d)(?:[T ](.+))?)?)?$/i

const TIME = /^(\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)?(?:(Z)|([ +-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/i

const daysIn = (year: number, month: number): number => new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate()

const cleanTime = (text: string): string | undefined => {
  const [, minute, second = ":00", fraction = "", utc, sign, hours, minutes = "00"] = TIME.exec(text) ?? []
  const time = `${minute}${second}.${fraction.padEnd(3, "0").slice(0, 3)}`
  if (!/^(([01]\d|2[0-3]):[0-5]\d:[0-5]\d|24:00:00\.000)/.test(time)) return undefined
  // Here too, a space was a `+`.
  return time + (utc ? "Z" : sign ? `${sign === "-" ? "-" : "+"}${hours}:${minutes}` : "")
}

/**
 * Gives the form of ISO 8601 that ECMAScript defines. Engines guess at any other, each in its own way, and take
 * 30 February for a day in March. The form of HTTP's dates is defined too, so it stands.
 */
export const cleanDate = (text: string): string | undefined => {
  const [, year, month = "01", day = "01", time] = DATE.exec(text.trim().replace(/^\d{6}-/, "+$&")) ?? []
  if (!year) return text.endsWith(" GMT") && new Date(text).toUTCString() === text ? text : undefined
  if (year === "-000000" || +month < 1 || +month > 12 || +day < 1 || +day > daysIn(+year, +month)) return undefined
  const date = `${year}-${month}-${day}`
  if (time === undefined) return date
  const clean = cleanTime(time)
  return clean && `${date}T${clean}`
}

/** It may end in a zone's name. It needs an offset, or its time would be read as UTC whatever the zone. */
export const cleanZonedDate = (text: string): string | undefined => {
  const at = text.includes("[") ? text.indexOf("[") : text.length
  const date = cleanDate(text.slice(0, at))
  return date && /(Z|[+-]\d\d:\d\d)$/.test(date) ? date + text.slice(at) : undefined
}
