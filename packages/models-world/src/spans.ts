import { DAY_MS, HOUR_MS, type TrainingSpan } from "@wetdelay/core";
import type { TrainedWorld } from "./trained.js";

export const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
/** A day starts at 21:00 UTC, so that a launch and its nominal hour are on the same one. */
export const DAY_LEAD_MS = 3 * HOUR_MS;

/**
 * Reads which soundings a model was trained on. Each number is in base 32, lowest digit first, with 32 added to every
 * digit but the last; a signed n is stored as 2n, or as −2n − 1 if negative. First comes the count of stations. Each
 * has steps in its WMO number (none if it is named), latitude and longitude in tenths, then its `heldOutRatio` in per
 * cent over 100. Each run of days follows: a step in its first day, its length, its count of stations, and their steps.
 */
export function unpackSpans({ names, spans: text }: Pick<TrainedWorld, "names" | "spans">): TrainingSpan[] {
  let at = 0;
  const next = (): number => {
    const digit = DIGITS.indexOf(text.charAt(at++));
    return digit < 32 ? digit : digit - 32 + 32 * next();
  };
  const signed = (): number => {
    const value = next();
    return value % 2 ? -(value + 1) / 2 : value / 2;
  };
  let [wmo, lat, lon, day] = [0, 0, 0, 0];
  const stations = Array.from({ length: next() }, (_, index) => {
    if (index >= names.length) wmo += next();
    lat += signed();
    lon += signed();
    const station = names[index] ?? String(wmo).padStart(5, "0");
    return { station, latDeg: lat / 10, lonDeg: lon / 10, heldOutRatio: 1 + next() / 100 };
  });
  const spans: TrainingSpan[] = [];
  while (at < text.length) {
    day += signed();
    const fromMs = day * DAY_MS - DAY_LEAD_MS;
    const toMs = fromMs + next() * DAY_MS - 1;
    for (let left = next(), index = 0; left > 0; left--) {
      index += next();
      spans.push({ ...(stations[index] as TrainingSpan), fromMs, toMs });
    }
  }
  return spans;
}
