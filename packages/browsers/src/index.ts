import { discover } from "./discovery.ts"
import { type Configuration, select, selectedBy } from "./selection.ts"

export { launch } from "./launch.ts"
export type { Configuration } from "./selection.ts"
export { serve } from "./serve.ts"
export type { Browser, ClickOptions, Tab } from "./types.ts"
export { waitFor } from "./waitFor.ts"

/** The configurations whose engine was found, narrowed by CONFIGS. With CI=true a missing engine throws. */
export const configurations: ReadonlyArray<Configuration> = select(process.env, discover())

/** Whether CONFIGS asks for a configuration, "memory" included. True for all when it is unset. */
export const isSelected: (name: string) => boolean = selectedBy(process.env)
