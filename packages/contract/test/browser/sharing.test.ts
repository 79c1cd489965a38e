import { describe, expect } from "@effect/vitest"
import { suite } from "../../src/contract.ts"

const { inBrowsers } = suite()

describe("two layers on one window", () => {
  const secondLayer = function* ({ Context, Layer, Navigation, Scope, note, vars }, options) {
    const context = yield* Layer.buildWithScope(
      Navigation.fromWindow(window, options),
      (vars.scope = yield* Scope.make())
    )
    vars.second = Context.get(context, Navigation.Navigation)
    yield* vars.second.onNavigation(({ destination }) => note(`second ${destination.url.pathname}`))
  }

  inBrowsers("both see every move, either one's guard holds, and one outlives the other", async (app) => {
    await app.run(secondLayer, {})
    await app.click("/a")
    await app.run(function* ({ Effect, Navigation, logCommits, vars }) {
      yield* logCommits
      yield* vars.second.navigate("/b")
      const refuseBack = ({ type }) => (type === "traverse" && !vars.allow ? Navigation.cancelNavigation : Effect.void)
      yield* Navigation.beforeNavigation(refuseBack)
      yield* vars.second.beforeNavigation(refuseBack)
    })
    await app.back()
    const agree = await app.run(function* ({ Exit, Navigation, Scope, outcome, vars }) {
      const agree = (yield* vars.second.entries) === (yield* Navigation.Entries)
      yield* Scope.close(vars.scope, Exit.void)
      vars.allow = true
      return [agree, yield* outcome(vars.second.navigate("/closed"))]
    })
    expect(agree).toEqual([true, "Cancelled"])
    expect(await app.stack()).toBe("/ /a [/b]")
    await app.back()
    expect(await app.log()).toEqual(["second /a", "second /b", "push /b (program)", "traverse /a (browser)"])
  })

  inBrowsers(
    "each keep their own base, and take the links into their own app",
    { base: "/one", url: "/one/" },
    async (app) => {
      await app.run(secondLayer, { base: "/two" })
      await app.click(`${app.origin}/two/a`)
      const paths = await app.run(function* ({ Navigation, vars }) {
        const before = [yield* Navigation.CurrentPath, yield* vars.second.currentPath]
        yield* Navigation.navigate("/b")
        return [...before, yield* Navigation.CurrentPath]
      })
      expect(paths).toEqual([`${app.origin}/two/a`, "/a", "/b"])
      expect(await app.stack()).toBe("/one/ /two/a [/one/b]")
    }
  )
})

inBrowsers(
  "a layer that is closed and built again at once keeps the entries, even in the middle of a Back",
  async (app) => {
    await app.run(function* ({ Navigation, visit }) {
      yield* visit("/a", "/b", "/c")
      yield* Navigation.updateCurrentEntry({ state: new Date(1) })
    })
    const { keys } = await app.check()
    await app.page(async () => {
      for (let round = 0; round < 3; round++) {
        await window.contract.runner.close()
        await window.contract.open({})
      }
    })
    expect((await app.check()).keys).toEqual(keys)
    const seen = await app.run(function* ({ Context, Effect, Exit, Layer, Navigation, Scope }) {
      const scope = yield* Scope.make()
      const other = Context.get(
        yield* Layer.buildWithScope(Navigation.fromWindow(window), scope),
        Navigation.Navigation
      )
      yield* Effect.forkDetach(other.back(), { startImmediately: true })
      yield* Scope.close(scope, Exit.void)
      return (yield* Navigation.Entries)[3].state.getTime()
    })
    expect(seen).toBe(1)
    await app.page(async ({ Navigation }) => {
      await window.contract.runner.run(function* ({ Effect }) {
        yield* Effect.forkDetach(Navigation.back(), { startImmediately: true })
      })
      await window.contract.runner.close()
      await window.contract.open({})
    })
    expect(await app.stack()).toBe("/ [/a] /b /c")
    await app.forward()
    expect((await app.check()).keys).toEqual(keys)
  }
)

inBrowsers("a push through a method that was saved before the layer is found by the next operation", async (app) => {
  await app.click("/a")
  await app.page(() => History.prototype.pushState.call(history, { theirs: 1 }, "", "/unseen"))
  await app.run(function* ({ Navigation }) {
    yield* Navigation.navigate("/b")
  })
  expect(await app.stack()).toBe("/ /a /unseen [/b]")
  await app.back()
  expect(await app.page(() => history.state)).toEqual({ theirs: 1 })
})

inBrowsers("entries from before the layer are guarded too, whatever their URL", { layer: false }, async (app) => {
  await app.page(() => ["/", "/#a"].forEach((url) => history.pushState(null, "", url)))
  app.knowsPartOfStack = true
  await app.openLayer()
  await app.run(function* ({ logCommits }) {
    yield* logCommits
  })
  await app.back()
  await app.back()
  expect(await app.log()).toEqual(Array(2).fill("traverse / (browser)"))
  await app.run(function* ({ Navigation }) {
    yield* Navigation.go(2)
  })
  expect(await app.stack()).toBe("/ / [/#a]")
})

describe("beside us", () => {
  suite({ VueRouter: "vue-router" }).inBrowsers(
    "vue-router navigates, meets our guards, and follows Back",
    async (app) => {
      await app.page(async ({ VueRouter, vars }) => {
        const routes = [{ path: "/:path(.*)*", component: {} }]
        vars.router = VueRouter.createRouter({ history: VueRouter.createWebHistory(), routes })
        await vars.router.replace("/")
      })
      await app.run(function* ({ Effect, Navigation, logCommits, vars }) {
        yield* logCommits
        yield* Navigation.beforeNavigation(() => (vars.refuse ? Navigation.cancelNavigation : Effect.void))
      })
      const expectRoute = async (path, stack) => {
        await expect.poll(() => app.page(({ vars }) => vars.router.currentRoute.value.fullPath)).toBe(path)
        expect(await app.stack()).toBe(stack)
      }
      for (const path of ["/a", "/b"]) await app.page(({ vars }, path) => vars.router.push(path).then(() => {}), path)
      await expectRoute("/b", "/ /a [/b]")
      await app.back()
      await expectRoute("/a", "/ [/a] /b")
      await app.page(({ vars }) => void (vars.refuse = true))
      await app.back()
      await expectRoute("/a", "/ [/a] /b")
      await app.page(({ vars }) => vars.router.push("/c").then(() => {}))
      await expectRoute("/a", "/ [/a] /c")
      expect(await app.log()).toEqual(["push /a (script)", "push /b (script)", "traverse /a (browser)"])
    }
  )

  suite({ Atom: "effect/reactivity/Atom", AtomRegistry: "effect/reactivity/AtomRegistry" }).inBrowsers(
    "Atom.searchParam writes are navigations, and it follows Back",
    async (app) => {
      await app.run(function* ({ Atom, AtomRegistry, Navigation, logCommits, vars }) {
        yield* Navigation.navigate("/list?q=old", { state: "mine" })
        yield* logCommits
        vars.registry = AtomRegistry.make()
        vars.registry.mount((vars.query = Atom.searchParam("q")))
        vars.registry.set(vars.query, "new")
      })
      await expect.poll(() => app.stack()).toBe("/ /list?q=old [/list?q=new]")
      await app.back()
      await expect.poll(() => app.page(({ vars }) => vars.registry.get(vars.query))).toBe("old")
      const state = await app.run(function* ({ Navigation }) {
        return (yield* Navigation.CurrentEntry).state
      })
      expect(state).toBe("mine")
      expect(await app.log()).toEqual(["push /list?q=new (script)", "traverse /list?q=old (browser)"])
    }
  )
})
