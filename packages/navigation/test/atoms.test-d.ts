import { type Cause, Context, Effect, Layer, Option, type Result, Schema } from "effect"
import { Atom } from "effect/reactivity"
import { expectTypeOf } from "vitest"
import * as Navigation from "../src/index.ts"
import * as Atoms from "../src/modules/Atoms/Atoms.ts"
import * as EntryState from "../src/modules/EntryState/EntryState.ts"
import * as Routes from "../src/modules/Routes/Routes.ts"
import * as SearchParams from "../src/modules/SearchParams/SearchParams.ts"

class Api extends Context.Service<Api, Effect.Effect<string, "offline">>()("Api") {}

const memory = Navigation.initialMemory({ url: "/" })
const atoms = Atoms.make(Atom.runtime(Layer.merge(memory, Layer.succeed(Api, Effect.succeed("")))))

// A view has its key, its data and its loader's error, and needs the loader's services.
const routes = Routes.make((path) => Option.some({ id: path.length }))
const view = routes.view({ key: ({ id }) => Option.some(id), load: () => Effect.flatten(Api) })
const viewAtom = atoms.fromView(view)
expectTypeOf<Atom.Type<typeof viewAtom>>().toEqualTypeOf<Routes.ViewState<number, string, "offline">>()
expectTypeOf<Extract<Atom.Type<typeof viewAtom>, { _tag: "Failed" }>["error"]>().toEqualTypeOf<
  "offline" | Cause.UnknownError
>()
// @ts-expect-error -- this runtime has no Api
Atoms.make(Atom.runtime(memory)).fromView(view)

// A route can be written only with a way to print it.
expectTypeOf(atoms.fromRoutes(routes)).toEqualTypeOf<Atom.Atom<Routes.Current<{ id: number }>>>()
expectTypeOf(atoms.fromRoutes(routes, ({ id }) => `/${id}`)).toEqualTypeOf<
  Atoms.Bound<Routes.Current<{ id: number }>, { id: number }>
>()

// Only a strict view of the query reads as a Result. A write to either may fail with InvalidSearchParam.
type Values = { readonly page: number }
const fields = { page: Schema.Int }
const lenient = atoms.fromSearchParams(SearchParams.make(fields, { defaults: { page: 1 }, onInvalid: "default" }))
const strict = atoms.fromSearchParams(SearchParams.make(fields))
expectTypeOf(lenient).toEqualTypeOf<Atoms.Bound<Values, SearchParams.Patch<Values>, SearchParams.InvalidSearchParam>>()
expectTypeOf<Atom.Type<typeof strict>>().toEqualTypeOf<Result.Result<Values, SearchParams.InvalidSearchParam>>()
expectTypeOf<Atom.Failure<typeof strict.result>>().toEqualTypeOf<
  SearchParams.InvalidSearchParam | Navigation.NavigationError
>()

expectTypeOf(atoms.fromSlice(EntryState.make("step", Schema.Int, { default: 0 }))).toEqualTypeOf<Atoms.Bound<number>>()
