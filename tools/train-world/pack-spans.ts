// The writer of what packages/models-world/src/spans.ts reads.
import { DAY_MS, groupBy } from "@wetdelay/core";
import { DAY_LEAD_MS, DIGITS } from "../../packages/models-world/src/spans.js";
import type { TrainedWorld } from "../../packages/models-world/src/trained.js";
import type { Sample } from "./samples.js";

/** Soundings this many days apart are of one run. Weather lasts about as long. */
const MAX_GAP_DAYS = 3;

type Sounded = Pick<Sample, "station" | "timeMs" | "latDeg" | "lonDeg">;

const packed = (value: number): string =>
  value < 32 ? DIGITS.charAt(value) : DIGITS.charAt(32 + (value % 32)) + packed(Math.floor(value / 32));
const signed = (value: number): string => packed(value < 0 ? -2 * value - 1 : 2 * value);
const isWmoNumber = (station: string): boolean => /^\d{5}$/.test(station);

function runsOf(soundings: readonly Sounded[]): { first: number; last: number }[] {
  const runs: { first: number; last: number }[] = [];
  for (const day of soundings.map(({ timeMs }) => Math.floor((timeMs + DAY_LEAD_MS) / DAY_MS)).sort((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run && day - run.last <= MAX_GAP_DAYS) run.last = day;
    else runs.push({ first: day, last: day });
  }
  return runs;
}

/** Packs where and when these soundings were made. A station's `heldOutRatio` is rounded up to a per cent, and at least 1. */
export function packSpans(
  soundings: readonly Sounded[],
  heldOutRatioAt: (station: string) => number,
): Pick<TrainedWorld, "names" | "spans"> {
  const byStation = groupBy(soundings, ({ station }) => station);
  const names = [...byStation.keys()].filter((station) => !isWmoNumber(station)).sort();
  const stations = [...names, ...[...byStation.keys()].filter(isWmoNumber).sort()].map(
    (station) => byStation.get(station) as Sounded[],
  );
  let text = packed(stations.length);
  let [wmo, lat, lon, day] = [0, 0, 0, 0];
  for (const own of stations) {
    // Stations move, and sources differ.
    const { station, latDeg, lonDeg } = own[own.length >> 1] as Sounded;
    if (isWmoNumber(station)) {
      text += packed(Number(station) - wmo);
      wmo = Number(station);
    }
    const [latTenths, lonTenths] = [Math.round(latDeg * 10), Math.round(lonDeg * 10)];
    text +=
      signed(latTenths - lat) +
      signed(lonTenths - lon) +
      packed(Math.max(0, Math.ceil(100 * heldOutRatioAt(station) - 100)));
    [lat, lon] = [latTenths, lonTenths];
  }
  const runs = stations.flatMap((own, index) => runsOf(own).map((run) => ({ ...run, index })));
  runs.sort((a, b) => a.first - b.first || a.last - b.last || a.index - b.index);
  for (const alike of groupBy(runs, ({ first, last }) => `${first} ${last}`).values()) {
    const [{ first, last }] = alike;
    text += signed(first - day) + packed(last - first + 1) + packed(alike.length);
    text += alike.map(({ index }, at) => packed(index - (alike[at - 1]?.index ?? 0))).join("");
    day = first;
  }
  return { names, spans: text };
}
