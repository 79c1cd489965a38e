import type { Report } from "./work.ts"

export interface Contender {
  readonly name: string
  /** Runs one batch. */
  readonly run: () => Report | Promise<Report>
  readonly operations: number
  /** What every batch must report. One that did other work stops the run. */
  readonly expected: Omit<Report, "millis">
}

export interface Schedule {
  readonly rounds: number
  /** A contender's turn lasts this long, and for at least one batch. */
  readonly turnMillis: number
}

/** Microseconds for each operation, over the rounds. */
export interface Timing {
  readonly name: string
  readonly median: number
  readonly fastest: number
  readonly slowest: number
  /** One for each round, in order. */
  readonly samples: ReadonlyArray<number>
}

const WARM_UP_ROUNDS = 2

const takeTurn = async ({ expected, name, operations, run }: Contender, turnMillis: number): Promise<number> => {
  const until = performance.now() + turnMillis
  let millis = 0
  let done = 0
  do {
    const report = await run()
    for (const key of ["guards", "handlers", "path"] as const) {
      if (report[key] !== expected[key]) throw new Error(`${name} reported ${key} ${report[key]}, not ${expected[key]}`)
    }
    millis += report.millis
    done += operations
  } while (performance.now() < until)
  return (millis * 1000) / done
}

const medianOf = (values: ReadonlyArray<number>): number => {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2
}

const summarize = (name: string, samples: ReadonlyArray<number>): Timing => ({
  name,
  median: medianOf(samples),
  fastest: Math.min(...samples),
  slowest: Math.max(...samples),
  samples
})

/** Compares two of one race round by round, since a shared machine can halve its speed from one round to the next. */
export const ratio = (one: Timing, other: Timing): number =>
  medianOf(one.samples.map((sample, round) => sample / other.samples[round]!))

/** All take a turn in each round, in an order that flips, so that drift and another's garbage fall on all alike. */
export const race = async <Key extends string>(
  contenders: Readonly<Record<Key, Contender>>,
  { rounds, turnMillis }: Schedule
): Promise<Record<Key, Timing>> => {
  const lanes = Object.entries<Contender>(contenders).map(([key, it]) => ({ key, it, samples: [] as Array<number> }))
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const { it, samples } of round % 2 ? lanes.toReversed() : lanes) {
      const micros = await takeTurn(it, turnMillis)
      if (round >= 0) samples.push(micros)
    }
  }
  const timings = lanes.map(({ it, key, samples }) => [key, summarize(it.name, samples)])
  return Object.fromEntries(timings)
}
