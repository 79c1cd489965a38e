// What the watcher must catch.
Object.assign(globalThis, { hadWindow: typeof window })
