import { Context, type Effect } from "effect"

/** Asks the user whether to give up their changes. The app answers with a dialog, and a test with what it likes. */
export class LeavePrompt extends Context.Service<
  LeavePrompt,
  { readonly ask: (to: URL) => Effect.Effect<"stay" | "leave"> }
>()("trailhead/LeavePrompt") {}
