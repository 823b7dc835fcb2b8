import { DAY_MS, isoTime, utcTimeMs } from "@wetdelay/core";

/** The date in a file's name. */
interface NameDate {
  /** As `YYYY-MM`. */
  readonly month: string;
  /** NaN where the name has no day. */
  readonly dateMs: number;
  /** The other months that the name could mean. */
  readonly rivals: readonly string[];
}

const YEAR_FIRST = /(?<!\d)(19[4-9]\d|20\d\d)([-_.]?)(0[1-9]|1[0-2])(?:([-_.]?)([0-3]\d)(?:\d\d){0,3})?(?!\d)/g;
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
/** What can stand before a year: `15.8.`, `1508_`, `08-` or `15Aug`. */
const DAY_AND_MONTH = /(?<!\d)(?:(\d\d?)[-_. ](\d\d?)|(\d\d)(\d\d))[-_. ]$/;
const MONTH_NUMBER = /(?<!\d)(\d\d?)[-_. ]$/;
const MONTH_NAME = new RegExp(`(?<![a-z])(${MONTHS.join("|")})[a-z]{0,6}[-_. ]?(?:\\d\\d?[-_., ]+)?$`, "i");
const RANGE_SIGN = /^[-_ ]*(?:to)?[-_ ]*$/i;

/** The months of these readings that the calendar has. */
function monthsOf(readings: readonly (readonly [year: number, month: number, day: number])[]): string[] {
  return readings
    .map((reading) => utcTimeMs(...reading))
    .filter(Number.isFinite)
    .map((timeMs) => isoTime(timeMs).slice(0, 7));
}

/** The months that the name gives if its year comes last, and what follows the year is a clock time or a count. */
function yearLastMonths(match: RegExpExecArray, name: string): string[] {
  const [, yearText, firstSign, , secondSign] = match;
  const year = Number(yearText);
  const before = name.slice(0, match.index);
  const [, a, b, first = a, second = b] = DAY_AND_MONTH.exec(before) ?? [];
  const isWholeDate = firstSign === secondSign;
  // 20201107 and 2020-11-07 are whole in themselves, so an hour or a short id before them is no month.
  if (isWholeDate && (firstSign === "" || a === undefined)) return [];
  const named = MONTHS.indexOf(MONTH_NAME.exec(before)?.[1]?.toLowerCase() ?? "") + 1;
  const pair = monthsOf([
    [year, Number(second), Number(first)],
    [year, Number(first), Number(second)],
  ]);
  const lone = named || (firstSign === "" ? NaN : Number(MONTH_NUMBER.exec(before)?.[1]));
  return pair.length > 0 ? pair : monthsOf([[year, lone, 1]]);
}

/** The months that the figures give with a year of two figures, as YYMMDD or DDMMYY, on the reports' own day. */
function shortYearMonths(figures: string, days: ReadonlySet<number>, dateMs: number): string[] {
  if (!/^\d+$/.test(figures) || days.has(new Date(dateMs).getUTCDate())) return [];
  const [first = NaN, month = NaN, last = NaN] = figures.match(/\d\d/g)?.map(Number) ?? [];
  const readings: [number, number, number][] = [
    [2000 + first, month, last],
    [2000 + last, month, first],
  ];
  const isReportsDay = ([year, , day]: [number, number, number]): boolean =>
    days.has(day) &&
    [...days].every((other) =>
      [-1, 0, 1].some((step) => new Date(utcTimeMs(year, month, day) + step * DAY_MS).getUTCDate() === other),
    );
  return monthsOf(readings.filter(isReportsDay));
}

/**
 * The date in a file's name, year first, and the other months that the name could mean. `days` are those of the
 * file's reports. Of a range of dates, the first is given.
 */
export function dateInName(name: string, days: ReadonlySet<number>): NameDate | undefined {
  const [match, ...later] = name.matchAll(YEAR_FIRST);
  if (!match) return undefined;
  const monthOf = ([, year, , month]: RegExpExecArray): string => `${year}-${month}`;
  const month = monthOf(match);
  const dateMs = utcTimeMs(Number(match[1]), Number(match[3]), Number(match[5]));
  const endsRange = (other: RegExpExecArray): boolean =>
    monthOf(other) > month && RANGE_SIGN.test(name.slice(match.index + match[0].length, other.index));
  const readings = [
    ...yearLastMonths(match, name),
    ...shortYearMonths(match[0], days, dateMs),
    ...later.filter((other) => !endsRange(other)).map(monthOf),
  ];
  return { month, dateMs, rivals: [...new Set(readings)].filter((other) => other !== month) };
}
