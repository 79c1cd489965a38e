import { patchMethod } from "../../../dom/patch.ts"

/**
 * After a refused traversal, Chromium believes that it is on the refused entry, and drops a `history.back()` that
 * would be out of range from there. This sends such calls through the Navigation API, and returns the way to stop.
 */
export const rerouteTraversals = ({ history, navigation }: Window, traverseTo: (key: string) => void): (() => void) => {
  // A method that other code has patched stays with that code, which may mean the call for something else.
  const methods = Object.entries({ back: -1, forward: 1, go: 0 }).filter(([name]) => !Object.hasOwn(history, name))
  const undos = methods.map(([name, step]) =>
    patchMethod<[delta?: number]>(history, name, (underneath, ...call) => {
      const delta = step || Math.trunc(call[0] ?? 0)
      const target = delta ? navigation.entries()[navigation.currentEntry!.index + delta] : undefined
      if (target?.sameDocument) traverseTo(target.key)
      else underneath(...call)
    })
  )
  return () => undos.forEach((undo) => undo())
}
