import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as SchemaTransformation from "effect/SchemaTransformation"

/** A field that is always there and may be `undefined`. JSON has no such value, so there the key is left out. */
export const omittedIfUndefined = <T, E>(schema: Schema.Codec<T, E>) =>
  Schema.optionalKey(schema).pipe(
    Schema.decodeTo(
      Schema.UndefinedOr(Schema.toType(schema)),
      SchemaTransformation.transformOptional<T | undefined, T>({
        decode: (value) => Option.some(Option.getOrUndefined(value)),
        encode: Option.filter(Predicate.isNotUndefined)
      })
    )
  )

/** Anything, though only JSON can be encoded. */
export const Payload: Schema.Codec<unknown, Schema.Json> = /*#__PURE__*/ Schema.Json.pipe(
  /*#__PURE__*/ Schema.decodeTo(Schema.Unknown, /*#__PURE__*/ SchemaTransformation.passthrough({ strict: false }))
)

/** An optional field that means nothing outside its page, and is never encoded. */
export const pageOnly = <T>(expected: string, is: (value: unknown) => value is T) =>
  Schema.optionalKey(Schema.Never).pipe(
    Schema.decodeTo(
      Schema.optionalKey(Schema.declare(is, { expected })),
      SchemaTransformation.transformOptional<T, never>({ decode: () => Option.none(), encode: () => Option.none() })
    )
  )

/** Decodes to an instance of one of the core's error classes, and encodes its tag and fields alone. */
export const errorClass = <S extends Schema.Codec<object, unknown>, C extends S["Type"]>(
  fields: S,
  Class: new (fields: S["Type"]) => C
): Schema.Codec<C, S["Encoded"]> =>
  fields.pipe(
    Schema.decodeTo(
      Schema.instanceOf(Class) as Schema.Codec<C>,
      SchemaTransformation.transform<C, S["Type"]>({ decode: (it) => new Class(it), encode: (error) => error })
    )
  )
