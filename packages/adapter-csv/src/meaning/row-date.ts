import { DAY_MS, InputError, utcTimeMs } from "@wetdelay/core";
import { cellAt, type Row } from "../layout/rows.js";
import type { Table } from "../table.js";
import { dateOrderOf, openOrderError } from "./date-order.js";
import type { HeaderColumn } from "./header-column.js";
import { countedTimeMs, timeCountOf } from "./numeric-time.js";
import { type Clock, fullYear, isoReader, monthOf, parseTime } from "./time-text.js";

/** A date, with the time of day where its cell has one, before any zone is applied. `wallMs` is NaN for no date. */
export interface WallTime {
  readonly wallMs: number;
  readonly hasClock: boolean;
  readonly zone?: Clock["zone"];
}

/** Reads the date of a row. */
export type DateReader = (row: Row) => WallTime;

const NO_DATE: WallTime = { wallMs: NaN, hasClock: false };
/** The years 1900 to 2200. */
const [FIRST_MS, END_MS] = [Date.UTC(1900, 0), Date.UTC(2201, 0)];

/** A cell as a number, NaN where it is blank. */
export const partAt = (row: Row, column: { readonly index: number } | undefined): number =>
  Number(cellAt(row, column).replace(",", ".") || NaN);

/** Reads dates that stand in one column. */
export function columnDateReader(table: Table, column: HeaderColumn): DateReader {
  const count = timeCountOf(table, column);
  const order = count ? undefined : dateOrderOf(table, column);
  const readIso = isoReader(0);

  function read(text: string, line: number): WallTime {
    if (count) {
      const wallMs = countedTimeMs(text, count);
      return { wallMs, hasClock: count.stepMs < DAY_MS || wallMs % DAY_MS !== 0, zone: count.isUtc ? 0 : undefined };
    }
    const isoMs = readIso(text);
    if (isoMs >= FIRST_MS && isoMs < END_MS)
      return { wallMs: isoMs, hasClock: true, zone: text.endsWith("Z") ? 0 : undefined };
    const time = parseTime(text);
    if (!time || time.year < 1900 || time.year > 2200) return NO_DATE;
    const [first, second] = time.pair;
    if (time.isOrderOpen && !order && first !== second && Math.max(first, second) <= 12)
      throw openOrderError(text, line);
    const isDayFirst = time.isOrderOpen && (order ? order === "dmy" : first > 12);
    const midnightMs = isDayFirst ? utcTimeMs(time.year, second, first) : utcTimeMs(time.year, first, second);
    return { wallMs: midnightMs + (time.clock?.sinceMidnightMs ?? 0), hasClock: !!time.clock, zone: time.clock?.zone };
  }

  let lastText = "";
  let last = NO_DATE;
  return (row) => {
    const text = cellAt(row, column);
    if (text !== lastText) last = read(text, row.line);
    lastText = text;
    return last;
  };
}

const GPS_START_MS = utcTimeMs(1980, 1, 6);
const WEEK_SECONDS = 604_800;

/** Reads a GPS week and its seconds. As in every reader of delays, GPS time is taken as UTC, from which it is seconds apart. */
export function gpsTimeReader(table: Table): DateReader {
  const { gpsWeek, secondOfWeek } = table.columns;
  if (table.sample.some((row) => partAt(row, gpsWeek) < 1024)) {
    const cause = "a GPS week under 1024 may have been counted from 1999 or 2019; write full weeks, or dates";
    throw new InputError(cause, table.headerLine);
  }
  return (row) => {
    const [week, seconds] = [partAt(row, gpsWeek), partAt(row, secondOfWeek)];
    if (!Number.isInteger(week) || week > 9999 || !(seconds >= 0 && seconds <= WEEK_SECONDS)) return NO_DATE;
    return { wallMs: GPS_START_MS + Math.round((week * WEEK_SECONDS + seconds) * 1000), hasClock: true, zone: 0 };
  };
}

/** Reads dates that stand as year, month and day, or as year and day of the year. */
export function partsDateReader(table: Table): DateReader {
  const { year, month, day, dayOfYear } = table.columns;
  if (!year && table.options.year === undefined) {
    throw new InputError('the dates have no year; give --year, or --columns "year=HEADING"', table.headerLine);
  }
  return (row) => {
    const yearNumber = year ? fullYear(partAt(row, year)) : (table.options.year ?? NaN);
    if (!Number.isInteger(yearNumber) || yearNumber < 1900 || yearNumber > 2200) return NO_DATE;
    if (month && day) {
      const [monthNumber, dayNumber] = [monthOf(cellAt(row, month)), partAt(row, day)];
      if (!Number.isInteger(monthNumber) || !Number.isInteger(dayNumber)) return NO_DATE;
      return { wallMs: utcTimeMs(yearNumber, monthNumber, dayNumber), hasClock: false };
    }
    const days = partAt(row, dayOfYear) - 1;
    const wallMs = utcTimeMs(yearNumber, 1, 1) + Math.round((days * DAY_MS) / 1000) * 1000;
    return days >= 0 && wallMs < utcTimeMs(yearNumber + 1, 1, 1) ? { wallMs, hasClock: days % 1 !== 0 } : NO_DATE;
  };
}
