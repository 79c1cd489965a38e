// Type tests. They live beside the source so that the build fails when a schema and the core's type differ.
import type { YieldableError } from "effect/Cause"
import type * as Core from "../../index.ts"
import type * as Schemas from "./Schemas.ts"

type Mutual<A, B> = [A, B] extends [B, A] ? true : false

/** Assignability alone would miss an optional key on one side. */
type Same<A, B> = Mutual<A, B> | Mutual<Required<A>, Required<B>>

/** A schema for a class has the class as its type whatever it encodes, so errors are compared by their keys. */
type ErrorKeys<E> = E extends { readonly _tag: infer Tag }
  ? { [Key in keyof E]-?: [Tag, Key] }[Exclude<keyof E, keyof YieldableError>]
  : never

type SameError<S extends { readonly Type: unknown; readonly Encoded: unknown }, E> =
  | Mutual<S["Type"], E>
  | Mutual<ErrorKeys<S["Encoded"]>, ErrorKeys<E>>

type Holds<Check extends true> = Check

export type Checks = [
  Holds<Same<typeof Schemas.Destination.Type, Core.Destination>>,
  Holds<Mutual<typeof Schemas.NavigationType.Type, Core.NavigationType>>,
  Holds<Mutual<typeof Schemas.NavigationTrigger.Type, Core.NavigationTrigger>>,
  Holds<Same<typeof Schemas.BeforeNavigationEvent.Type, Core.BeforeNavigationEvent>>,
  Holds<Same<typeof Schemas.NavigationEvent.Type, Core.NavigationEvent>>,
  Holds<SameError<typeof Schemas.NavigationErrorReason, Core.NavigationErrorReason>>,
  Holds<SameError<typeof Schemas.NavigationError, Core.NavigationError>>,
  Holds<SameError<typeof Schemas.CancelNavigation, Core.CancelNavigation>>,
  Holds<SameError<typeof Schemas.RedirectError, Core.RedirectError>>,
  Holds<Mutual<keyof NonNullable<(typeof Schemas.RedirectError.Encoded)["options"]>, keyof Core.RedirectOptions>>
]
