import { Effect, Fiber, Stream } from "effect"
import * as Navigation from "effect-navigation"
import * as Server from "effect-navigation/Server"
import { JSDOM } from "jsdom"
import { at, same, scenario, stack, until } from "../0.1.0/support.ts"

const guard = ({ to, prefetch }: Navigation.BeforeNavigationEvent) => {
  if (to.url.pathname === "/closed") return Navigation.refuse(prefetch ? 0 : 402)
  return to.url.pathname === "/account" ? Navigation.redirect("/auth", { document: true }) : Effect.void
}

const describe = (outcome: Navigation.NavigationOutcome): string => {
  switch (outcome._tag) {
    case "Committed":
    case "Left":
      return `${outcome._tag} ${outcome.move.to.url.pathname} ${outcome.redirects.length}`
    case "Refused":
      return outcome.error.reason._tag
  }
}

scenario("refuse, document and outcomes", at("/"), function* () {
  yield* Navigation.beforeNavigation(guard)
  const heard = yield* Effect.forkChild(Stream.runCollect(Stream.take(Navigation.outcomes, 3)), {
    startImmediately: true
  })
  yield* Navigation.navigate("/a")
  const { reason } = yield* Effect.flip(Navigation.navigate("/closed"))
  same(reason._tag === "Cancelled" && reason.cause, 402)
  same((yield* Navigation.navigate("/account")).sameDocument, false)
  same((yield* Fiber.join(heard)).map(describe), ["Committed /a 0", "Cancelled", "Left /auth 1"])
})

scenario("background", at("/"), function* () {
  yield* Navigation.beforeNavigation(({ to }) => (to.url.pathname === "/slow" ? Effect.sleep(1) : Effect.void))
  const click = yield* Effect.forkChild(Navigation.navigate("/slow"), { startImmediately: true })
  yield* Effect.ignore(Navigation.navigate("?q=1", { history: "replace", background: true }))
  yield* Fiber.join(click)
  yield* Navigation.reload({ background: true })
  same(yield* stack, "/ [/slow]")
})

scenario("Server's onCancel as a function", at("/"), function* () {
  const response = yield* Server.handleWeb(new Request("http://localhost/closed"), Effect.succeed(new Response()), {
    setup: Navigation.beforeNavigation(guard),
    onCancel: ({ cause }) => Number(cause)
  })
  same(response.status, 402)
})

const page = new JSDOM("<p></p>", { url: "http://localhost/" }).window as unknown as Window

scenario("followShadowRoot, and a link's attributes", Navigation.fromWindow(page), function* () {
  const root = page.document.querySelector("p")!.attachShadow({ mode: "closed" })
  root.innerHTML = `<a href="/a" data-nav-replace data-nav-keep-scroll data-nav-keep-focus>A</a>`
  yield* Navigation.followShadowRoot(root)
  root.querySelector("a")!.click()
  yield* until(() => page.location.pathname === "/a")
  same(yield* stack, "[/a]")
})
