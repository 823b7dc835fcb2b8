import { DAY_MS, HOUR_MS, InputError, isWithin, type Range, utcTimeMs } from "@wetdelay/core";
import { parseNumber } from "../layout/numbers.js";
import { cellAt, quoted } from "../layout/rows.js";
import type { Table } from "../table.js";
import type { HeaderColumn } from "./header-column.js";
import { type Clock, parseClock, parseTime } from "./time-text.js";

/** A way of counting time in one number. */
interface TimeCount {
  readonly name: string;
  readonly range: Range;
  readonly stepMs: number;
  /** The count at the start of 1970. */
  readonly epoch: number;
  readonly isUtc: boolean;
}

const MJD: TimeCount = { name: "MJD", range: [15_020, 88_069], stepMs: DAY_MS, epoch: 40_587, isUtc: true };
/** Each range ends where another meaning starts: MJD 49718 is 1995, and 1900010100 is a date and hour. */
const COUNTS: readonly TimeCount[] = [
  { name: "spreadsheet day numbers", range: [25_569, 49_718], stepMs: DAY_MS, epoch: 25_569, isUtc: false },
  { name: "Julian dates", range: [2_440_587.5, 2_488_069.5], stepMs: DAY_MS, epoch: 2_440_587.5, isUtc: true },
  { name: "Unix seconds", range: [3e8, 1.9e9], stepMs: 1000, epoch: 0, isUtc: true },
  { name: "Unix milliseconds", range: [3e11, 4e12], stepMs: 1, epoch: 0, isUtc: true },
];

const numberIn = (text: string): number => parseNumber(text, text.includes(",") ? "," : ".");

/** A count as a time, to the second; NaN where it is none. */
export function countedTimeMs(text: string, { range, stepMs, epoch }: TimeCount): number {
  const count = numberIn(text);
  return isWithin(count, range) ? Math.round(((count - epoch) * stepMs) / 1000) * 1000 : NaN;
}

/** How a column of plain numbers counts time; undefined where it holds written dates. */
export function timeCountOf(table: Table, column: HeaderColumn): TimeCount | undefined {
  if (column.field === "mjd") return MJD;
  const rows = table.sample.filter((row) => /\d/.test(cellAt(row, column)));
  const texts = rows.map((row) => cellAt(row, column));
  const isMostly = (test: (text: string) => boolean): boolean => texts.filter(test).length > 0.9 * texts.length;
  if (!isMostly((text) => numberIn(text) >= 0)) return undefined;
  const isDate = (text: string): boolean => {
    const time = parseTime(text);
    return (
      time !== undefined && time.year >= 1900 && time.year < 2100 && !Number.isNaN(utcTimeMs(time.year, ...time.pair))
    );
  };
  if (texts.filter(isDate).length * 2 >= texts.length) return undefined;
  const count = COUNTS.find(({ range }) => isMostly((text) => isWithin(numberIn(text), range)));
  // A spreadsheet that shows 1.58E+09 has thrown the minutes away, and 1601011200 may be 2016-01-01 12:00.
  const isDoubtful =
    isMostly((text) => /e/i.test(text) && text.length < 14) ||
    (!/unix/i.test(column.heading) && isMostly((text) => text.length === 10 && isDate(`20${text}`)));
  if (!count || isDoubtful) {
    const cause = `${quoted(texts[0] ?? "")} in ${quoted(column.heading)} is no unmistakable time`;
    const fix = `write times as 2020-04-03T12:00Z, or name the column with --columns "mjd=…", "doy=…" or "time=…"`;
    throw new InputError(`${cause}; ${fix}`, rows[0]?.line);
  }
  table.note(`${quoted(column.heading)} is read as ${count.name}`);
  return count;
}

/** Whether a column's plain numbers, the largest of which is over 24, are seconds of the day and not hhmm or hhmmss. */
function countsSeconds(table: Table, column: HeaderColumn, plain: readonly string[], digits: number): boolean {
  const values = plain.map(numberIn);
  const misfits = values.filter((value) => !parseClock(String(value).padStart(digits, "0"))).length;
  const canBeSeconds = values.every((value) => value <= 86_400) && !plain.some((text) => /^0\d/.test(text));
  // Up to 1440 they could be minutes.
  if (canBeSeconds && misfits > 0.2 * values.length && values.some((value) => value > 2400)) {
    table.note(`${quoted(column.heading)} is read as seconds of the day`);
    return true;
  }
  // 43200 is noon in seconds, and an odd moment as 04:32:00.
  const isRound =
    canBeSeconds &&
    digits === 6 &&
    values.every((value) => value % 300 === 0) &&
    values.some((value) => value % 500 !== 0);
  const isDoubtful = isRound && !/hhmm/i.test(column.heading);
  if (!isDoubtful && misfits <= (digits === 6 ? 0 : Math.max(0.2 * values.length, 1))) return false;
  const cause = `${quoted(column.heading)} holds numbers that ${isDoubtful ? "may not be" : "are not"} ${"hhmmss".slice(0, digits)}`;
  const fix = `if they are seconds of the day, give --columns "sod=${column.heading}", or else write them as 04:32:00`;
  throw new InputError(`${cause}; ${fix}`, table.headerLine);
}

/** A reader of times of day. Plain numbers are hours, hhmm, hhmmss, seconds or fractions of a day, as the column shows. */
export function clockReader(table: Table, column: HeaderColumn): (text: string) => Clock | undefined {
  const isPlain = (text: string): boolean => /^\d+(?:[.,]\d+)?$/.test(text);
  const plain = table.sample.map((row) => cellAt(row, column)).filter(isPlain);
  const largest = plain.reduce((most, text) => Math.max(most, numberIn(text)), 0);
  const widest = plain.reduce((most, text) => (/[.,]/.test(text) ? most : Math.max(most, text.length)), 0);
  const digits = widest > 4 ? 6 : widest > 2 || largest > 24 ? 4 : 0;
  const isHour = column.field === "hour";
  const isFractional = plain.some((text) => !Number.isInteger(numberIn(text)));
  const stepMs = !isHour && isFractional && largest < 1 ? DAY_MS : HOUR_MS;
  // In a column of times, 12.30 is half past; in a column of hours, 12.5 is.
  const isDotted = !isHour && plain.length > 0 && plain.every((text) => /^\d\d?\.[0-5]\d$/.test(text));
  if (
    column.field === "secondOfDay" ||
    (digits > 0 && !isDotted && largest > 24 && countsSeconds(table, column, plain, digits))
  ) {
    return (text) => {
      const seconds = numberIn(text);
      return seconds >= 0 && seconds <= 86_400 ? { sinceMidnightMs: Math.round(seconds * 1000) } : undefined;
    };
  }
  return (text) => {
    if (!isPlain(text) || isDotted) return parseClock(text);
    if (digits > 0) return parseClock(String(numberIn(text)).padStart(digits, "0"));
    const sinceMidnightMs = Math.round((numberIn(text) * stepMs) / 1000) * 1000;
    return sinceMidnightMs <= DAY_MS ? { sinceMidnightMs } : undefined;
  };
}
