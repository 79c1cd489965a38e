import { Effect } from "effect"
import * as Adapter from "effect-navigation/VueRouter"
import { createApp, defineComponent, h, onMounted, onUnmounted, ref, shallowRef } from "vue"
import * as VueRouter from "vue-router"
import { barStyle, hasLoader, linkId, load, pages, pageStyle, type Probe, type Start } from "./site.ts"

const component = (probe: Probe, page: string) =>
  defineComponent(() => {
    const draft = ref(0)
    const answer = shallowRef<(leaves: boolean) => void>()
    onMounted(() => probe.seen.push(`mount ${page}`))
    onUnmounted(() => probe.seen.push(`unmount ${page}`))
    if (page === "/editor" && probe.blocks) {
      VueRouter.onBeforeRouteLeave(() =>
        new Promise<boolean>((resolve) => (answer.value = resolve)).finally(() => (answer.value = undefined))
      )
    }
    const button = (id: string, leaves: boolean) => h("button", { id, onClick: () => answer.value!(leaves) }, id)
    return () => {
      probe.seen.push(`draw ${page}`)
      return h("div", { style: pageStyle(page) }, [
        h("h1", page),
        h("button", { id: "draft", onClick: () => draft.value++ }, draft.value),
        answer.value && h("p", [button("stay", false), button("leave", true)]),
        h("p", { id: "part", style: { position: "absolute", top: "600px", margin: 0 } }, "Part")
      ])
    }
  })

const scrollBehavior: VueRouter.RouterScrollBehavior = (to, _, saved) =>
  saved ?? (to.hash ? { el: to.hash } : { top: 0 })

export const start = (probe: Probe): Start =>
  Effect.gen(function* () {
    const routes: Array<VueRouter.RouteRecordRaw> = [
      { path: "/moved", redirect: () => probe.redirects["/moved"]! },
      ...pages.map((page) => ({
        path: page,
        component: component(probe, page),
        // The router has no loaders. Its users fetch in a guard.
        ...(hasLoader(page) && { beforeEnter: () => load(probe, page) })
      }))
    ]
    const router = yield* Adapter.make((options) =>
      VueRouter.createRouter({ routes, ...(probe.scrolls && { scrollBehavior }), ...options })
    )
    const links = () => pages.map((to) => h(VueRouter.RouterLink, { to, id: linkId(to) }, () => to))
    const app = createApp(() => h("div", [h("nav", { style: barStyle }, links()), h(VueRouter.RouterView)]))
    app.use(router).mount("main")
    yield* Effect.addFinalizer(() => Effect.sync(() => app.unmount()))
    return {
      router,
      navigate: (path, options) => {
        const { path: pathname, query, hash } = router.resolve(path)
        return router.push({ path: pathname, query, hash, ...options })
      },
      go: (delta) => router.go(delta),
      path: () => router.currentRoute.value.fullPath,
      note: () => router.options.history.state["note"]
    }
  })
