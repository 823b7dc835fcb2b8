import {
  averagingPeriod,
  DAY_MS,
  DEFAULT_GNSS_LIMITS,
  DEFAULT_QUALITY_LIMITS,
  DEFAULT_WEATHER_LIMITS,
  type Grouping,
  UsageError,
  utcTimeMs,
} from "@wetdelay/core";
import { isKnownEncoding } from "@wetdelay/io";

function refuse(expected: string): never {
  throw new UsageError(`Give ${expected}.`);
}

const numberOf = (text: string): number => (text.trim() === "" ? NaN : Number(text));

export function nonNegative(text: string): number {
  const value = numberOf(text);
  return value >= 0 && Number.isFinite(value) ? value : refuse("a number that is not negative");
}

export const positive = (text: string): number => (numberOf(text) > 0 ? numberOf(text) : refuse("a number above 0"));
export const count = (text: string): number =>
  /^[1-9]\d{0,2}$/.test(text) ? Number(text) : refuse("a whole number from 1 to 999");
export const year = (text: string): number =>
  /^(19|20)\d\d$/.test(text) ? Number(text) : refuse("a year such as 2016");
export const month = (text: string): string =>
  /^\d{4}-(0[1-9]|1[0-2])$/.test(text) ? text : refuse("a month such as 2020-11");

export const period = (text: string): string =>
  averagingPeriod(text) ? text : refuse("a period that divides the day or the year, such as 30min, 1h, 1d, 1mo or 1y");

export function percentage(text: string): number {
  const value = numberOf(text.replace(/%$/, ""));
  // 0.8 is far likelier to mean 80% than 0.8%.
  return value === 0 || (value >= 1 && value <= 100) ? value : refuse("a percentage from 1 to 100, such as 80, or 0");
}

export function utcOffsetHours(text: string): number {
  const [, sign, hours, minutes] = /^([+-]?)(\d{1,2}):?(\d\d)$/.exec(text) ?? [];
  const value = hours ? (sign === "-" ? -1 : 1) * (Number(hours) + Number(minutes) / 60) : numberOf(text);
  return Math.abs(value) <= 14 && !(Number(minutes) > 59)
    ? value
    : refuse("hours ahead of UTC, such as 8, -7 or +05:30");
}

export function position(text: string): { latDeg: number; lonDeg: number } {
  const [latDeg = NaN, lonDeg = NaN, ...rest] = text.split(",").map(numberOf);
  if (rest.length > 0 || !(Math.abs(latDeg) <= 90 && lonDeg >= -180 && lonDeg <= 360))
    refuse("LAT,LON in degrees, such as 2.73,101.7");
  return { latDeg, lonDeg: lonDeg > 180 ? lonDeg - 360 : lonDeg };
}

/** The first and the last millisecond of a year, a month, a day or a moment. */
function spanMs(text: string): [number, number] {
  const parts = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d)(?::(\d\d)(?::(\d\d))?)?Z?)?)?)?$/.exec(text) ?? [];
  const [y = NaN, m, d, hour, minute, second] = parts
    .slice(1)
    .map((part) => (part === undefined ? undefined : Number(part)));
  const startMs = utcTimeMs(y, m ?? 1, d ?? 1, hour, minute, second);
  if (Number.isNaN(startMs)) refuse("a UTC date such as 2016, 2016-07, 2016-07-01 or 2016-07-01T12:00Z");
  if (hour !== undefined) return [startMs, startMs];
  return [startMs, (d === undefined ? Date.UTC(y, m ?? 12) : startMs + DAY_MS) - 1];
}

export const firstMoment = (text: string): number => spanMs(text)[0];
export const lastMoment = (text: string): number => spanMs(text)[1];

export function moment(text: string): number {
  const [startMs, endMs] = spanMs(text);
  return startMs === endMs ? startMs : refuse("a UTC date with its hour, such as 2016-07-01T12:00Z");
}

export const heightM = (text: string): number =>
  numberOf(text) >= -500 && numberOf(text) <= 7000
    ? numberOf(text)
    : refuse("metres above sea level, from -500 to 7000");

export function header(text: string): string[] {
  const headings = text.split(",").map((heading) => heading.trim() || "-");
  return headings.length > 1
    ? headings
    : refuse("a heading for each column, with - for one to pass over, such as time,-,ztd");
}

export const encoding = (text: string): string =>
  isKnownEncoding(text) ? text : refuse("a code page such as windows-1251, gbk or shift_jis");

function pairsOf(text: string, example: string): [string, string][] {
  // A comma starts a new pair only before a name and an equals sign, so that a heading may hold one.
  return text.split(/,(?=\s*[\w-]+\s*=)/).map((pair) => {
    const [, name, value] = /^\s*([\w-]+)\s*=\s*(.+?)\s*$/.exec(pair) ?? [];
    return name && value ? [name, value] : refuse(`NAME=VALUE pairs, such as ${example}`);
  });
}

export function columns(text: string): Record<string, string> {
  return Object.fromEntries(pairsOf(text, "pressure=Baro,temperature=Outside"));
}

export const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
export const DEFAULT_LIMITS = { ...DEFAULT_QUALITY_LIMITS, ...DEFAULT_WEATHER_LIMITS, ...DEFAULT_GNSS_LIMITS };
export type Limits = Partial<typeof DEFAULT_LIMITS>;

/** A lower limit is lifted by 0, and any other by infinity. */
const switchedOff = (name: string): number => (/^min/.test(name) ? 0 : /top-?hpa$/i.test(name) ? 1100 : Infinity);

export function limits(text: string): Limits {
  const names = Object.keys(DEFAULT_LIMITS);
  const changes = pairsOf(text, "humidity-top-hpa=400").map(([given, value]) => [
    names.find((name) => kebabCase(name) === given || name === given) ??
      refuse(`one of the limits ${names.map(kebabCase).join(", ")}`),
    value === "off" ? switchedOff(given) : nonNegative(value),
  ]);
  return Object.fromEntries(changes);
}

export function groupings(text: string): Grouping[] {
  const known: Grouping[] = ["site", "region", "daynight"];
  return text
    .split(",")
    .map((given) => known.find((name) => name === given.trim()) ?? refuse("some of site,region,daynight"));
}

export function oneOf<const Choice extends string>(choices: readonly Choice[]): (text: string) => Choice {
  return (text) => choices.find((choice) => choice === text) ?? refuse(`one of ${choices.join(", ")}`);
}
