import { basename } from "node:path"
import { run, tsc } from "../commands.ts"
import { find, inRepo } from "../repo.ts"
import type { Verdict } from "../verdict.ts"

/** Each release has a frozen program, which must still compile against today's build, and pass. */
export const checkRelease = async (): Promise<Verdict> => {
  const folders = find("packages/checks/releases/*")
  const notes: Array<string> = []
  const problems = folders.length > 0 ? [] : ["There is no program in packages/checks/releases."]
  for (const folder of folders) {
    const [cwd, program] = [inRepo(folder), `The program written against ${basename(folder)}`]
    const compiled = await run(tsc, ["-p", ".", "--pretty", "false"], { cwd })
    const ran = await run(process.execPath, ["--test-reporter=spec", "main.ts"], { cwd })
    const passed = /\bpass ([1-9]\d*)/.exec(ran.output)?.[1]
    if (!compiled.isOk) problems.push(`${program} no longer compiles:\n${compiled.output}`)
    if (ran.isOk && passed) notes.push(`${program} passes its ${passed} tests`)
    else problems.push(`${program} no longer passes:\n${ran.output}`)
  }
  return { notes, problems }
}
