import { Effect, Result, Schema } from "effect"
import * as Navigation from "effect-navigation"
import * as EntryState from "effect-navigation/EntryState"
import * as Schemas from "effect-navigation/Schemas"
import * as SearchParams from "effect-navigation/SearchParams"
import { at, first, same, scenario, stack } from "./support.ts"

const fields = {
  q: Schema.String,
  page: Schema.Int,
  sale: Schema.Boolean,
  tags: Schema.Array(Schema.String)
} satisfies SearchParams.Fields

type Search = Schema.Struct.Type<typeof fields>

const defaults: Search = { q: "", page: 1, sale: false, tags: [] }
const lenient: SearchParams.LenientView<Search> = SearchParams.make(fields, { defaults, onInvalid: "default" })
const strict: SearchParams.View<Search> = SearchParams.make(fields, { defaults, onInvalid: "fail" })
const optional = SearchParams.make({ since: Schema.optional(Schema.Date) })

scenario("SearchParams", at("/shop?locale=fr&page=x"), function* () {
  const error = yield* Effect.flip(strict.get)
  same([error instanceof SearchParams.InvalidSearchParam, error.parameter], [true, "page"])
  same(Result.isFailure(yield* lenient.result), true)
  same(yield* first(Navigation.changes(lenient.get)), defaults)

  yield* SearchParams.sticky("locale", "theme")
  const patch: SearchParams.Patch<Search> = { page: undefined, q: "red shoes", sale: true, tags: ["a", "b"] }
  yield* strict.set(patch)
  same(yield* stack, "[/shop?locale=fr&q=red+shoes&sale=true&tags=a&tags=b]")
  const push: SearchParams.WriteOptions = {
    history: "push",
    scroll: "auto",
    focusReset: "manual",
    ignoreBlockers: true
  }
  yield* strict.update(({ page }) => ({ ...defaults, page: page + 1 }), push)
  same(yield* first(strict.changes), { ...defaults, page: 2 })
  same(yield* strict.href({ page: 1 }), "/shop?locale=fr")
  same(yield* strict.href({ page: 3 }, "/all"), "/all?page=3&locale=fr")

  // Writes in one tick end as if made one by one.
  const next = lenient.update(({ page }) => ({ page: page + 1 }))
  yield* Effect.all([next, next, optional.set({ since: new Date(0) })], { concurrency: "unbounded" })
  same([(yield* strict.get).page, (yield* optional.get).since], [4, new Date(0)])
  yield* Navigation.navigate("/cart")
  same(yield* Navigation.CurrentPath, "/cart?locale=fr")
})

const tab: EntryState.Slice<number> = EntryState.make("tab", Schema.Int, { default: 0 })
const cart: EntryState.Toggle = EntryState.toggle("cart")

scenario("EntryState", Navigation.initialMemory({ url: "/item", state: { own: true } }), function* () {
  const options: EntryState.WriteOptions = { ignoreBlockers: true }
  same(yield* tab.get, 0)
  yield* tab.set(1)
  const { state } = yield* tab.update((value) => value + 1)
  same(state, { own: true, "~effect-navigation/EntryState/1": { tab: 2 } })
  yield* tab.push(3, options)
  yield* cart.open(options)
  same([yield* first(tab.changes), yield* first(cart.changes)], [3, true])
  yield* cart.close()
  same(yield* stack, "/item [/item] /item")
  yield* Navigation.back()
  same([Result.getOrThrow(yield* tab.result), yield* cart.get], [2, false])
})

const stored: Schemas.Snapshot = {
  version: 1,
  base: "/app",
  currentIndex: 1,
  entries: [
    { key: "k0", id: "i0", url: "https://shop.example/app/" },
    {
      key: "k1",
      id: "i1",
      url: "https://shop.example/app/a?b#c",
      state: { seen: "1970-01-01T00:00:00.000Z" },
      slices: { tab: 2 }
    }
  ]
}

scenario("a snapshot that the release stored", at("/"), function* () {
  const options: Schemas.SnapshotOptions = { state: Schema.Struct({ seen: Schema.Date }) }
  const json: unknown = Schema.encodeSync(Schemas.Snapshot)(stored)
  const layer = Navigation.memory(yield* Schemas.restore(json, options))
  const [entries, slice, again] = yield* Effect.provide(Effect.all([stack, tab.get, Schemas.snapshot(options)]), layer)
  same([entries, slice, again.entries], ["/ [/a?b#c]", 2, stored.entries])
  same((yield* Effect.flip(Schemas.restore({ ...stored, currentIndex: 9 })))._tag, "SchemaError")
  same((yield* Schemas.snapshot()).entries.length, 1)
})
