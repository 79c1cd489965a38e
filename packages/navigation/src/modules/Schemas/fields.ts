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

const ERROR = "~effect-navigation/Error"

/**
 * What an app gave to `refuse`. `Schema.Defect` would take any object that has a `message` for an error, and drop its
 * other fields. Here JSON stays as it is, and an error is marked as one and keeps those of its fields that are JSON.
 */
export const RefusalCause: Schema.Codec<unknown, Schema.Json> = /*#__PURE__*/ Schema.Json.pipe(
  /*#__PURE__*/ Schema.decodeTo(
    Schema.Unknown,
    /*#__PURE__*/ SchemaTransformation.transform<unknown, Schema.Json>({
      decode: (json) => {
        if (!Predicate.hasProperty(json, ERROR) || !Predicate.isObject(json[ERROR])) return json
        // Defined rather than assigned, so that a field named `__proto__` stays a field.
        return Object.defineProperties(new Error(), Object.getOwnPropertyDescriptors(json[ERROR]))
      },
      encode: (cause) => {
        if (!Predicate.isError(cause)) return cause as Schema.Json
        const fields = Object.entries(cause).filter(([, value]) => Schema.is(Schema.Json)(value))
        return { [ERROR]: { ...Object.fromEntries(fields), name: cause.name, message: cause.message } }
      }
    })
  )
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
      SchemaTransformation.transform<C, S["Type"]>({
        // The constructor drops a cause that is falsy.
        decode: (it) => Object.assign(new Class(it), "cause" in it && !it.cause && { cause: it.cause }),
        encode: (error) => error
      })
    )
  )
