import { Effect, Layer } from "effect"
import { LeavePrompt } from "../services/LeavePrompt.ts"
import { byId } from "./dom.ts"

/** Asks with the dialog in index.html. Escape means stay. */
export const leaveDialog: Layer.Layer<LeavePrompt> = Layer.succeed(LeavePrompt, {
  ask: (to) =>
    Effect.callback((resume, signal) => {
      const dialog = byId<HTMLDialogElement>("leave")
      const answer = (choice: "stay" | "leave") => {
        listening.abort()
        dialog.close()
        resume(Effect.succeed(choice))
      }
      const listening = new AbortController()
      for (const choice of ["stay", "leave"] as const) {
        byId(`choose-${choice}`).addEventListener("click", () => answer(choice), { signal: listening.signal })
      }
      // `close` comes a moment late, so it may be that of the question before this one.
      dialog.addEventListener("close", () => dialog.open || answer("stay"), { signal: listening.signal })
      // The question is interrupted when another navigation takes the place of the one that it is about.
      signal.addEventListener("abort", () => answer("stay"))

      byId("leave-to").textContent = to.pathname
      dialog.showModal()
    })
})
