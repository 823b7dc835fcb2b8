import { DAY_MS, HOUR_MS, MINUTE_MS } from "../records/time.js";

/** The length of a mean: a time that divides the UTC day, or calendar months that divide the year. */
export type AveragingPeriod =
  | {
      /** Milliseconds. */
      readonly lengthMs: number;
    }
  | {
      /** Calendar months. */
      readonly months: number;
    };

const UNITS_MS: Readonly<Record<string, number>> = { min: MINUTE_MS, h: HOUR_MS, d: DAY_MS };

/**
 * The period that text such as `30min`, `1h`, `1d`, `1mo` or `1y` names. It is undefined for one that divides neither
 * the day nor the year, since such periods have no natural start.
 *
 * @example
 * averagingPeriod("3mo"); // { months: 3 }
 */
export function averagingPeriod(text: string): AveragingPeriod | undefined {
  const [, count, unit = ""] = /^([1-9]\d*)(min|h|d|mo|y)$/.exec(text.trim().toLowerCase()) ?? [];
  const lengthMs = Number(count) * (UNITS_MS[unit] ?? NaN);
  if (unit in UNITS_MS) return DAY_MS % lengthMs === 0 ? { lengthMs } : undefined;
  const months = Number(count) * (unit === "y" ? 12 : 1);
  return 12 % months === 0 ? { months } : undefined;
}

/** The start of the period that holds a moment, or of one that is `later` periods on. */
export function periodStartMs(period: AveragingPeriod, timeMs: number, later = 0): number {
  if ("lengthMs" in period) return (Math.floor(timeMs / period.lengthMs) + later) * period.lengthMs;
  const date = new Date(timeMs);
  return Date.UTC(date.getUTCFullYear(), (Math.floor(date.getUTCMonth() / period.months) + later) * period.months);
}
