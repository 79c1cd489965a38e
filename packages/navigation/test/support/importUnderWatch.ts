// Run in a process of its own, since it replaces globals. Prints what importing the given files did to them.

const files = process.argv.slice(2)
const folders = files.map((file) => new URL(".", file).href)
const touched = new Set<string>()

/** Effect and Node read globals as they load, so only reads by the library's own top-level code count. */
const isOurs = () => {
  const reader = new Error().stack!.split("\n")[3]
  return folders.some((folder) => reader?.includes(folder))
}

const browserGlobals = `window self document history location navigation navigator sessionStorage localStorage
  addEventListener customElements matchMedia requestAnimationFrame Element HTMLElement History PopStateEvent
  HashChangeEvent NavigationPrecommitController EventTarget Event FormData DOMException URL URLSearchParams Request
  Response fetch crypto performance process setTimeout setInterval queueMicrotask structuredClone`.split(/\s+/)

// Effect is loaded first, so that whatever it adds to the global object is not laid at the library's door.
await import("effect")

for (const name of browserGlobals) {
  const value: unknown = Reflect.get(globalThis, name)
  const get = () => (isOurs() && touched.add(`read ${name}`), value)
  const set = () => void touched.add(`wrote ${name}`)
  Object.defineProperty(globalThis, name, { configurable: true, get, set })
}
const before = new Set(Reflect.ownKeys(globalThis))
for (const file of files) await import(file)
for (const name of Reflect.ownKeys(globalThis)) if (!before.has(name)) touched.add(`added ${String(name)}`)

console.log(JSON.stringify([...touched]))
