/** React Router on the service. */
export type { Navigation } from "../../index.ts"
