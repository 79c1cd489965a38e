import { readFileSync } from "node:fs"
import { describe, expect, it } from "@effect/vitest"
import { Data, Effect, Schema } from "effect"
import * as Navigation from "effect-navigation"
import * as EntryState from "effect-navigation/EntryState"
import * as Schemas from "effect-navigation/Schemas"

const load = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"))
const fixture = load("snapshot-v1")
const tab = EntryState.make("tab", Schema.Int, { default: 0 })

const classes = { ...Navigation }
const viaJson = (value) => JSON.parse(JSON.stringify(value))
const roundTrip = (schema, value) => Schema.decodeUnknownSync(schema)(viaJson(Schema.encodeSync(schema)(value)))
const inMemory = (options, effect) => Effect.runSync(Effect.provide(Effect.scoped(effect), Navigation.memory(options)))
const holding = (state) => ({ entries: ["/", { url: "/a", state }] })

describe("entries, events and errors", () => {
  it("events come back whole, but for the element and the form data", () => {
    const seen = []
    inMemory(
      { entries: ["/"] },
      Effect.all([
        Navigation.beforeNavigation((event) =>
          seen.push(event) === 1 ? Navigation.redirect("/b", { state: [null] }) : Effect.void
        ),
        Navigation.onNavigation((event) => Effect.sync(() => seen.push(event))),
        Navigation.navigate("/a", {
          info: { a: 1 },
          formData: new FormData(),
          sourceElement: { tagName: "A" } as Element
        }),
        Navigation.back()
      ])
    )
    expect(seen).toHaveLength(5)
    for (const event of seen) {
      const { formData: _data, sourceElement: _element, ...rest } = event
      expect(roundTrip("to" in event ? Schemas.BeforeNavigationEvent : Schemas.NavigationEvent, event)).toStrictEqual(
        rest
      )
    }
  })

  it("an entry whose state is not JSON does not encode", () => {
    const entry = inMemory(holding(new Map()), Navigation.CurrentEntry)
    expect(() => Schema.encodeSync(Schemas.Destination)(entry)).toThrow(/JSON[^]*state/)
  })

  it.each([
    "Cancelled",
    "Superseded",
    "RedirectLoop",
    "NoSuchEntry",
    "InvalidUrl",
    "ExternalUrl",
    "InvalidState",
    "RateLimited",
    "Refused"
  ])("%s comes back as the core's class", (tag) => {
    const error = new Navigation.NavigationError({ reason: new classes[tag]({ message: "Why." }) })
    expect(Schema.encodeSync(Schemas.NavigationError)(error)).toEqual({
      _tag: "NavigationError",
      reason: { _tag: tag, message: "Why." }
    })
    const back = roundTrip(Schemas.NavigationError, error)
    expect(back).toBeInstanceOf(Navigation.NavigationError)
    expect(back.reason).toBeInstanceOf(classes[tag])
    expect(back.message).toBe("Why.")
  })

  it("a refusal keeps its cause, and a guard's failures come back", () => {
    const refused = new Navigation.Refused({ message: "No.", cause: new DOMException("Denied", "SecurityError") })
    expect(roundTrip(Schemas.NavigationErrorReason, refused).cause).toMatchObject({
      name: "SecurityError",
      message: "Denied"
    })
    expect(roundTrip(Schemas.CancelNavigation, new Navigation.CancelNavigation())).toBeInstanceOf(
      Navigation.CancelNavigation
    )
    const options = { state: { a: 1 }, history: "push", document: true } as const
    const redirect = roundTrip(
      Schemas.RedirectError,
      new Navigation.RedirectError({ url: new URL("http://localhost/a"), options })
    )
    expect(redirect).toBeInstanceOf(Navigation.RedirectError)
    expect(redirect).toMatchObject({ url: "http://localhost/a", options })
  })
})

describe("what a guard gave to refuse", () => {
  const refusal = (cause) => Effect.runSync(Effect.flip(Navigation.refuse(cause)))
  const sent = (cause) => roundTrip(Schemas.NavigationError, refusal(cause)).reason.cause

  it.each(["why", "", 0, false, null, undefined, [1], { name: "Ann", message: "No.", code: 403 }].map((it) => [it]))(
    "comes back as it was: %j",
    (cause) => expect(sent(cause)).toStrictEqual(cause)
  )

  it("comes back as an Error, with its tag and the fields that are JSON", () => {
    class Forbidden extends Data.TaggedError("Forbidden") {}
    const back = sent(new Forbidden({ message: "No.", roles: ["admin"], retry: () => {} }))
    expect(back).toBeInstanceOf(Error)
    expect({ ...back, message: back.message }).toEqual({
      _tag: "Forbidden",
      name: "Forbidden",
      message: "No.",
      roles: ["admin"]
    })
    expect(String(sent(new TypeError("Bad")))).toBe("TypeError: Bad")
  })

  it("does not encode if it is neither JSON nor an error", () => {
    expect(() => sent(new Map())).toThrow(/JSON[^]*cause/)
  })
})

it.each(load("encoded-v1"))("a %s that the first release encoded decodes, and encodes the same", (name, json) => {
  const schema = { ...Schemas }[name]
  expect(viaJson(Schema.encodeSync(schema)(Schema.decodeUnknownSync(schema)(json)))).toStrictEqual(json)
})

describe("snapshots", () => {
  it("version 1 opens, and is written back the same", () => {
    const [entry, path, slice, again] = inMemory(
      Effect.runSync(Schemas.restore(fixture)),
      Effect.all([Navigation.CurrentEntry, Navigation.CurrentPath, tab.get, Schemas.snapshot()])
    )
    expect([entry, path, slice]).toMatchObject([{ key: "k1", id: "i1", state: { row: 4 } }, "/list?q=a+b#top", 2])
    expect(again).toStrictEqual(fixture)
  })

  const cycle: Record<string, unknown> = {}
  cycle["self"] = cycle
  it.each([new Map(), { at: new Date(0) }, 1n, NaN, [undefined], cycle].map((state) => ({ state })))(
    "the state $state fails, naming its entry",
    ({ state }) => {
      expect(inMemory(holding(state), Effect.flip(Schemas.snapshot())).message).toContain('["entries"][1]["state"]')
    }
  )

  it("restoring fails rather than drop a key that the schema does not list", () => {
    const entries = [{ key: "k", id: "i", url: "http://localhost/", state: { seen: 1, draft: "text" } }]
    const restored = Schemas.restore(
      { version: 1, base: "/", currentIndex: 0, entries },
      { state: Schema.Struct({ seen: Schema.Int }) }
    )
    expect(Effect.runSync(Effect.flip(restored)).message).toContain("draft")
  })

  it("a schema carries other state, beside slices, and may not drop a key", () => {
    const options = { state: Schema.Struct({ seen: Schema.ReadonlyMap(Schema.String, Schema.Date) }) }
    const state = { seen: new Map([["a", new Date(1)]]) }
    const [json, entries] = inMemory(
      holding(state),
      Effect.all([tab.set(1), Navigation.navigate("/b"), tab.set(2)]).pipe(
        Effect.andThen(Effect.all([Schemas.snapshot(options), Navigation.Entries]))
      )
    )
    expect(inMemory(Effect.runSync(Schemas.restore(viaJson(json), options)), Navigation.Entries)).toEqual(entries)
    expect(inMemory(holding({ ...state, more: 1 }), Effect.flip(Schemas.snapshot(options))).message).toContain("more")
  })

  const withEntry = (change) => ({ ...fixture, entries: fixture.entries.with(1, { ...fixture.entries[1], ...change }) })
  it.each([
    ["object", null],
    ["version", { ...fixture, version: 2 }],
    ["currentIndex", { ...fixture, currentIndex: 3 }],
    ["currentIndex", { ...fixture, entries: [] }],
    ["base", { ...fixture, base: "//other.example/app" }],
    ["url", withEntry({ url: "https://other.example/app/" })],
    ["url", withEntry({ url: "https://shop.example/application" })],
    ["url", withEntry({ url: "javascript:void 0" })],
    ["url", { ...fixture, base: "/", currentIndex: 0, entries: [{ key: "k", id: "i", url: "nonsense" }] }],
    ["key", withEntry({ key: "k0" })],
    ["state", withEntry({ state: "text" })]
  ])("a damaged snapshot is a typed error that names %s", (name, json) => {
    expect(Effect.runSync(Effect.flip(Schemas.restore(json))).message).toContain(name)
  })
})
