import { describe, expect, it } from "@effect/vitest"
import { DateTime, Effect, Fiber, Option, Schema, SchemaTransformation, Stream } from "effect"
import * as Navigation from "effect-navigation"
import * as SearchParams from "effect-navigation/SearchParams"

const at = (url, body) => Effect.gen(body).pipe(Effect.scoped, Effect.provide(Navigation.initialMemory({ url })))

const BAD = "a bad value"

/** The parameter `x`, which is absent unless the query gives it. */
const read = (schema, query, options?) =>
  SearchParams.make({ x: schema }, options).get.pipe(
    Effect.match({ onSuccess: ({ x }) => x, onFailure: ({ parameter }) => parameter === "x" && BAD }),
    Effect.provide(Navigation.initialMemory({ url: `/?${query}` })),
    Effect.runSync
  )
const readEach = (schema, texts) => texts.map((text) => read(schema, `x=${text}`))
const messageOf = (schema, query) =>
  Effect.runSync(at(`/?${query}`, () => Effect.flip(SearchParams.make({ x: schema }).get)[Symbol.iterator]())).message

describe("a boolean", () => {
  const spellings = [
    [true, ["true", "TRUE", "True", "1", "on", "ON", "yes", "y", "t", "+true"]],
    [false, ["false", "FALSE", "0", "off", "no", "No", "n", "f"]],
    [BAD, ["2", "maybe", "truee", "null"]]
  ] as const

  it.each([
    ["Boolean", Schema.Boolean],
    ["optional", Schema.optional(Schema.Boolean)],
    ["with a decoding default", Schema.Boolean.pipe(Schema.withDecodingDefaultKey(Effect.succeed(false)))],
    ["literals", Schema.Literals([true, false])],
    ["BooleanFromBit", Schema.BooleanFromBit],
    ["suspended", Schema.suspend(() => Schema.Boolean)]
  ])("reads as what it means: %s", (_, schema) => {
    for (const [value, texts] of spellings) expect(readEach(schema, texts)).toEqual(texts.map(() => value))
    expect(read(schema, "x")).toBe(true)
  })

  it("is absent when it is empty", () => {
    expect(read(Schema.optional(Schema.Boolean), "x=")).toBe(undefined)
    for (const x of [true, false]) expect(read(Schema.Boolean, "x=", { defaults: { x } })).toBe(x)
  })

  it("is found in a list, a tuple and an Option", () => {
    expect(read(Schema.Array(Schema.Boolean), "x=1&x=no&x")).toEqual([true, false, true])
    expect(read(Schema.Array(Schema.Boolean), "x=")).toEqual([])
    expect(read(Schema.Tuple([Schema.String, Schema.Boolean]), "x=on&x=on")).toEqual(["on", true])
    expect(read(Schema.OptionFromOptionalKey(Schema.Boolean), "x=on")).toEqual(Option.some(true))
  })

  it("takes no text from another member of its union, or from a text", () => {
    expect(readEach(Schema.Union([Schema.Boolean, Schema.Int]), ["1", "yes"])).toEqual([1, true])
    expect(readEach(Schema.Union([Schema.Boolean, Schema.Literal("no")]), ["no", "off"])).toEqual(["no", false])
    expect(readEach(Schema.Union([Schema.Boolean, Schema.String]), ["true", "on"])).toEqual([true, "on"])
    expect(read(Schema.String, "x")).toBe("")
  })

  it.effect("is written as true or false, and a new spelling is no change", () =>
    at("/?x=1", function* () {
      const view = SearchParams.make({ x: Schema.Boolean }, { defaults: { x: false } })
      const seen = yield* Effect.forkScoped(Stream.runCollect(Stream.take(view.changes, 3)), { startImmediately: true })
      yield* Effect.yieldNow
      expect((yield* view.set({ x: true })).url.search).toBe("?x=true")
      for (const url of ["?x", "?x=0", "?x=", "?x=off"]) yield* Navigation.navigate(url)
      yield* Navigation.navigate("?x=ON")
      expect(yield* Fiber.join(seen)).toEqual([{ x: true }, { x: false }, { x: true }])
      expect((yield* view.set({ x: false })).url.search).toBe("")
    })
  )
})

describe("a number", () => {
  const numbers = [Schema.Int, Schema.Finite, Schema.Number, Schema.NumberFromString, Schema.FiniteFromString]

  it("may have a sign, zeros, an exponent, or spaces around it", () => {
    const texts = ["1000", "+1000", "%2B1000", "01000", "1000.0", "1e3", "1E+3", "%201000%20"]
    for (const schema of numbers) expect(readEach(schema, texts)).toEqual(texts.map(() => 1000))
  })

  it("is never silently 0, NaN, infinite or another integer", () => {
    const texts = ["%20", "two", "1,000", "1+000", "12px", "1e999", "9007199254740993"]
    for (const schema of numbers) {
      expect(readEach(schema, texts)).toEqual(texts.map(() => BAD))
      for (const query of ["x=", "x"]) expect(read(schema, query, { defaults: { x: 5 } })).toBe(5)
    }
    expect(messageOf(Schema.Number, "x=9007199254740993")).toContain("more digits than a number can hold")
  })

  it.effect.prop("comes back as it was written", [Schema.Number], ([x]) =>
    at("/", function* () {
      const view = SearchParams.make({ x: Schema.Array(Schema.Number) })
      const values = { x: [x, 2 ** 60, 1e21, -0, NaN, -Infinity] }
      yield* view.set(values)
      expect(yield* view.get).toEqual(values)
    })
  )
})

describe("a date", () => {
  const day = new Date("2024-02-29T00:00:00.000Z")

  it("is checked wherever the schema has one", () => {
    const texts = ["2024-02-29", "2023-02-29", "7"]
    const utc = DateTime.makeUnsafe(day)
    for (const [schema, value] of [
      [Schema.DateFromString, day],
      [Schema.NullOr(Schema.Date), day],
      [Schema.Array(Schema.Date), [day]],
      [Schema.OptionFromOptionalKey(Schema.Date), Option.some(day)],
      [Schema.Union([Schema.Date, Schema.Literal("today")]), day],
      [Schema.DateTimeUtcFromString, utc],
      [Schema.DateTimeUtcFromDate, utc]
    ]) {
      expect(readEach(schema, texts)).toEqual([value, BAD, BAD])
    }
    expect(read(Schema.Union([Schema.Date, Schema.Literal("today")]), "x=today")).toBe("today")
    expect(read(Schema.Union([Schema.Date, Schema.Int]), "x=7")).toBe(7)
    expect(read(Schema.optional(Schema.Date), "x=")).toBe(undefined)
  })

  it("that is bad says what to write, and one out of range gets the schema's message", () => {
    for (const text of ["2023-02-29", "soon"]) expect(messageOf(Schema.Date, `x=${text}`)).toContain("is no ISO date")
    const later = Schema.Date.check(Schema.makeFilter((date) => date > day || "Expected a later day"))
    expect(messageOf(later, "x=2020-01-01T10:00Z")).toContain("Expected a later day")
  })

  it("with a zone needs its offset", () => {
    const [zoned, ...bad] = readEach(Schema.DateTimeZoned, [
      "2024-02-29T13:30+01:00[Europe/Paris]",
      "2024-02-29T13:30[Europe/Paris]",
      "2023-02-29T13:30+01:00[Europe/Paris]"
    ])
    expect([DateTime.formatIsoZoned(zoned), ...bad]).toEqual(["2024-02-29T13:30:00.000+01:00[Europe/Paris]", BAD, BAD])
  })

  it("in a format of the schema's own is left to it", () => {
    const flip = (text) => text.split("-").toReversed().join("-")
    const dayFirst = Schema.String.pipe(
      Schema.decodeTo(Schema.DateFromString, SchemaTransformation.transform({ decode: flip, encode: flip }))
    )
    expect(read(dayFirst, "x=29-02-2024")).toEqual(day)
    expect(read(Schema.DateFromMillis, "x=7")).toEqual(new Date(7))
  })

  it.effect.prop("comes back as it was written", [Schema.Date, Schema.DateTimeUtc], ([date, utc]) =>
    at("/", function* () {
      const view = SearchParams.make({ date: Schema.Date, utc: Schema.DateTimeUtc })
      yield* view.set({ date, utc })
      expect(JSON.stringify(yield* view.get)).toBe(JSON.stringify({ date, utc }))
    })
  )
})

describe("a list", () => {
  const list = Schema.Array(Schema.String)

  it.each([
    "x[]=a&x[]=b",
    "x%5B%5D=a&x%5b%5d=b",
    "x[0]=a&x[1]=b",
    "x[10]=b&x[9]=a",
    "x=a&x[]=b",
    "x[0]=a&x[]=b",
    "x=a&x[key]=c&xx[]=c&x[0][0]=c&x=b"
  ])("reads from %s", (query) => expect(read(list, query)).toEqual(["a", "b"]))

  it.effect("is replaced by a write, in whatever spelling it was", () =>
    at("/?a=%7e&x[]=1&x[key]=k&x%5B1%5D=2&x=3", function* () {
      const view = SearchParams.make({ x: list })
      expect(yield* view.href({ x: [] })).toBe("/?a=%7e&x[key]=k")
      expect((yield* view.set({ x: ["1", "2", "3"] })).url.search).toBe("?a=%7e&x=1&x=2&x=3&x[key]=k")
    })
  )

  it.effect("whose name has the brackets is read and written with them", () =>
    at("/?x[]=a", function* () {
      const view = SearchParams.make({ "x[]": list })
      expect(yield* view.get).toEqual({ "x[]": ["a"] })
      expect(yield* view.href({ "x[]": ["b"] })).toBe("/?x%5B%5D=b")
    })
  )
})

it("an escape that is not UTF-8 is a bad value, and U+FFFD itself is not", () => {
  expect(readEach(Schema.String, ["caf%c3%a9", "%EF%bf%BD", "100%", "%zz"])).toEqual(["café", "\uFFFD", "100%", "%zz"])
  expect(readEach(Schema.String, ["caf%E9", "%E0%A4", "%EF%BF%BD%FF"])).toEqual([BAD, BAD, BAD])
  expect(messageOf(Schema.String, "x=caf%E9")).toContain("not UTF-8")
  expect(read(Schema.String, "x=a&other=%E9")).toBe("a")
})

it.effect("a sticky list or flag is carried, replaced and dropped in any spelling", () =>
  at("/?tags[]=a&tags[]=b", function* () {
    yield* SearchParams.sticky("tags", "debug")
    const urls = ["/a", "/b?tags=c&debug", "/c?tags[0]=d", "/d?tags[]=", "/e?debug="]
    const entries = yield* Effect.forEach(urls, (url) => Navigation.navigate(url))
    expect(entries.map(({ url }) => url.search)).toEqual([
      "?tags[]=a&tags[]=b",
      "?tags=c&debug",
      "?tags[0]=d&debug",
      "?debug",
      ""
    ])
  })
)
