// Stands in for a server.
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"

const subjects = ["Bees", "Bridges", "Clouds", "Ferns", "Glaciers", "Kites", "Maps", "Moths", "Rivers", "Tides"]
const forms = ["A Guide to", "A History of", "An Atlas of", "Letters on", "The Book of", "A Year of"]

export const books = forms
  .flatMap((form) => subjects.map((subject) => `${form} ${subject}`))
  .map((title, index) => ({ id: index + 1, title }))

export class NoSuchBook extends Data.TaggedError("NoSuchBook")<{ readonly id: number }> {}

export const fetchBook = Effect.fnUntraced(function* (id: number) {
  yield* Effect.sleep("400 millis")
  return books.find((book) => book.id === id) ?? (yield* new NoSuchBook({ id }))
})
