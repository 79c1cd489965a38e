import { Effect, Schema } from "effect"
import * as Atoms from "effect-navigation/Atoms"
import * as EntryState from "effect-navigation/EntryState"
import * as SearchParams from "effect-navigation/SearchParams"
import { Atom, AtomRegistry } from "effect/reactivity"
import { at, same, scenario, until } from "../0.1.0/support.ts"
import { bookView, routes } from "./routes.ts"

scenario("atoms of routes, the query and entry state", at("/"), function* () {
  const atoms = Atoms.make(Atom.runtime(at("/books/1")))
  const registry = AtomRegistry.make()
  yield* Effect.addFinalizer(() => Effect.sync(() => registry.dispose()))
  const write = <A, W, E>(atom: Atoms.Bound<A, W, E>, value: W) => {
    registry.mount(atom)
    registry.mount(atom.result)
    registry.set(atom, value)
    return AtomRegistry.getResult(registry, atom.result, { suspendOnWaiting: true })
  }

  const book = atoms.fromView(bookView([]))
  registry.mount(atoms.start([book]))
  same((yield* AtomRegistry.getResult(registry, atoms.allowedEntry)).url.pathname, "/books/1")
  yield* write(
    atoms.fromRoutes(routes, ({ id }) => `/books/${id}`),
    { id: 2 }
  )
  same(registry.get(book), { _tag: "Ready", key: 2, data: "Book 2" })
  same<Atoms.Link>(registry.get(atoms.link("/books")), { href: "/books", "aria-current": "true" })

  const query = SearchParams.make({ q: Schema.String }, { defaults: { q: "" }, onInvalid: "default" })
  same((yield* write(atoms.fromSearchParams(query), { q: "a" })).url.search, "?q=a")
  const tab = atoms.fromSlice(EntryState.make("tab", Schema.Int, { default: 0 }), { history: "push" })
  const cart = atoms.fromToggle(EntryState.toggle("cart"))
  yield* write(tab, 3)
  yield* write(cart, true)
  same([registry.get(tab), registry.get(cart), registry.get(atoms.entries).length], [3, true, 4])

  const options: Atoms.DrawingOptions = { deadline: "1 minute" }
  const drawing = atoms.drawing(options)
  registry.mount(drawing)
  const before = registry.get(drawing)
  registry.set(atoms.navigate, "/books/3")
  yield* until(() => registry.get(drawing) !== before)
  same(registry.get(atoms.transition)._tag, "Some")
  registry.set(drawing, registry.get(drawing))
  yield* until(() => registry.get(atoms.transition)._tag === "None")
})
