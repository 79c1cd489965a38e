import { copyFileSync, existsSync, writeFileSync } from "node:fs"
import { delimiter, join } from "node:path"
import { pathToFileURL } from "node:url"
import { run, runOrThrow } from "../commands.ts"
import { inRepo, LIBRARY, root } from "../repo.ts"
import { copyOfCheckout, folderOutside, tarballs } from "../tarballs.ts"
import type { Verdict } from "../verdict.ts"

/** A user's shell has none of the workspace's tools, its Node included, and nothing that `npm run` has set. */
const outerEnvironment = (): NodeJS.ProcessEnv => {
  const isFromScript = (name: string) => /^(NODE|NODE_PATH|npm_(?!config_).*|npm_config_local_prefix)$/.test(name)
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => !folder.includes("node_modules"))
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isFromScript(name))),
    PATH: folders.join(delimiter)
  }
}

/** The last commit. A checkout that came without its history gets one, in a copy. */
const gitUrl = async (): Promise<string> => {
  if (existsSync(inRepo(".git"))) return `git+${pathToFileURL(root).href}`
  const cwd = copyOfCheckout()
  const author = ["-c", "user.name=check", "-c", "user.email=check@example.invalid"]
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Copy"]])
    await runOrThrow("git", args, { cwd })
  return `git+${pathToFileURL(cwd).href}`
}

const installAndRun = async (source: string, specifier: string): Promise<Verdict> => {
  const options = { cwd: folderOutside(), env: outerEnvironment() }
  writeFileSync(join(options.cwd, "package.json"), JSON.stringify({ private: true }))
  copyFileSync(inRepo("packages/checks/apps/consumer.mjs"), join(options.cwd, "consumer.mjs"))
  const installed = await run("npm", ["install", "--no-audit", "--no-fund", specifier], options)
  if (!installed.isOk) return { notes: [], problems: [`Installing ${source} failed:\n${installed.output}`] }
  // The workspace's Node, and the machine's own.
  const outcomes = await Promise.all([process.execPath, "node"].map((node) => run(node, ["consumer.mjs"], options)))
  return {
    notes: outcomes.filter(({ isOk }) => isOk).map(({ output }) => `From ${source}: ran on ${output}`),
    problems: outcomes.filter(({ isOk }) => !isOk).map(({ output }) => `From ${source}:\n${output}`)
  }
}

export const checkInstall = async (): Promise<Verdict> => {
  const verdicts = await Promise.all([
    tarballs().then((all) => installAndRun("the tarball", all.find(({ folder }) => folder === LIBRARY)!.file)),
    gitUrl().then((url) => installAndRun("the git URL", url))
  ])
  return { notes: verdicts.flatMap(({ notes }) => notes), problems: verdicts.flatMap(({ problems }) => problems) }
}
