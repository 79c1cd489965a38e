/** What a check found. It passes when there are no problems. */
export interface Verdict {
  readonly notes: ReadonlyArray<string>
  readonly problems: ReadonlyArray<string>
}

const indent = (text: string): string => text.replace(/^/gm, "  ")

/** Runs a check, prints its verdict in one piece, and makes the process fail if it did. */
export const judge = async (name: string, check: () => Verdict | Promise<Verdict>): Promise<void> => {
  const began = performance.now()
  const { notes, problems } = await (async () => check())().catch((error: unknown) => ({
    notes: [],
    problems: [String(error)]
  }))
  const seconds = ((performance.now() - began) / 1000).toFixed(1)
  const heading = `${problems.length > 0 ? "FAILED" : "passed"} ${name} (${seconds} s)`
  console.log([heading, ...[...notes, ...problems.map((problem) => `✗ ${problem}`)].map(indent)].join("\n"))
  if (problems.length > 0) process.exitCode = 1
}
