import { inspect } from "node:util"
import { describe, expect, it } from "@effect/vitest"
import { Cause, Effect, Exit, Fiber, Layer, Scope } from "effect"
import * as Navigation from "effect-navigation"
import { JSDOM } from "jsdom"

const memory = Navigation.initialMemory({ url: "/?secret#secret", state: "secret" })
const state = { token: "secret" }
const visit = (url = "/a?secret#secret", options = {}) => Navigation.navigate(url, { state, info: state, ...options })
const guarded = (guard) => Effect.andThen(Navigation.beforeNavigation(guard), visit())

const overtaken = Effect.gen(function* () {
  const slow = guarded(({ to }) => (to.url.pathname === "/a" ? Effect.never : Effect.void))
  const first = yield* Effect.forkChild(slow, { startImmediately: true })
  yield* Navigation.navigate("/b")
  return yield* Fiber.join(first)
})

/** A window whose `pushState` throws as a browser's does. */
const throwing = (name, message) =>
  Effect.suspend(() => {
    const { window } = new JSDOM("", { url: "http://localhost/" })
    window.History.prototype.pushState = () => {
      throw new DOMException(message, name)
    }
    return Effect.provide(visit(), Navigation.fromWindow(window))
  })

describe("an error names its cause and the way out, and holds no credentials, query or state", () => {
  for (const [tag, cause, wayOut, operation] of [
    ["Cancelled", /guard or blocker/, /Catch Cancelled/, guarded(() => Navigation.cancelNavigation)],
    ["Superseded", /later navigation/, /Catch Superseded/, overtaken],
    [
      "RedirectLoop",
      /20 times.*\/b/,
      /Let the target pass/,
      guarded(() => Navigation.redirect("/b?secret", { state }))
    ],
    ["NoSuchEntry", /no such entry/, /fallback/, Navigation.traverseTo("secret")],
    ["InvalidUrl", /cannot be parsed/, /Pass a path/, visit("http://user:secret@[/?secret")],
    ["InvalidUrl", /script scheme/, /Pass a path/, visit("JavaScript:secret")],
    ["InvalidUrl", /1,000,000/, /Pass a path/, visit(`/${"secret".repeat(200_000)}`)],
    ["InvalidUrl", /neither a string/, /Pass a path/, visit(state)],
    ["ExternalUrl", /other\.test\/a is/, /external: true/, visit("https://user:secret@other.test/a?secret#secret")],
    ["ExternalUrl", /mailto: is/, /external: true/, visit("mailto:secret@example.test")],
    ["InvalidState", /cannot be cloned/, /Leave out functions/, visit("/a", { state: () => "secret" })],
    ["RateLimited", /limit/, /Wait/, throwing("SecurityError", "Attempt to use pushState more than 100 times")],
    ["Refused", /browser refused/, /error is the cause/, throwing("InvalidStateError", "Not now")]
  ]) {
    it.effect(`${tag}: ${cause.source}`, () =>
      Effect.gen(function* () {
        const error = yield* Effect.flip(operation)
        expect(error).toBeInstanceOf(Navigation.NavigationError)
        expect(error.reason).toBeInstanceOf(Navigation[tag])
        expect(error.message).toMatch(cause)
        expect(error.message).toMatch(wayOut)
        const forms = [inspect(error, { depth: null }), JSON.stringify(error), Cause.pretty(Cause.fail(error))]
        expect(forms.join()).not.toContain("secret")
        expect(yield* Effect.catchReason(Effect.fail(error), "NavigationError", tag, Effect.succeed)).toBe(error.reason)
      }).pipe(Effect.provide(memory))
    )
  }
})

describe("once the layer has closed", () => {
  const open = Effect.gen(function* () {
    const scope = yield* Scope.make()
    const context = yield* Layer.buildWithScope(
      Navigation.memory({ entries: ["/", "/a", "/b"], currentIndex: 1 }),
      scope
    )
    return { use: Effect.provide(context), close: Scope.close(scope, Exit.void) }
  })

  it.effect("every operation fails and says why, while the values keep their last reading", () =>
    Effect.gen(function* () {
      const { use, close } = yield* open
      const entries = yield* use(Navigation.Entries)
      yield* close
      for (const operation of [
        Navigation.navigate("/c"),
        Navigation.back(),
        Navigation.forward(),
        Navigation.go(0),
        Navigation.traverseTo(entries[0].key),
        Navigation.reload(),
        Navigation.updateCurrentEntry({ state: 1 }),
        Navigation.start
      ]) {
        const { reason } = yield* Effect.flip(use(operation))
        expect([reason._tag, reason.message]).toEqual(["Cancelled", expect.stringMatching(/layer is closed.*scope/)])
      }
      yield* use(Navigation.idle)
      expect(yield* use(Effect.all([Navigation.CurrentPath, Navigation.Entries]))).toEqual(["/a", entries])
    })
  )

  it.effect("a pending navigation fails, and its guard is interrupted", () =>
    Effect.gen(function* () {
      const { use, close } = yield* open
      let isInterrupted = false
      const guard = Effect.onInterrupt(Effect.never, () => Effect.sync(() => (isInterrupted = true)))
      const pending = yield* Effect.forkChild(use(guarded(() => guard)), { startImmediately: true })
      yield* close
      expect((yield* Effect.flip(Fiber.join(pending))).message).toMatch(/layer is closed/)
      expect(isInterrupted).toBe(true)
    })
  )

  it.effect("a new blocker holds nothing, and its whenBlocked returns", () =>
    Effect.gen(function* () {
      const { use, close } = yield* open
      yield* close
      const blocker = yield* use(Navigation.useBlockNavigation())
      yield* blocker.whenBlocked(({ confirm }) => confirm)
      expect(yield* blocker.isBlocking).toBe(false)
    })
  )
})
