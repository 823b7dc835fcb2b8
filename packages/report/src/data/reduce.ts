import { DAY_MS, rangeOf, seededRandom } from "@wetdelay/core";
import { tallyBy } from "./tally.js";

/** Values in order of time. */
export interface Series {
  readonly timeMs: Float64Array;
  readonly values: Float64Array;
}

/** Stands for a calendar month, where a step is asked for. */
export const MONTH_MS = 30 * DAY_MS;

/** The most stations that get a panel in one figure. */
const MAX_STATIONS_DRAWN = 60;
/** The same for GNSS stations, of which a network has more. */
export const MAX_GNSS_DRAWN = 120;
const POINTS_PER_FIGURE = 60_000;
const MAX_POINTS_PER_PANEL = 6000;

/** How many points each station's panel may have. */
export const pointLimit = (stations: number): number =>
  Math.min(MAX_POINTS_PER_PANEL, 100 * Math.floor(POINTS_PER_FIGURE / Math.min(stations, MAX_STATIONS_DRAWN) / 100));

/** The stations to draw, in the order given, and a sentence where the shorter records are left out. */
export function longest<Item>(
  items: readonly Item[],
  lengthOf: (item: Item) => number,
  most = MAX_STATIONS_DRAWN,
): [Item[], string | false] {
  const kept = new Set(items.toSorted((a, b) => lengthOf(b) - lengthOf(a)).slice(0, most));
  return [
    items.filter((item) => kept.has(item)),
    kept.size < items.length && `The ${kept.size} longest records of ${items.length} are drawn.`,
  ];
}

/** A seeded random choice of `limit` indices below `count`, ascending (Knuth's selection sampling). */
export function thinned(count: number, limit: number): number[] {
  const random = seededRandom(1);
  const chosen: number[] = [];
  for (let index = 0; index < count; index++) {
    if (random() * (count - index) < limit - chosen.length) chosen.push(index);
  }
  return chosen;
}

function monthNumber(timeMs: number): number {
  const date = new Date(timeMs);
  return 12 * date.getUTCFullYear() + date.getUTCMonth();
}

/** The mean of each calendar month from the first to the last, at its middle; NaN for a month with no value. */
export function monthlyMeans({ timeMs, values }: Series): Series {
  const [first = 0, last = -1] = rangeOf(timeMs)?.map(monthNumber) ?? [];
  const tallies = tallyBy(values, last - first + 1, (index) => monthNumber(timeMs[index] as number) - first);
  return {
    timeMs: Float64Array.from(tallies, (_, at) => Date.UTC(Math.floor(first / 12), (first % 12) + at, 15) + DAY_MS / 2),
    values: Float64Array.from(tallies, ({ mean }) => mean),
  };
}

/** A series with NaN in each gap of over `maxGapMs`, so that no line is drawn across it. */
export function brokenAtGaps({ timeMs, values }: Series, maxGapMs: number): Series {
  const times: number[] = [];
  const broken: number[] = [];
  timeMs.forEach((time, index) => {
    if (time - (timeMs[index - 1] ?? time) > maxGapMs) {
      times.push(time);
      broken.push(NaN);
    }
    times.push(time);
    broken.push(values[index] as number);
  });
  return { timeMs: new Float64Array(times), values: new Float64Array(broken) };
}
