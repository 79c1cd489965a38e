import { createBrowserHistory } from "history"
import { expectTypeOf } from "vitest"
import type * as Detached from "../src/modules/Detached/Detached.ts"

declare const detached: Detached.Detached

createBrowserHistory({ window: detached.window as Window })
expectTypeOf(detached.window.history).toEqualTypeOf<History>()
detached.window.addEventListener("hashchange", (event) => expectTypeOf(event).toEqualTypeOf<HashChangeEvent>())
expectTypeOf(detached.window).not.toHaveProperty("document")
