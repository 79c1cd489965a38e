import { Cause, Deferred, Effect, Layer } from "effect"
import * as Navigation from "effect-navigation"
import * as Atoms from "effect-navigation/Atoms"
import { Atom, AtomRegistry } from "effect/reactivity"
import { onTestFinished } from "vitest"

export const memory = (url = "/a") => Navigation.initialMemory({ url })

export const noIdleTime = {}

/** A registry with React's idle time, whose disposals wait for `sweep`. */
export const open = (layer = memory(), options = { defaultIdleTTL: 400 }) => {
  const tasks = new Set<() => void>()
  const scheduleTask = (task) => (tasks.add(task), () => void tasks.delete(task))
  const registry = AtomRegistry.make({ scheduleTask, ...options })
  onTestFinished(() => registry.dispose())
  const runtime = Atom.runtime(layer)
  const sweep = () => tasks.forEach((task) => tasks.delete(task) && task())
  const outcome = (atom) => {
    const result = registry.get(atom)
    if (result.waiting) return "waiting"
    return result._tag === "Success" ? result.value.url.pathname : Cause.squash(result.cause).reason?._tag
  }
  const run = (atom, input?) => (registry.set(atom, input), outcome(atom))
  return { registry, runtime, atoms: Atoms.make(runtime), sweep, outcome, run }
}

/** A layer that is built when `finish` is called. */
export const slowly = (layer) => {
  const gate = Deferred.makeUnsafe()
  return {
    layer: Layer.unwrap(Effect.as(Deferred.await(gate), layer)),
    finish: (exit = Effect.void) => Deferred.doneUnsafe(gate, exit)
  }
}
