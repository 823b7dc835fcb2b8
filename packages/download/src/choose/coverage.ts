import { DAY_MS, DEFAULTS, MINUTE_MS } from "@wetdelay/core";
import type { NglStation } from "../archives/ngl.js";

/** A lone reading serves for 10 minutes on each side. */
const LONE_READING_MS = 20 * MINUTE_MS;

/** The part of a year in which weather is wanted: up to now, and while the GNSS station ran if it ran in that year. */
function spanMs({ firstDay = "", lastDay = "" }: NglStation, year: number): [number, number] {
  const [startMs, endMs] = [Date.UTC(year, 0), Math.min(Date.now(), Date.UTC(year + 1, 0))];
  const fromMs = Math.max(startMs, Date.parse(firstDay));
  const toMs = Math.min(endMs, Date.parse(lastDay) + DAY_MS);
  return fromMs < toMs ? [fromMs, toMs] : [startMs, endMs];
}

/** The share of that time in which readings lie close enough together for `study` to interpolate between them. */
export function coverageOf(timesMs: readonly number[], place: NglStation, year: number): number {
  const [fromMs, toMs] = spanMs(place, year);
  let coveredMs = 0;
  let lastMs = -Infinity;
  for (const timeMs of timesMs) {
    if (timeMs < fromMs || timeMs >= toMs) continue;
    coveredMs += timeMs - lastMs <= DEFAULTS.maxGapMinutes * MINUTE_MS ? timeMs - lastMs : LONE_READING_MS;
    lastMs = timeMs;
  }
  return coveredMs && Math.min(1, coveredMs / (toMs - fromMs));
}
