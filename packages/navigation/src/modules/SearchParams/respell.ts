// Finds the booleans, numbers and dates in a parameter's schema, and hands it their texts in the spelling that it expects.
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { cleanDate, cleanNumber, cleanZonedDate, readBoolean } from "./spellings.ts"

interface Spelling {
  readonly clean: (text: string, isBare: boolean) => string | undefined
  /** Present where the schema takes texts that it should not. */
  readonly fault?: string
}

/** A part of the schema that reads one text: a member of a union, or an element of a list. */
interface Reader {
  readonly ast: SchemaAST.AST
  readonly spelling: Spelling | undefined
}

const codecOf = (ast: SchemaAST.AST) => Schema.make<Schema.Codec<unknown, unknown>>(ast)

const number: Spelling = { clean: cleanNumber, fault: "is no number, or has more digits than a number can hold." }

const date: Spelling = {
  clean: cleanDate,
  fault: "is no ISO date that exists. Write one such as 2024-02-29 or 2024-02-29T13:30Z."
}

const zonedDate: Spelling = {
  clean: cleanZonedDate,
  fault: "is no ISO date with an offset. Write one such as 2024-02-29T13:30+01:00[Europe/Paris]."
}

const dates: Readonly<Record<string, Spelling>> = {
  "effect/schema/Date": date,
  "effect/schema/DateTimeUtc": date,
  "effect/schema/DateTimeZoned": zonedDate
}

/** The schema says how its booleans are written, which for `BooleanFromBit` is `1` and `0`. */
const boolean = (ast: SchemaAST.AST): Spelling => ({
  clean: (text, isBare) => {
    const encoded = Result.getOrUndefined(Schema.encodeUnknownResult(codecOf(ast))(isBare || readBoolean(text)))
    return Predicate.isString(encoded) ? encoded : undefined
  }
})

/** Only where the text goes straight to Effect's own conversion. One that the app wrote knows its own format. */
const numberOrDate = (ast: SchemaAST.AST): Spelling | undefined => {
  const [link, next] = ast.encoding ?? []
  if (!link || next || link.to.encoding) return undefined
  if (link.transformation === SchemaTransformation.numberFromString) return number
  const { representation, toCodecJson } = (ast.annotations ?? {}) as Schema.Annotations.Declaration<unknown>
  const spelling = representation && dates[representation.id]
  return spelling && toCodecJson?.([])?.transformation === link.transformation ? spelling : undefined
}

const isBoolean = (ast: SchemaAST.AST): boolean =>
  SchemaAST.isBoolean(ast) || (SchemaAST.isLiteral(ast) && Predicate.isBoolean(ast.literal))

/** The readers of a list's text at this place, in the order in which the schema tries them. Lists do not nest. */
const readersOf = (ast: SchemaAST.AST, at: number | undefined): ReadonlyArray<Reader> => {
  const spelling = isBoolean(ast) ? boolean(ast) : numberOrDate(ast)
  const source = ast.encoding?.at(-1)?.to
  if (spelling) return [{ ast, spelling }]
  if (source) return readersOf(source, at)
  if (SchemaAST.isSuspend(ast)) return readersOf(ast.thunk(), at)
  if (SchemaAST.isUnion(ast)) return ast.types.flatMap((member) => readersOf(member, at))
  if (!SchemaAST.isArrays(ast)) return [{ ast, spelling }]
  if (at === undefined) return []
  return (at < ast.elements.length ? [ast.elements[at]!] : ast.rest).flatMap((item) => readersOf(item, undefined))
}

const takes = ({ ast }: Reader, text: string): boolean =>
  Result.isSuccess(Schema.decodeUnknownResult(codecOf(ast))(text))

/** Gives the text to decode, or what is wrong with it. `at` is its place among the parameter's texts. */
type Respell = (text: string, at: number, isBare: boolean) => Result.Result<string, string>

export const makeRespell =
  (ast: SchemaAST.AST): Respell =>
  (text, at, isBare) => {
    const readers = readersOf(ast, at)
    if (readers.every(({ spelling }) => !spelling || spelling.clean(text, isBare) === text)) return Result.succeed(text)

    // A reader that takes the text as it is comes first, so that `1` stays a number in a union with a boolean.
    const first = readers.find((reader) => takes(reader, text))
    if (first) {
      if (!first.spelling?.fault) return Result.succeed(text)
      const clean = first.spelling.clean(text, isBare)
      return clean === undefined ? Result.fail(first.spelling.fault) : Result.succeed(clean)
    }
    for (const reader of readers) {
      const clean = reader.spelling?.clean(text, isBare)
      if (clean !== undefined && takes(reader, clean)) return Result.succeed(clean)
    }
    // Engines differ in which bad dates they take, and the message should not. Other faults are the schema's to name.
    const missed = readers.find(({ spelling }) => spelling?.fault && spelling !== number)?.spelling
    return missed?.fault && missed.clean(text, isBare) === undefined ? Result.fail(missed.fault) : Result.succeed(text)
  }
