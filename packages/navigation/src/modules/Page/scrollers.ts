export type Position = readonly [left: number, top: number]

/** Where each scroller stands, by name. */
export type Positions = ReadonlyArray<readonly [name: string, left: number, top: number]>

export const isPositions = (value: unknown): value is Positions =>
  Array.isArray(value) &&
  value.every(
    (item) => Array.isArray(item) && typeof item[0] === "string" && Number.isFinite(item[1]) && Number.isFinite(item[2])
  )

/** The window's name. A container with an empty name is ignored. */
export const WINDOW = ""

/** The window's scrolling element, and each named container that is in the page now. */
export const findScrollers = (document: Document, roots: Iterable<ParentNode>): Map<string, Element> => {
  const found = new Map([[WINDOW, document.scrollingElement ?? document.documentElement]])
  for (const root of [document, ...roots]) {
    for (const element of root.querySelectorAll("[data-scroll]")) {
      const name = element.getAttribute("data-scroll")!
      if (!found.has(name)) found.set(name, element)
    }
  }
  return found
}

export const positionOf = ({ scrollLeft, scrollTop }: Element): Position => [scrollLeft, scrollTop]

/** A zoomed page stops between pixels. */
export const isAt = ({ scrollLeft, scrollTop }: Element, [left, top]: Position): boolean =>
  Math.abs(scrollLeft - left) <= 1 && Math.abs(scrollTop - top) <= 1

export const scrollTo = (element: Element, [left, top]: Position): void =>
  element.scrollTo?.({ left, top, behavior: "instant" })
