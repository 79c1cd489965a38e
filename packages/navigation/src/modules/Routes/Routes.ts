/** Guards, data and lifetimes by route. */
export type { Navigation } from "../../index.ts"
