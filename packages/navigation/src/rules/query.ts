// `URLSearchParams` rewrites every pair when one changes. These functions leave the other pairs' bytes alone.

/** Works on any URL reference, so on a path as well. */
const split = (href: string) => {
  const [, path = "", query, fragment = ""] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(href)!
  return { path, pairs: query ? query.split("&") : [], fragment }
}

/** The `&` keeps a `?` at the start of a name from being dropped. */
const parse = (pairs: ReadonlyArray<string>) => new URLSearchParams(`&${pairs.join("&")}`)

/** The pairs with this name, as they are written. */
export const pairsOf = (href: string, name: string): ReadonlyArray<string> =>
  split(href).pairs.filter((pair) => parse([pair]).has(name))

export const valuesOf = (href: string, name: string): ReadonlyArray<string> => parse(split(href).pairs).getAll(name)

/** Puts `next` where the name first stood, or at the end. */
export const setPairs = (href: string, name: string, next: ReadonlyArray<string>): string => {
  const { path, pairs, fragment } = split(href)
  const first = pairs.findIndex((pair) => parse([pair]).has(name))
  if (first < 0 && !next.length) return href
  const others = pairs.filter((pair) => !parse([pair]).has(name))
  const at = first < 0 ? others.length : first
  const query = [...others.slice(0, at), ...next, ...others.slice(at)].join("&")
  return path + (query && `?${query}`) + fragment
}

export const isSameList = (a: ReadonlyArray<string>, b: ReadonlyArray<string>): boolean =>
  a.length === b.length && a.every((value, at) => value === b[at])

export const setValues = (href: string, name: string, values: ReadonlyArray<string>): string =>
  isSameList(valuesOf(href, name), values)
    ? href
    : setPairs(
        href,
        name,
        values.map((value) => new URLSearchParams([[name, value]]).toString())
      )

export const hasValue = (href: string, name: string): boolean => valuesOf(href, name).some(Boolean)

/** Adds the parameters that `to` does not mention, and removes those that it leaves empty. */
export const carry = (names: ReadonlyArray<string>, from: string, to: string): string =>
  names.reduce((href, name) => {
    if (hasValue(href, name)) return href
    const isCarried = !valuesOf(href, name).length && hasValue(from, name)
    return setPairs(href, name, isCarried ? pairsOf(from, name) : [])
  }, to)
