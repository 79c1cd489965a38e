// The content of the demo. All of it is made up.

export interface Trail {
  readonly id: string
  readonly name: string
  readonly region: string
  readonly grade: "Easy" | "Moderate" | "Hard"
  readonly kilometres: number
  readonly hours: number
  /** Metres above the start, at even steps along the way. */
  readonly heights: ReadonlyArray<number>
  readonly summary: string
  readonly kit: ReadonlyArray<string>
}

export interface Day {
  readonly name: string
  readonly sky: string
  readonly low: number
  readonly high: number
}

export const trails: ReadonlyArray<Trail> = [
  {
    id: "mirror-lake",
    name: "Mirror Lake Loop",
    region: "Larch Valley",
    grade: "Easy",
    kilometres: 6,
    hours: 2,
    heights: [0, 30, 90, 70, 140, 160, 120, 130, 60, 0],
    summary:
      "A wide path through larches to a lake that is still until about ten. Go round it clockwise for the best light.",
    kit: ["Swimming things", "A flask"]
  },
  {
    id: "raven-ridge",
    name: "Raven Ridge",
    region: "High Fells",
    grade: "Hard",
    kilometres: 17,
    hours: 7,
    heights: [0, 180, 460, 820, 760, 1040, 900, 980, 520, 160],
    summary:
      "Three summits joined by a narrow crest, with one short scramble before the last. There is no water after the first stile.",
    kit: ["Gloves for the scramble", "A head torch", "A windproof layer"]
  },
  {
    id: "old-mill",
    name: "Old Mill Way",
    region: "River Country",
    grade: "Easy",
    kilometres: 8,
    hours: 2.5,
    heights: [0, 20, 10, 60, 50, 90, 70, 110, 100, 130],
    summary:
      "Follow the millrace upstream past four ruined wheels. The fifth still turns, and the baker beside it opens at noon.",
    kit: ["Coins for the bakery"]
  },
  {
    id: "heather-pass",
    name: "Heather Pass",
    region: "High Fells",
    grade: "Moderate",
    kilometres: 12,
    hours: 4.5,
    heights: [0, 80, 210, 340, 520, 610, 540, 380, 300, 220],
    summary:
      "The drovers' road between two valleys climbs steadily and never steeply. In late summer the whole pass is purple.",
    kit: ["A sun hat", "The bus timetable"]
  },
  {
    id: "gull-point",
    name: "Gull Point",
    region: "North Coast",
    grade: "Moderate",
    kilometres: 11,
    hours: 4,
    heights: [0, 140, 40, 190, 80, 240, 110, 260, 150, 30],
    summary:
      "Up and down four headlands to the lighthouse. At low tide you can come back along the sand in half the time.",
    kit: ["A tide table", "Binoculars"]
  },
  {
    id: "seven-falls",
    name: "Seven Falls",
    region: "River Country",
    grade: "Moderate",
    kilometres: 9,
    hours: 3.5,
    heights: [0, 60, 80, 190, 210, 330, 350, 470, 490, 560],
    summary:
      "Stone steps climb the gorge from one waterfall to the next. The path goes behind the sixth, and you will get wet.",
    kit: ["A rain jacket", "Dry socks"]
  },
  {
    id: "lantern-peak",
    name: "Lantern Peak",
    region: "Larch Valley",
    grade: "Hard",
    kilometres: 14,
    hours: 6.5,
    heights: [0, 120, 340, 620, 980, 1280, 1010, 600, 260, 0],
    summary: "One long climb to the old fire lookout, which is left unlocked. On a clear day you can see the sea.",
    kit: ["Walking poles", "A warm layer"]
  },
  {
    id: "salt-marsh",
    name: "Salt Marsh Boardwalk",
    region: "North Coast",
    grade: "Easy",
    kilometres: 4,
    hours: 1,
    heights: [0, 6, 4, 10, 8, 6, 14, 10, 6, 8],
    summary: "Level boards all the way, with two hides over the creeks. It suits wheels of every kind.",
    kit: ["Binoculars", "Insect repellent"]
  },
  {
    id: "black-lake",
    name: "Black Lake Circuit",
    region: "High Fells",
    grade: "Hard",
    kilometres: 21,
    hours: 8,
    heights: [0, 260, 540, 480, 720, 690, 880, 620, 300, 0],
    summary:
      "A full day round the rim of a deep corrie. The cairns are far apart, so leave it for another day if the cloud is low.",
    kit: ["A compass", "A head torch"]
  },
  {
    id: "orchard-lanes",
    name: "Orchard Lanes",
    region: "River Country",
    grade: "Easy",
    kilometres: 7,
    hours: 2,
    heights: [0, 30, 70, 60, 100, 80, 50, 70, 30, 0],
    summary: "Green lanes between three villages, in blossom in May and heavy with windfalls in October.",
    kit: ["A bag for apples"]
  }
]

export const forecast: ReadonlyArray<Day> = [
  { name: "Monday", sky: "Clear", low: 6, high: 17 },
  { name: "Tuesday", sky: "Sunny spells", low: 8, high: 19 },
  { name: "Wednesday", sky: "Showers", low: 7, high: 13 },
  { name: "Thursday", sky: "Low cloud", low: 4, high: 11 },
  { name: "Friday", sky: "Clear", low: 3, high: 15 }
]
