import { describe, expect } from "@effect/vitest"
import { suite } from "../../src/contract.ts"

const { everywhere, inBrowsers } = suite({ Stack: "effect-navigation/Stack" })

const listen = function* ({ Navigation, logCommits, note, pathOf }) {
  yield* Navigation.beforeNavigation(({ type, to }) => note(`guard: ${type} ${pathOf(to)}`))
  yield* logCommits
}
const identities = function* ({ Navigation }) {
  return (yield* Navigation.Entries).map(({ key, id, state }) => ({ key, id, state }))
}

describe("Stack", () => {
  everywhere("backTo and home are one traversal each, and backTo falls back or fails", async (app) => {
    await app.run(function* ({ visit, logCommits }) {
      yield* visit("/a", "/list?page=2", "/c", "/d", "/e")
      yield* logCommits
    })
    const results = await app.run(function* ({ Stack, outcome }) {
      return [
        yield* Stack.depth,
        yield* outcome(Stack.backTo("/list")),
        yield* outcome(Stack.backTo("/d")),
        yield* outcome(Stack.backTo("/d", { fallback: "/f" })),
        yield* outcome(Stack.backTo((entry) => entry.url.pathname === "/a")),
        yield* outcome(Stack.home()),
        yield* outcome(Stack.home()),
        yield* Stack.depth
      ]
    })
    expect(results).toEqual([5, "/list?page=2", "NoSuchEntry", "/f", "/a", "/", "/", 0])
    expect(await app.log()).toEqual(
      ["traverse /list?page=2", "replace /f", "traverse /a", "traverse /"].map((move) => `${move} (program)`)
    )
    expect(await app.stack()).toBe("[/] /a /f /c /d /e")
  })

  everywhere("cut drops the forward entries in one move, and refuses on the first entry", async (app) => {
    const cut = function* ({ Stack, outcome }) {
      return yield* outcome(Stack.cut())
    }
    await app.run(function* ({ Navigation, visit }) {
      yield* Navigation.navigate("/a", { state: { kept: true } })
      yield* visit("/step1", "/step2")
      yield* Navigation.go(-2)
    })
    const before = await app.run(identities)
    await app.run(listen)
    expect([await app.run(cut), await app.run(cut)]).toEqual(["/a", "/a"])
    expect(await app.log()).toEqual(["guard: reload /a", "reload /a (program)"])
    expect(await app.stack()).toBe("/ [/a]")
    await app.reload()
    expect(await app.run(identities)).toEqual(before.slice(0, 2))
    await app.back()
    expect([await app.run(cut), await app.stack()]).toEqual(["Refused", "[/] /a"])

    // The entry that it passes through was made before the reload.
    await app.forward()
    await app.click("/b")
    await app.back()
    await app.reload()
    expect([await app.run(cut), await app.stack()]).toEqual(["/a", "/ [/a]"])
  })

  everywhere("ensureParent gives a deep link one entry to go back to", { url: "/mail/7?x#h" }, async (app) => {
    await app.run(function* ({ Navigation }) {
      yield* Navigation.updateCurrentEntry({ state: "child" })
    })
    const [child] = await app.run(identities)
    await app.boot(listen)
    await app.boot(function* ({ Stack }) {
      yield* Stack.ensureParent("/mail", { state: "parent" })
    })
    expect(await app.log()).toEqual(["guard: reload /mail/7?x#h", "reload /mail/7?x#h (program)"])
    const after = await app.run(identities)
    expect(after).toMatchObject([{ state: "parent" }, child])
    await app.reload()
    expect([await app.stack(), await app.run(identities)]).toEqual(["/mail [/mail/7?x#h]", after])
    await app.back()
    expect(await app.log()).toEqual(["guard: traverse /mail", "traverse /mail (browser)"])
    await app.forward()
    expect([await app.stack(), await app.run(identities)]).toEqual(["/mail [/mail/7?x#h]", after])
  })

  everywhere("whenDisposed waits for an entry or its slot to go, and not for a cut to pass by", async (app) => {
    await app.run(function* ({ Effect, Navigation, Stack, note }) {
      const watch = (name, entry) =>
        Effect.forkScoped(Effect.andThen(Stack.whenDisposed(entry), note(name)), { startImmediately: true })
      const first = yield* Navigation.CurrentEntry
      yield* watch("first", first)
      yield* watch("first's slot", first.key)
      yield* Stack.ensureParent("/parent")
      yield* watch("a", yield* Navigation.navigate("/a"))
      yield* Navigation.back()
      yield* note("cut")
      yield* Stack.cut()
      yield* note("replace")
      yield* Navigation.navigate("/b", { history: "replace" })
      yield* Navigation.back()
      yield* note("push")
      yield* Navigation.navigate("/c")
    })
    expect(await app.log()).toEqual(["cut", "a", "replace", "first", "push", "first's slot"])
  })

  inBrowsers("cut and ensureParent leave scroll and focus alone", { url: "/deep" }, async (app) => {
    const view = () => app.page(() => [Math.round(scrollY), document.activeElement.id])
    const settleIn = (top) =>
      app.page((_, top) => {
        // Firefox and WebKit would scroll to the field a moment later.
        document.querySelector("input").focus({ preventScroll: true })
        scrollTo(0, top)
      }, top)
    await app.html(`<input id="field"><div style="height: 5000px"></div>`)
    await settleIn(300)
    await app.run(function* ({ Stack }) {
      yield* Stack.ensureParent("/")
    })
    expect(await view()).toEqual([300, "field"])
    await app.click("/next")
    await app.back()
    await settleIn(700)
    await app.run(function* ({ Stack }) {
      yield* Stack.cut()
    })
    expect([await view(), await app.stack()]).toEqual([[700, "field"], "/ [/deep]"])
  })
})
