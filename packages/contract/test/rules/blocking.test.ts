import { describe, expect } from "@effect/vitest"
import { current, suite } from "../../src/contract.ts"

const { everywhere, inBrowsers } = suite()

const blockAfter = function* ({ Navigation, logCommits, note, pathOf, vars, visit, Effect }, paths) {
  yield* visit(...paths)
  yield* logCommits
  vars.blocker = yield* Navigation.useBlockNavigation({ beforeUnload: false })
  const logPrompts = vars.blocker.whenBlocked(({ to }) => note(`prompt ${pathOf(to)}`))
  yield* Effect.forkScoped(logPrompts, { startImmediately: true })
}

const answer = function* ({ Navigation, Option, vars }, name) {
  yield* Option.getOrThrow(yield* vars.blocker)[name]
  yield* Navigation.idle
}

describe("a blocker", () => {
  everywhere("holds a move until its first answer, and is then ready again", async (app) => {
    await app.run(blockAfter, [])
    const states = await app.run(function* ({ Navigation, Option, begin, vars: { blocker } }) {
      const states = []
      for (const [first, second] of [
        ["cancel", "confirm"],
        ["confirm", "cancel"],
        ["redirect", "confirm"]
      ]) {
        yield* begin(first, Navigation.navigate(`/${first}`))
        states.push(yield* blocker.isBlocking)
        const blocking = Option.getOrThrow(yield* blocker)
        yield* first === "redirect" ? blocking.redirect("/elsewhere") : blocking[first]
        yield* blocking[second]
        yield* Navigation.idle
        states.push(yield* blocker.isBlocking)
      }
      return states
    })
    expect(states).toEqual([true, false, true, false, true, false])
    expect(await app.log()).toEqual([
      "prompt /cancel",
      "cancel: Cancelled",
      "prompt /confirm",
      "push /confirm (program)",
      "confirm: /confirm",
      "prompt /redirect",
      "push /elsewhere (program)",
      "redirect: /elsewhere"
    ])
  })

  everywhere("holds links and Back", async (app) => {
    await app.run(blockAfter, ["/a"])
    await app.click("/b")
    await app.run(answer, "cancel")
    await app.back()
    await app.run(answer, "cancel")
    expect(await app.stack()).toBe("/ [/a]")
    await app.back()
    await app.run(answer, "confirm")
    expect(await app.stack()).toBe("[/] /a")
    expect(await app.log()).toEqual(["prompt /b", "prompt /", "prompt /", "traverse / (browser)"])
  })

  everywhere("that answers at once lets Back through", async (app) => {
    await app.run(function* ({ Effect, Navigation, visit }) {
      yield* visit("/a", "/b")
      const blocker = yield* Navigation.useBlockNavigation({ beforeUnload: false })
      yield* Effect.forkScoped(blocker.whenBlocked((blocking) => blocking.confirm))
    })
    await app.back()
    await app.idle()
    expect(await app.stack()).toBe("/ [/a] /b")
  })

  for (const [name, stack] of [
    ["confirm", "/ /a [/b] /c"],
    ["cancel", "/ /a /b [/c]"]
  ]) {
    everywhere(`keeps one prompt through more Back presses, and honours ${name}`, async (app) => {
      await app.run(blockAfter, ["/a", "/b", "/c"])
      for (let press = 0; press < 4; press++) await app.back()
      expect(await app.log()).toEqual(["prompt /b"])
      await app.run(answer, name)
      expect(await app.stack()).toBe(stack)
    })
  }

  inBrowsers("keeps one prompt through Back presses that do not wait for the URL to be put back", async (app) => {
    await app.run(blockAfter, ["/a", "/b", "/c", "/d", "/e"])
    await app.page(async () => {
      for (let press = 0; press < 4; press++) {
        const before = window.contract.traversals
        history.back()
        while (window.contract.traversals === before) await new Promise((next) => setTimeout(next))
      }
    })
    await app.check()
    await app.run(answer, "confirm")
    expect(await app.log()).toEqual(["prompt /d", "traverse /d (browser)"])
    expect(await app.stack()).toBe("/ /a /b /c [/d] /e")
  })

  everywhere("is asked about a fragment edit, after which distances are still right", async (app) => {
    await app.run(blockAfter, ["/a", "/b"])
    await app.editFragment("x")
    await app.run(answer, "cancel")
    expect(await app.stack()).toBe("/ /a [/b] /b#x")
    await app.editFragment("y")
    await app.run(answer, "confirm")
    expect(await app.stack()).toBe("/ /a /b [/b#y]")
    await app.go(-2)
    await app.run(answer, "confirm")
    expect(await app.stack()).toBe("/ [/a] /b /b#y")
  })

  everywhere("takes its turn among others, once each, redirects included", async (app) => {
    await app.run(function* ({ Effect, Exit, Navigation, Scope, note, outcome }) {
      const dirty = { one: false, two: true }
      const scopes = {}
      for (const name of ["one", "two"]) {
        const use = Navigation.useBlockNavigation({
          shouldBlock: () => Effect.sync(() => dirty[name]),
          beforeUnload: false
        })
        const blocker = yield* Scope.provide(use, (scopes[name] = yield* Scope.make()))
        const confirm = blocker.whenBlocked((blocking) => Effect.andThen(note(name), blocking.confirm))
        yield* Effect.forkScoped(confirm, { startImmediately: true })
      }
      yield* Navigation.beforeNavigation(({ to }) =>
        to.url.pathname === "/old" ? Navigation.redirect("/new") : Effect.void
      )
      const go = (path) => Effect.flatMap(outcome(Navigation.navigate(path)), note)
      yield* go("/a")
      dirty.one = true
      yield* go("/old")
      yield* Scope.close(scopes.two, Exit.void)
      yield* go("/b")
    })
    expect(await app.log()).toEqual(["two", "/a", "one", "two", "/new", "one", "/b"])
  })

  everywhere("cancels the move that it holds when its scope closes", async (app) => {
    await app.run(function* ({ Navigation, Scope, vars, visit }) {
      yield* visit("/a")
      yield* Scope.provide(Navigation.useBlockNavigation(), (vars.scope = yield* Scope.make()))
    })
    await app.back()
    await app.run(function* ({ Exit, Navigation, Scope, vars }) {
      yield* Scope.close(vars.scope, Exit.void)
      yield* Navigation.idle
    })
    expect(await app.stack()).toBe("/ [/a]")
    await app.back()
    expect(await app.stack()).toBe("[/] /a")
  })

  everywhere("is skipped by ignoreBlockers, and guards are not", async (app) => {
    await app.run(blockAfter, ["/a"])
    await app.run(function* ({ Navigation, note }) {
      yield* Navigation.beforeNavigation(() => note("guard"))
      yield* Navigation.back({ ignoreBlockers: true })
    })
    expect(await app.log()).toEqual(["guard", "traverse / (program)"])
  })

  everywhere("by default lets through only a replace that keeps the pathname", async (app) => {
    const results = await app.run(function* ({ Effect, Navigation, outcome }) {
      const blocker = yield* Navigation.useBlockNavigation({ beforeUnload: false })
      yield* Effect.forkScoped(blocker.whenBlocked((blocking) => blocking.cancel))
      const { navigate, reload } = Navigation
      const replace = { history: "replace" }
      return yield* Effect.forEach(
        [navigate("?q=1", replace), navigate("?q=2"), navigate("/a", replace), reload()],
        outcome
      )
    })
    expect(results).toEqual(["/?q=1", "Cancelled", "Cancelled", "Cancelled"])
  })

  everywhere("closes its prompt, and interrupts its handler, when a later move takes over", async (app) => {
    await app.run(function* ({ Effect, Navigation, begin, note, pathOf }) {
      const blocker = yield* Navigation.useBlockNavigation({ beforeUnload: false })
      const dialog = ({ to }) =>
        Effect.onInterrupt(Effect.andThen(note(`open ${pathOf(to)}`), Effect.never), () => note("close"))
      yield* Effect.forkScoped(blocker.whenBlocked(dialog), { startImmediately: true })
      yield* begin("first", Navigation.navigate("/a"))
      yield* begin("second", Navigation.navigate("/b"))
    })
    expect(await app.log()).toEqual(["open /a", "close", "first: Superseded", "open /b"])
  })

  function* twoPrompts({ Effect, Navigation, begin, gate, note, pathOf }, finalizerMoves) {
    const blocker = yield* Navigation.useBlockNavigation({ beforeUnload: false })
    const inFinalizer = {
      nothing: Effect.void,
      navigates: Navigation.navigate("/c"),
      writes: Navigation.navigate("?closed", { history: "replace", background: true })
    }[finalizerMoves]
    const close = Effect.all([gate("closed"), Effect.ignore(inFinalizer), note("close")])
    const dialog = ({ to, cancel }) =>
      Effect.andThen(
        note(`open ${pathOf(to)}`),
        pathOf(to) === "/a" ? Effect.onInterrupt(Effect.never, () => close) : cancel
      )
    yield* Effect.forkScoped(blocker.whenBlocked(dialog), { startImmediately: true })
    yield* begin("first", Navigation.navigate("/a"))
    yield* begin("second", Navigation.navigate("/b"))
  }

  for (const [finalizer, dialogs] of Object.entries({
    nothing: ["close", "open /b"],
    navigates: ["open /c", "close"],
    writes: ["open /b", "close"]
  })) {
    const name =
      finalizer === "nothing"
        ? "opens the next dialog once the last has closed"
        : `does not wait for a dialog whose finalizer ${finalizer}`
    everywhere(name, async (app) => {
      await app.run(twoPrompts, finalizer)
      expect(await app.log()).toEqual(["open /a", "first: Superseded"])
      await app.run(function* ({ Navigation, open }) {
        yield* open("closed")
        yield* Navigation.idle
      })
      expect((await app.log()).filter((line) => !line.startsWith("second"))).toEqual(dialogs)
    })
  }

  everywhere("cancels the move when its handler fails", async (app) => {
    const seen = await app.run(function* ({ Effect, Fiber, Navigation, outcome }) {
      const blocker = yield* Navigation.useBlockNavigation({ beforeUnload: false })
      const fiber = yield* Effect.forkScoped(Effect.flip(blocker.whenBlocked(() => Effect.fail("no dialog"))))
      return [yield* outcome(Navigation.navigate("/a")), yield* Fiber.join(fiber)]
    })
    expect(seen).toEqual(["Cancelled", "no dialog"])
  })
})

describe("closing the page", () => {
  inBrowsers("is listened for only while a blocker exists", async (app) => {
    const counts = await app.run(function* ({ Effect, Navigation }) {
      let count = 0
      for (const [name, change] of [
        ["addEventListener", 1],
        ["removeEventListener", -1]
      ]) {
        const original = window[name].bind(window)
        window[name] = (type, ...rest) => ((count += type === "beforeunload" ? change : 0), original(type, ...rest))
      }
      const read = Effect.sync(() => count)
      const during = (...blockers) => Effect.scoped(Effect.andThen(Effect.all(blockers), read))
      const use = Navigation.useBlockNavigation
      return yield* Effect.all([during(use()), read, during(use(), use()), during(use({ beforeUnload: false })), read])
    })
    expect(counts).toEqual([1, 0, 1, 0, 0])
  })

  const answers = { true: 1, false: 0, late: 1 }
  for (const [answer, warnings] of Object.entries(answers)) {
    const blocker = function* ({ Effect, Navigation }, answer) {
      yield* Navigation.useBlockNavigation({
        shouldBlock: ({ type, trigger }) => {
          if (globalThis.sessionStorage && globalThis.document) sessionStorage.asked = `${type} ${trigger}`
          return answer === "late" ? Effect.as(Effect.sleep(1), false) : Effect.succeed(answer === "true")
        }
      })
    }

    inBrowsers(`asks shouldBlock, and warns ${warnings} times when it answers ${answer}`, async (app) => {
      await app.run(blocker, answer)
      await app.page(() =>
        addEventListener("beforeunload", (event) => (sessionStorage.warned = +event.defaultPrevented))
      )
      await app.reload()
      expect(await app.page(() => [sessionStorage.asked, +sessionStorage.warned])).toEqual(["reload unload", warnings])
      // WebKit's driver never sees the dialog.
      if (current.engine !== "webkit") expect(app.tab.unloadPrompts.count).toBe(warnings)
    })
  }

  inBrowsers("is not asked about again after a confirmed exit", async (app) => {
    await app.run(function* ({ Effect, Navigation }) {
      const blocker = yield* Navigation.useBlockNavigation()
      yield* Effect.forkScoped(blocker.whenBlocked((blocking) => Effect.andThen(Effect.sleep(5), blocking.confirm)))
    })
    await app.html(`<a id="out" href="${app.otherOrigin}/">out</a>`)
    await app.tab.click("#out")
    await app.arriveAt(`${app.otherOrigin}/`)
    expect(app.tab.unloadPrompts.count).toBe(0)
  })
})
