import { expectTypeOf } from "vitest"
import { Schema } from "effect"
import * as SearchParams from "../src/modules/SearchParams/SearchParams.ts"

// A lenient view needs a default for each parameter that is not optional, and for no other.
expectTypeOf(SearchParams.make({ q: Schema.optional(Schema.String) }, { onInvalid: "default" })).toEqualTypeOf<
  SearchParams.LenientView<{ readonly q?: string | undefined }>
>()
// @ts-expect-error -- `page` has no default
SearchParams.make({ page: Schema.Int }, { onInvalid: "default" })
