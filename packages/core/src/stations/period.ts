import { DAY_MS, HOUR_MS } from "../records/time.js";

/** All soundings, those from 06:00 to 18:00 local mean solar time, or the rest. */
export type Period = "all" | "day" | "night";

/** The three periods, in the order of the tables. */
export const PERIODS: readonly Period[] = ["all", "day", "night"];

/** Local mean solar time, in hours from 0 up to 24; NaN where the time or the longitude is unknown. */
export function solarHourOf(timeMs: number, lonDeg: number | undefined): number {
  const solarMs = Math.round(timeMs + ((lonDeg ?? NaN) / 15) * HOUR_MS);
  return (solarMs - Math.floor(solarMs / DAY_MS) * DAY_MS) / HOUR_MS;
}

/**
 * Day is 06:00 up to 18:00 local mean solar time. Undefined where the time or the longitude is unknown.
 *
 * @example
 * periodOf(Date.UTC(2008, 0, 1, 0), 101.7); // "day": 00 UTC is 06:47 in Malaysia
 */
export function periodOf(timeMs: number, lonDeg: number | undefined): "day" | "night" | undefined {
  const hour = solarHourOf(timeMs, lonDeg);
  if (Number.isNaN(hour)) return undefined;
  return hour >= 6 && hour < 18 ? "day" : "night";
}

/** Whether a moment belongs to a period. */
export function isInPeriod(period: Period, timeMs: number, lonDeg: number | undefined): boolean {
  return period === "all" || periodOf(timeMs, lonDeg) === period;
}
