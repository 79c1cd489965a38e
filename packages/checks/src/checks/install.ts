// Does what the README's "Install" section says, with its own commands, in empty projects.
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { basename, join } from "node:path"
import { pathToFileURL } from "node:url"
import { run, runOrThrow } from "../commands.ts"
import { environmentWith, outerEnvironment, type PackageManager, packageManagers } from "../packageManagers.ts"
import { inRepo, LIBRARY, read, root } from "../repo.ts"
import { copyOfCheckout, folderOutside, tarballs } from "../tarballs.ts"
import type { Verdict } from "../verdict.ts"

const commandsFor = ({ name }: PackageManager): { fromTarball: string; fromGit: string } => {
  const row = new RegExp(`^\\| ${name} \\| \`(.+?)\` \\| \`(.+?)\` \\|$`, "m").exec(read("README.md"))
  if (!row) throw new Error(`README.md has no table row with the two commands for ${name}`)
  return { fromTarball: row[1]!, fromGit: row[2]! }
}

/** The last commit. A checkout that came without its history gets one, in a copy. */
const repositoryUrl = async (): Promise<string> => {
  if (existsSync(inRepo(".git"))) return pathToFileURL(root).href
  const cwd = copyOfCheckout()
  const author = ["-c", "user.name=check", "-c", "user.email=check@example.invalid"]
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Copy"]])
    await runOrThrow("git", args, { cwd })
  return pathToFileURL(cwd).href
}

const packFreshClone = async (url: string): Promise<string> => {
  const cwd = folderOutside()
  await runOrThrow("git", ["clone", url, cwd])
  await runOrThrow("npm", ["pack"], { cwd, env: outerEnvironment() })
  const tarball = readdirSync(cwd).find((name) => name.endsWith(".tgz"))
  if (!tarball) throw new Error("`npm pack` left no tarball in a fresh clone")
  return join(cwd, tarball)
}

/** What an install from a tarball must be free of. npm's remarks on this machine's settings are not ours. */
const disturbances = (output: string, project: string): Array<string> => {
  const manifest = readFileSync(join(project, "node_modules/effect-navigation/package.json"), "utf8")
  const scripts = Object.keys((JSON.parse(manifest) as { scripts?: object }).scripts ?? {})
  return [
    ...scripts.filter((name) => /^((pre|post)?install|prepare)$/.test(name)).map((name) => `has a ${name} script`),
    ...output
      .split("\n")
      .filter((line) => /\bwarn|✗|\bapprov|\bscripts?\b/i.test(line) && !/Unknown \w+ config/.test(line))
      .map((line) => `prints "${line}"`)
  ]
}

const install = async (title: string, command: string, env: NodeJS.ProcessEnv, tarball?: string): Promise<Verdict> => {
  const cwd = folderOutside()
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true }))
  copyFileSync(inRepo("packages/checks/apps/consumer.mjs"), join(cwd, "consumer.mjs"))
  if (tarball) copyFileSync(tarball, join(cwd, basename(tarball)))
  const { isOk, output } = await run("sh", ["-c", command], { cwd, env, timeout: 600_000 })
  if (!isOk) return { notes: [], problems: [`${title}: \`${command}\` failed:\n${output}`] }
  // The workspace's Node, and the machine's own.
  const runs = await Promise.all(
    [process.execPath, "node"].map((node) => run(node, ["consumer.mjs"], { cwd, env: outerEnvironment() }))
  )
  const problems = [
    ...(tarball ? disturbances(output, cwd) : []),
    ...runs.filter((ran) => !ran.isOk).map((ran) => `does not run:\n${ran.output}`)
  ]
  return {
    notes: problems.length > 0 ? [] : [`${title}: ran on ${runs.map((ran) => ran.output).join(" and ")}`],
    problems: problems.map((problem) => `${title}: ${problem}`)
  }
}

export const checkInstall = async (): Promise<Verdict> => {
  const REPO = await repositoryUrl()
  const tarball = await packFreshClone(REPO)
  const verdicts = await Promise.all(
    packageManagers.map(async (manager) => {
      const { fromGit, fromTarball } = commandsFor(manager)
      const env = { ...(await environmentWith(manager)), REPO }
      const found = [
        await install(`${manager.name}, the tarball`, fromTarball, env, tarball),
        await install(`${manager.name}, the git URL`, fromGit, env)
      ]
      // The package for a registry has another layout. The quickest installer tries that too.
      if (manager.command === "pnpm") {
        const { file } = (await tarballs()).find(({ folder }) => folder === LIBRARY)!
        found.push(await install(`${manager.name}, the tarball of ${LIBRARY}`, fromTarball, env, file))
      }
      return found
    })
  ).then((all) => all.flat())
  return { notes: verdicts.flatMap(({ notes }) => notes), problems: verdicts.flatMap(({ problems }) => problems) }
}
