import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import * as Navigation from "effect-navigation"
import * as Schemas from "effect-navigation/Schemas"
import { suite } from "../../src/contract.ts"

const { everywhere } = suite({ Schemas: "effect-navigation/Schemas", Schema: "effect/Schema" })

describe("Schemas", () => {
  everywhere("a snapshot of any backend restores in memory", { base: "/app", url: "/app/" }, async (app) => {
    const [json, entries] = await app.run(function* ({ Navigation, Schemas, visit }) {
      yield* Navigation.navigate("/a?q=%7e#h", { state: { rows: [1, null] } })
      yield* visit("/b")
      yield* Navigation.back()
      return [yield* Schemas.snapshot(), yield* Navigation.Entries]
    })
    const restored = Effect.runSync(
      Effect.provide(
        Effect.all([Navigation.Entries, Navigation.CurrentPath]),
        Navigation.memory(Effect.runSync(Schemas.restore(json)))
      )
    )
    expect(JSON.parse(JSON.stringify(restored))).toEqual([entries, "/a?q=%7e#h"])
  })

  everywhere("the events of a link, a form and Back, and an error, all encode", async (app) => {
    await app.run(function* ({ Effect, Navigation, Schema, Schemas, note }) {
      const encode = (schema) => (value) => Effect.flatMap(Effect.orDie(Schema.encodeEffect(schema)(value)), note)
      yield* Effect.catch(Navigation.back(), encode(Schemas.NavigationError))
      yield* Navigation.beforeNavigation(encode(Schemas.BeforeNavigationEvent))
      yield* Navigation.onNavigation(encode(Schemas.NavigationEvent))
    })
    await app.click("/a")
    await app.submit("/b", { q: "x" })
    await app.back()
    const [error, ...events] = await app.log()
    expect(error).toMatchObject({ reason: { _tag: "NoSuchEntry" } })
    expect(events.map(({ trigger }) => trigger)).toEqual(["link", "link", "form", "form", "browser", "browser"])
    expect(events[3].destination.url).toBe(`${app.origin}/b?q=x`)
    expect(events.filter((event) => "sourceElement" in event || "formData" in event)).toEqual([])
  })
})
