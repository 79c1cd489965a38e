import { delimiter, dirname } from "node:path"
import { runOrThrow } from "./commands.ts"
import { folderOutside } from "./tarballs.ts"

/** A user's shell has none of the workspace's tools, its Node included, and nothing that `npm run` has set. */
export const outerEnvironment = (): NodeJS.ProcessEnv => {
  // `npm run --silent` passes on its log level, which would hide warnings.
  const isFromScript = (name: string) =>
    /^(NODE|NODE_PATH|npm_(?!config_).*|npm_config_(local_prefix|loglevel|user_agent))$/.test(name)
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => !folder.includes("node_modules"))
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isFromScript(name))),
    PATH: folders.join(delimiter)
  }
}

export interface PackageManager {
  /** As the README's table calls it. */
  readonly name: string
  readonly command: string
  readonly version: string
  /** Whether it gets the workspace's Node, since the machine's may be too old for it. */
  readonly needsNewNode: boolean
}

export const packageManagers: ReadonlyArray<PackageManager> = [
  { name: "npm 11", command: "npm", version: "11.19.1", needsNewNode: false },
  { name: "npm 12", command: "npm", version: "12.2.3", needsNewNode: true },
  { name: "pnpm 12", command: "pnpm", version: "12.29.0", needsNewNode: false }
]

/** The shell of a user who has this package manager. It comes from npx's cache. */
export const environmentWith = async (manager: PackageManager): Promise<NodeJS.ProcessEnv> => {
  const { command, needsNewNode, version } = manager
  const [cwd, outer] = [folderOutside(), outerEnvironment()]
  const locate = ["--yes", "--loglevel=error", `--package=${command}@${version}`, "--call", `command -v ${command}`]
  const [program] = (await runOrThrow("npx", locate, { cwd, env: outer })).split("\n")
  const folders = [dirname(program!), ...(needsNewNode ? [dirname(process.execPath)] : []), outer.PATH]
  const env = { ...outer, PATH: folders.join(delimiter) }
  const [found] = (await runOrThrow(command, ["--version"], { cwd, env })).split("\n")
  if (found !== version) throw new Error(`Wanted ${command} ${version}, and got ${found}`)
  return env
}
