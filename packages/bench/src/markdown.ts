import { ratio, type Timing } from "./race.ts"

export interface Target {
  readonly work: string
  readonly target: string
  readonly measured: string
  readonly isMet: boolean
}

/** What a part of the bench found. */
export interface Findings {
  readonly targets: ReadonlyArray<Target>
  readonly sections: ReadonlyArray<string>
}

type Row = ReadonlyArray<string>

export const table = (head: Row, rows: ReadonlyArray<Row>): string =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")

export const section = (title: string, ...blocks: ReadonlyArray<string>): string =>
  [`## ${title}`, ...blocks].join("\n\n")

const micros = (value: number): string => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0)

export const timingTable = (timings: Readonly<Record<string, Timing>>): string =>
  table(
    ["Contender", "Median, µs", "Range, µs"],
    Object.values(timings).map(({ fastest, median, name, slowest }) => [
      name,
      micros(median),
      `${micros(fastest)} to ${micros(slowest)}`
    ])
  )

/** The target that `ours` costs at most `limit` times what `other` does. */
export const atMost = (limit: number, ours: Timing, other: Timing, work: string, target: string): Target => ({
  work,
  target,
  measured: `${ratio(ours, other).toFixed(2)} times (${micros(ours.median)} against ${micros(other.median)} µs)`,
  isMet: ratio(ours, other) <= limit
})
