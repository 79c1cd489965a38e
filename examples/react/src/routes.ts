import * as Routes from "effect-navigation/Routes"
import * as Schema from "effect/Schema"
import * as Route from "effect/ui/Route"

/** Parses and prints the app's URLs. `effect/ui/Route` is experimental, and any other parser would do. */
export const AppRoute = Route.union({
  Home: Route.make("/"),
  Book: Route.make("/books/:id", { params: { id: Schema.Int } }),
  Note: Route.make("/note"),
  Login: Route.make("/login"),
  Account: Route.make("/account"),
  Admin: Route.make("/admin")
})

export type AppRoute = typeof AppRoute.Type

export const routes = Routes.make(AppRoute.parse)
