import { useAtom } from "@effect/atom-react"
import * as Option from "effect/Option"
import { draft, savedNote, unsavedChanges } from "./atoms.ts"
import { Heading } from "./Heading.tsx"

const showModal = (dialog: HTMLDialogElement | null) => {
  if (dialog && !dialog.open) dialog.showModal()
}

export default function Editor() {
  const [saved, setSaved] = useAtom(savedNote)
  const [text, setText] = useAtom(draft)
  // The move that the blocker holds, if there is one, and the way to answer it.
  const [held, answer] = useAtom(unsavedChanges)

  const save = () => {
    setSaved(text ?? saved)
    setText(undefined)
  }
  const discard = () => {
    answer("confirm")
    setText(undefined)
  }

  return (
    <>
      <Heading text="Note" />
      <p>Type something, then try a link or the browser's Back.</p>
      <textarea aria-label="Note" rows={4} value={text ?? saved} onChange={(event) => setText(event.target.value)} />
      <button name="save" disabled={text === undefined} onClick={save}>
        Save
      </button>

      {Option.isSome(held) && (
        <dialog ref={showModal} aria-labelledby="question" onClose={() => answer("cancel")}>
          <p id="question">Discard your changes and go to {held.value.to.url.pathname}?</p>
          <div className="buttons">
            <button name="stay" onClick={() => answer("cancel")}>
              Stay
            </button>
            <button name="discard" onClick={discard}>
              Discard
            </button>
          </div>
        </dialog>
      )}
    </>
  )
}
