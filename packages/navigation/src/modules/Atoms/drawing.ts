import type * as Duration from "effect/Duration"
import * as Atom from "effect/reactivity/Atom"
import { deadlineMillis } from "../../rules/deadline.ts"
import type { Connection } from "./connection.ts"
import { isHeld } from "./hooks.ts"
import { Marker } from "./marker.ts"

export interface DrawingOptions {
  /** How long a move waits for the draw, in real time. Then it ends without. Default: 5 seconds. */
  readonly deadline?: Duration.Input | undefined
}

export const drawingAtom = <E>(
  connection: Connection<E>,
  { deadline = 5000 }: DrawingOptions
): Atom.Writable<number> => {
  const millis = deadlineMillis(deadline)
  const registration: Atom.Atom<Marker> = Atom.setIdleTTL(
    Atom.readable((get) => {
      get.mount(connection.anchor)
      const { markers } = get.once(connection.screen)
      const node = get.registry.ensureNode(registration)
      const marker = new Marker(() => isHeld(node), millis)
      markers.add(marker)
      get.addFinalizer(() => {
        markers.delete(marker)
        marker.answer(Infinity)
      })
      return marker
    }),
    0
  )
  return Atom.setIdleTTL(
    Atom.writable(
      (get) => {
        const marker = get(registration)
        get.addFinalizer(marker.changed.subscribe(() => get.setSelf(marker.number)))
        return marker.number
      },
      (context, number: number) => context.get(registration).answer(number)
    ),
    0
  )
}
