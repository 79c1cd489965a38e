import { describe, expect, it } from "@effect/vitest"
import { Cause, Effect, Exit, Layer } from "effect"
import * as Navigation from "effect-navigation"
import * as Hash from "effect-navigation/Hash"
import * as TestNavigation from "effect-navigation/TestNavigation"
import { JSDOM } from "jsdom"

const expectBlame = Effect.fnUntraced(function* (layer, option) {
  const exit = yield* Effect.exit(Effect.scoped(Layer.build(layer)))
  expect(Exit.isFailure(exit) && Cause.hasDies(exit.cause), "building the layer dies").toBe(true)
  const { message } = Cause.squash(exit.cause)
  expect(message).toContain(`the option "${option}"`)
  expect(message).not.toContain("secret")
})

const title = (option, fault) => `${option}: ${fault}`

const entries = ["/", "/a"]

describe.each([
  ["memory", Navigation.memory],
  ["TestNavigation.layer", TestNavigation.layer]
])("%s names the option at fault", (_, layer) => {
  for (const [option, fault, options] of [
    ["entries", "missing", {}],
    ["entries", "empty", { entries: [] }],
    ["entries", "not a list", { entries: "/inbox" }],
    ["entries", "unparsable", { entries: ["/", "http://[?secret"] }],
    ["entries", "null", { entries: [null] }],
    ["entries", "a script URL", { entries: ["javascript:secret"] }],
    ["entries", "on two origins", { entries: ["https://a.test/", "https://b.test/?secret"] }],
    ["entries", "uncloneable", { entries: [{ url: "/", state: () => "secret" }] }],
    ["entries", "with a repeated key", { entries: entries.map((url) => ({ url, key: "k" })) }],
    ...[-1, 2, 0.5, NaN].map((currentIndex) => ["currentIndex", currentIndex, { entries, currentIndex }]),
    ...[0, 1, 2.5, NaN].map((maxEntries) => ["maxEntries", maxEntries, { entries, maxEntries }]),
    ["origin", "with no scheme", { entries, origin: "example.test" }],
    ["base", "on another origin", { entries, origin: "https://a.test", base: "https://u:secret@b.test/" }],
    ["tracing", "true", { entries, tracing: true }]
  ]) {
    it.effect(title(option, fault), () => expectBlame(layer(options), option))
  }
})

describe("initialMemory names the option at fault", () => {
  for (const [option, fault, options] of [
    ["url", "missing", {}],
    ["url", "unparsable", { url: "http://[?secret" }],
    ["url", "on another origin", { url: "https://b.test/?secret", origin: "https://a.test" }],
    ["state", "uncloneable", { url: "/", state: Symbol("secret") }]
  ]) {
    it.effect(title(option, fault), () => expectBlame(Navigation.initialMemory(options), option))
  }
})

describe("fromWindow names the option at fault, and leaves the window alone", () => {
  const openWindow = () => new JSDOM("", { url: "http://localhost/?secret" }).window

  for (const [option, value] of [
    ["backend", "native"],
    ["backend", "memory"],
    ["base", "https://other.test/"],
    ["scroll", "smooth"],
    ["focusReset", false],
    ["links", "all"],
    ["tracing", true]
  ]) {
    it.effect(title(option, value), () =>
      Effect.gen(function* () {
        const window = openWindow()
        yield* expectBlame(Navigation.fromWindow(window, { [option]: value }), option)
        expect(Object.getOwnPropertyNames(window.history)).toEqual([])
      })
    )
  }

  it.effect("window: missing", () => expectBlame(Navigation.fromWindow(undefined), "window"))

  it.effect("window: taken by a Hash layer", () => {
    const window = openWindow()
    return Effect.provide(expectBlame(Navigation.fromWindow(window), "window"), Hash.layer(window))
  })
})
