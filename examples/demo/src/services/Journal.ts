import { Context, Effect, Layer } from "effect"
import { stored } from "./stored.ts"

/** The journal's text, and the changes to it that are not saved yet. */
export class Journal extends Context.Service<
  Journal,
  {
    readonly draft: Effect.Effect<string>
    readonly isDirty: Effect.Effect<boolean>
    readonly edit: (text: string) => Effect.Effect<void>
    readonly save: Effect.Effect<void>
    readonly discard: Effect.Effect<void>
  }
>()("trailhead/Journal") {
  static readonly layer = Layer.effect(
    Journal,
    Effect.gen(function* () {
      const storage = yield* stored("journal")
      let saved = (yield* storage.read) ?? ""
      let draft = saved

      return Journal.of({
        draft: Effect.sync(() => draft),
        isDirty: Effect.sync(() => draft !== saved),
        edit: (text) => Effect.sync(() => void (draft = text)),
        save: Effect.suspend(() => storage.write((saved = draft))),
        discard: Effect.sync(() => void (draft = saved))
      })
    })
  )
}
