import { DAY_MS, HOUR_MS, MINUTE_MS, utcTimeMs } from "@wetdelay/core";

/** A time of day as written. */
export interface Clock {
  readonly sinceMidnightMs: number;
  /** Hours ahead of UTC, or the name of a zone that is not UTC. */
  readonly zone?: number | string;
}

/** A date as written, with any time of day. */
interface WrittenTime {
  readonly year: number;
  /** Month then day, unless `isOrderOpen`. */
  readonly pair: readonly [number, number];
  /** The pair could be either way round, as in 03/04/2020. */
  readonly isOrderOpen: boolean;
  readonly hasShortYear: boolean;
  readonly clock?: Clock;
}

/** English, then German, French, Spanish, Portuguese and Malay where they differ. */
const MONTHS = [
  /^(?:jan|ene)/,
  /^(?:feb|f[eé]v)/,
  /^(?:m[aä]r|mrz|mac)/,
  /^(?:apr|avr|abr)/,
  /^(?:ma[yi]|mei)/,
  /^(?:jun|juin)/,
  /^(?:jul|juil)/,
  /^(?:aug|ao[uû]|ago|ogo)/,
  /^se[pt]/,
  /^(?:o[ck]t|out)/,
  /^nov/,
  /^(?:d[eé][cz]|di[cs])/,
];
const CLOCK =
  /^(\d\d?)(?:[:.h]?(\d\d)(?:[:.]?(\d\d(?:[.,]\d+)?))?)?\s*(?:([ap])(?:\.?\s?m\.?|$))?\s*(?:(?:utc|gmt)?\s*([-+−])(\d\d?)(?::?(\d\d))?(?: [a-z]{3,5})?|([a-z][a-z/_]*))?$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/;
/** Sun photometers write 14:03:2020. */
const COLON_DATE = /^(\d\d):(\d\d):(?=\d{4})/;
const DATE_THEN_CLOCK =
  /^(?:(\d{4})(\d\d)(\d\d)|(\d{1,4}|\p{L}{3,10})(?:st|nd|rd|th)?[-/.,\s年]+(\d\d?|\p{L}{3,10})(?:st|nd|rd|th)?[-/.,\s月]+(\d{4}|\d\d?)(?!\d)日?|(\d\d?)([a-z]{3})(\d{4}|\d\d))(?:[t_:,\s-]*(?:at )?(\d.*)|\.|z)?$/u;

/** A month's number from its number or name; NaN for anything else. */
export function monthOf(text: string): number {
  return /^\d/.test(text) ? Number(text) : MONTHS.findIndex((name) => name.test(text.toLowerCase())) + 1 || NaN;
}

/** A year of two digits as POSIX reads it: 1969 to 2068. */
export const fullYear = (year: number): number => (year >= 100 ? year : year + (year < 69 ? 2000 : 1900));

/** Reads `6:30`, `063000`, `6:30 PM` or `18:30:00+08:00`. */
export function parseClock(text: string): Clock | undefined {
  const match = text.length > 60 ? null : CLOCK.exec(text.toLowerCase());
  if (!match) return undefined;
  const [, hours, minutes = 0, seconds = "0", half, sign, zoneHours, zoneMinutes = 0, zoneName] = match;
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  const sinceMidnightMs = utcTimeMs(1970, 1, 1, hour, Number(minutes), Number(seconds.replace(",", ".")));
  if (Number.isNaN(sinceMidnightMs) || Number(zoneHours) > 14 || Number(zoneMinutes) > 59) return undefined;
  if (sign) return { sinceMidnightMs, zone: (sign === "+" ? 1 : -1) * (Number(zoneHours) + Number(zoneMinutes) / 60) };
  if (/^(?:h|hrs?|uhr)$/.test(zoneName ?? "h")) return { sinceMidnightMs };
  return { sinceMidnightMs, zone: /^(?:z|utc?|gmt|gpst|etc\/utc)$/.test(zoneName ?? "") ? 0 : zoneName?.toUpperCase() };
}

/** A date without what programs add to it: a guarding quote, a weekday, or the ".0" of a data frame. */
const tidied = (text: string): string =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/^'/, "")
    .replace(WEEKDAY, "")
    .replace(COLON_DATE, "$1.$2.")
    .replace(/^(\d{8,12})\.0$/, "$1");

/** SINEX writes a year, its day and the seconds of that day, as in `20:153:03600`. */
const SINEX_EPOCH = /^(\d\d|\d{4}):(\d{3}):(\d{5})$/;

function sinexTime([, yearText = "", day, seconds]: RegExpExecArray): WrittenTime | undefined {
  const year = fullYear(Number(yearText));
  const date = new Date(utcTimeMs(year, 1, 1) + (Number(day) - 1) * DAY_MS);
  if (date.getUTCFullYear() !== year || Number(seconds) > 86_400) return undefined;
  const clock = { sinceMidnightMs: Number(seconds) * 1000, zone: 0 };
  return { year, pair: [date.getUTCMonth() + 1, date.getUTCDate()], isOrderOpen: false, hasShortYear: false, clock };
}

/** Reads a date in any usual spelling, with the time of day if it has one. */
export function parseTime(text: string): WrittenTime | undefined {
  const epoch = SINEX_EPOCH.exec(text);
  if (epoch) return sinexTime(epoch);
  const match = text.length > 80 ? null : DATE_THEN_CLOCK.exec(tidied(text));
  if (!match) return undefined;
  const [a = "", b = "", c = ""] = match.slice(1, 10).filter((part) => part !== undefined);
  const clock = match[10] === undefined ? undefined : parseClock(match[10]);
  if (match[10] !== undefined && !clock) return undefined;
  const isName = (part: string): boolean => !/^\d/.test(part);
  const isYearFirst = /^\d{4}$/.test(a);
  const [year, month, day] = isYearFirst ? [a, b, c] : isName(b) ? [c, b, a] : [c, a, b];
  const pair = [monthOf(month), Number(day)] as const;
  if (year.length < 2 || Number.isNaN(pair[0] + pair[1])) return undefined;
  const isOrderOpen = !isYearFirst && !isName(a) && !isName(b);
  return { year: fullYear(Number(year)), pair, isOrderOpen, hasShortYear: year.length === 2, clock };
}

/** The two digits at an index, or NaN. */
function twoDigits(text: string, index: number): number {
  const tens = text.charCodeAt(index) - 48;
  const ones = text.charCodeAt(index + 1) - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NaN;
}

/**
 * The fast path: reads `2016-07-01T00:00:00Z`, also with a blank for the T and without seconds or Z; NaN for any
 * other text. `offsetMs` is taken off a time without Z.
 */
export function isoReader(offsetMs: number): (text: string) => number {
  let lastDate = NaN;
  let midnightMs = NaN;
  return (text) => {
    const isUtc = text.charCodeAt(text.length - 1) === 90;
    const length = text.length - (isUtc ? 1 : 0);
    if (length !== 16 && (length !== 19 || text[16] !== ":")) return NaN;
    if (text[4] !== "-" || text[7] !== "-" || (text[10] !== "T" && text[10] !== " ") || text[13] !== ":") return NaN;
    const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
    const month = twoDigits(text, 5);
    const day = twoDigits(text, 8);
    const date = year * 10_000 + month * 100 + day;
    if (date !== lastDate) midnightMs = utcTimeMs(year, month, day);
    lastDate = date;
    const hour = twoDigits(text, 11);
    const minute = twoDigits(text, 14);
    const second = length === 19 ? twoDigits(text, 17) : 0;
    if (!(hour < 24 && minute < 60 && second < 60)) return NaN;
    return midnightMs + hour * HOUR_MS + minute * MINUTE_MS + second * 1000 - (isUtc ? 0 : offsetMs);
  };
}
