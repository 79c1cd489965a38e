import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import * as Navigation from "effect-navigation"

const inMemory = Effect.provide(Navigation.initialMemory({ url: "/" }))

const ways = {
  navigate: (state) => Navigation.navigate("/a", { state }),
  updateCurrentEntry: (state) => Navigation.updateCurrentEntry({ state })
}

class Point {
  x = 1
}

const cycle = { first: 1 }
cycle.self = cycle

const cloneable = {
  "every kind of primitive": { text: "a", zero: -0, nan: NaN, big: 1n, yes: true, nothing: null, absent: undefined },
  "a symbol key and a hidden field": Object.defineProperty({ [Symbol("key")]: 1, shown: 2 }, "hidden", { value: 3 }),
  "a field named __proto__": JSON.parse(`{ "__proto__": null, "a": 1 }`),
  "a getter": Object.defineProperty({}, "read", { enumerable: true, get: () => 1 }),
  "a frozen object": Object.freeze({ a: 1 }),
  "an instance": new Point(),
  "no prototype": Object.assign(Object.create(null), { a: 1 }),
  "an array": [1, "a"],
  "an array with holes and a field": Object.assign([], { length: 4, 1: "b", extra: 1 }),
  "a tree": { list: [{ a: 1 }, [2]], when: new Date(0) },
  "a long list": Array.from({ length: 100 }, (_, id) => ({ id })),
  "a date": new Date(0),
  "a cycle": cycle
}

const uncloneable = {
  "a proxy of a flat object": new Proxy({ a: 1 }, {}),
  "a proxy of an array, deep inside": { a: [new Proxy([], {})] },
  "a function": { a: 1, run() {} },
  "a symbol": { a: Symbol("value") },
  "a getter that throws": Object.defineProperty({}, "read", { enumerable: true, get: () => JSON.parse("") })
}

describe.each(Object.entries(ways))("in memory, %s treats state as structuredClone does", (_, write) => {
  it.effect.each(Object.entries(cloneable))("and copies %s", ([, given]) =>
    Effect.gen(function* () {
      const { state } = yield* write(given)
      const expected = structuredClone(given)
      expect(state).not.toBe(given)
      expect(Object.getPrototypeOf(state)).toBe(Object.getPrototypeOf(expected))
      expect(Object.getOwnPropertyDescriptors(state)).toStrictEqual(Object.getOwnPropertyDescriptors(expected))
    }).pipe(inMemory)
  )

  it.effect("and shares no nested object", () =>
    Effect.gen(function* () {
      const given = { a: 1, filters: ["new"] }
      const { state } = yield* write(given)
      given.filters.push("old")
      expect(state).toEqual({ a: 1, filters: ["new"] })
    }).pipe(inMemory)
  )

  it.effect("and keeps an object that occurs twice as one", () =>
    Effect.gen(function* () {
      const item = { id: 1 }
      const { state } = yield* write({ items: [item], chosen: item })
      expect(state.chosen).toBe(state.items[0])
    }).pipe(inMemory)
  )

  it.effect.each(Object.entries(uncloneable))("and refuses %s", ([, given]) =>
    Effect.gen(function* () {
      expect((yield* Effect.flip(write(given))).reason._tag).toBe("InvalidState")
    }).pipe(inMemory)
  )
})
