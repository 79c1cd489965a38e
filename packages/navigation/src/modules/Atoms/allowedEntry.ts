import * as Effect from "effect/Effect"
import * as AsyncResult from "effect/reactivity/AsyncResult"
import * as Atom from "effect/reactivity/Atom"
import { onOutcome } from "../../engine/port.ts"
import { type Destination, Navigation, type NavigationError, type Value } from "../../index.ts"
import { makeValue, SourceKey } from "../../model/Value.ts"
import { Signal } from "../../rules/signal.ts"
import { type Connection, servicesOf } from "./connection.ts"
import { follow } from "./values.ts"

type Verdict<E = never> = AsyncResult.AsyncResult<Destination, NavigationError | E>

type VerdictAtom<E> = Atom.Atom<AsyncResult.AsyncResult<Value<Verdict>, E>>

const watch = /*#__PURE__*/ Effect.fnUntraced(function* () {
  const navigation = yield* Navigation
  const entry = yield* navigation.currentEntry[SourceKey]
  const changed = new Signal()
  let verdict: Verdict = AsyncResult.initial(true)
  yield* onOutcome(navigation, (outcome) => {
    if (outcome._tag === "Committed") {
      if (verdict._tag === "Success") return
      verdict = AsyncResult.success(entry.get())
    } else if (outcome.move.trigger === "start") {
      const error = outcome._tag === "Refused" ? outcome.error : undefined
      // The move that took over decides, and if that fails, the first entry is judged again.
      if (error?.reason._tag === "Superseded") return
      // With no error, a guard has sent the user to another document.
      verdict = error ? AsyncResult.fail(error) : AsyncResult.initial(true)
    }
    changed.emit()
  })
  return makeValue(
    () => {
      if (verdict._tag === "Success" && verdict.value !== entry.get()) verdict = AsyncResult.success(entry.get())
      return verdict
    },
    (listener) => {
      const stops = [entry.subscribe(listener), changed.subscribe(listener)]
      return () => stops.forEach((stop) => stop())
    }
  )
})

/** Hears what the guards make of the first entry, so the start atom mounts it before anything else can read it. */
export const verdictAtom = <E>({ runtime }: Connection<E>): VerdictAtom<E> => Atom.keepAlive(runtime.atom(watch))

export const allowedEntryAtom = <E>(connection: Connection<E>, verdict: VerdictAtom<E>): Atom.Atom<Verdict<E>> =>
  Atom.readable((get): Verdict<E> => {
    get.once(connection.screen).drawsOnStart = true
    const watched = get(verdict)
    if (watched._tag === "Success") return follow(connection, get, servicesOf(connection, get), watched.value)
    return watched._tag === "Failure" ? AsyncResult.failure(watched.cause) : AsyncResult.initial(true)
  })
