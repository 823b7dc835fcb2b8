import { DAY_MS, HOUR_MS, InputError, MINUTE_MS, utcTimeMs } from "@wetdelay/core";
import { unitsOf, type Variable } from "./variable.js";

const UNITS_MS: readonly (readonly [RegExp, number])[] = [
  [/^(nanoseconds?|ns)$/, 1e-6],
  [/^(microseconds?|us)$/, 1e-3],
  [/^(milliseconds?|msecs?|ms)$/, 1],
  [/^(seconds?|secs?|s)$/, 1000],
  [/^(minutes?|mins?)$/, MINUTE_MS],
  [/^(hours?|hrs?|h)$/, HOUR_MS],
  [/^(days?|d)$/, DAY_MS],
];
const MOMENT =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:T| +)(\d\d?)(?::(\d\d?)(?::([\d.]+))?)?)? *(?:Z|UTC|GMT)? *(?:([+-]|(?<= ))(\d\d?)(?::?(\d\d))?)?$/i;

/**
 * A moment as the CF conventions write it, in milliseconds since 1970; NaN for other text. With no zone it is UTC.
 *
 * @example
 * momentMs("1970-1-1 2:00:00 +2:00"); // 0
 */
export function momentMs(text: string): number {
  const match = MOMENT.exec(text.trim());
  if (!match) return NaN;
  const part = (group: number): number => Number(match[group] ?? 0);
  const aheadMs = (match[7] === "-" ? -1 : 1) * (part(8) * HOUR_MS + part(9) * MINUTE_MS);
  return utcTimeMs(part(1), part(2), part(3), part(4), part(5), part(6)) - aheadMs;
}

/** Turns a time variable's values into milliseconds since 1970 UTC. Other units or calendars throw an `InputError`. */
export function timeScaleOf(variable: Variable): (value: number) => number {
  const [, unit = "", start = ""] = /^(\w+) +since (.*)$/i.exec(unitsOf(variable)) ?? [];
  const unitMs = UNITS_MS.find(([pattern]) => pattern.test(unit.toLowerCase()))?.[1] ?? NaN;
  const startMs = momentMs(start);
  const calendar = String(variable.attributes.calendar ?? "standard");
  if (Number.isNaN(startMs + unitMs) || !/^(standard|(proleptic_)?gregorian)$/i.test(calendar)) {
    const given = `${JSON.stringify(unitsOf(variable))} in the calendar ${JSON.stringify(calendar)}`;
    throw new InputError(
      `times are in ${given}; only units such as "hours since 1900-01-01", in the standard calendar, are read`,
    );
  }
  return (value) => startMs + value * unitMs;
}
