import { DAY_MS, HOUR_MS, InputError, MINUTE_MS } from "@wetdelay/core";
import { isMissingWord } from "../layout/numbers.js";
import { cellAt, quoted, type Row } from "../layout/rows.js";
import type { Table } from "../table.js";
import type { HeaderColumn } from "./header-column.js";
import { clockReader } from "./numeric-time.js";
import {
  columnDateReader,
  type DateReader,
  gpsTimeReader,
  partAt,
  partsDateReader,
  type WallTime,
} from "./row-date.js";
import { isoReader, parseClock, parseTime } from "./time-text.js";

/** The times of a table's rows. */
export interface Times {
  /** Milliseconds since 1970 UTC; NaN where the time is blank or unreadable. */
  read(row: Row): number;
  /** Why a row has no time; undefined where its time is merely blank. */
  faultOf(row: Row): string | undefined;
  /** The table gives dates and no time of day. */
  readonly isDateOnly: boolean;
}

type Columns = Table["columns"];

/** The column that holds the date, if one does, and the one that holds the time of day. */
function timeColumns({ sample }: Table, columns: Columns): { date?: HeaderColumn; clock?: HeaderColumn } {
  const { time, date, mjd, month, day, dayOfYear, hour } = columns;
  const clock = columns.clock ?? hour ?? columns.secondOfDay;
  const hasParts = dayOfYear !== undefined || (month !== undefined && day !== undefined);
  const holdsDates = (column: HeaderColumn): boolean =>
    sample.some((row) => parseTime(cellAt(row, column)) !== undefined || partAt(row, column) > 240_000);
  if (time && (!(date || mjd || hasParts) || holdsDates(time))) return { date: time, clock };
  const isDateUsed = date && (!(mjd || hasParts) || holdsDates(date));
  return { date: isDateUsed ? date : hasParts ? undefined : mjd, clock: clock ?? time };
}

/** Adds the time of day from its own columns to a date that has none. */
function withClock(table: Table, readDate: DateReader, clock: HeaderColumn | undefined, columns: Columns): DateReader {
  const minute = clock?.field === "hour" ? columns.minute : undefined;
  const second = minute || !clock ? columns.second : undefined;
  if (!clock && !second) return readDate;
  const readClock = clock ? clockReader(table, clock) : () => ({ sinceMidnightMs: 0, zone: undefined });
  const within = (value: number, limit: number): number => (value >= 0 && value <= limit ? value : NaN);
  return (row) => {
    const date = readDate(row);
    // A spreadsheet writes a plain date as its midnight, so only another time of day is the date's own.
    if (date.hasClock && date.wallMs % DAY_MS !== 0) return date;
    const time = readClock(columns.amPm ? `${cellAt(row, clock)} ${cellAt(row, columns.amPm)}` : cellAt(row, clock));
    const minutesMs = minute ? within(partAt(row, minute), 59) * MINUTE_MS : 0;
    const secondsMs = second ? Math.round(within(partAt(row, second), clock ? 60 : 86_400) * 1000) : 0;
    const wallMs = date.wallMs + (time?.sinceMidnightMs ?? NaN) + minutesMs + secondsMs;
    return { wallMs, hasClock: true, zone: time?.zone ?? date.zone };
  };
}

/** Reads times from some of a table's columns; undefined where these hold no date. */
export function timesOf(table: Table, columns: Columns): Times | undefined {
  const { date, clock } = timeColumns(table, columns);
  const isGps = !date && !columns.dayOfYear && !(columns.month && columns.day);
  if (isGps && !(columns.gpsWeek && columns.secondOfWeek)) return undefined;
  const calendar = date ? [date] : [columns.year, columns.month, columns.day, columns.dayOfYear];
  const parts = isGps ? [columns.gpsWeek, columns.secondOfWeek] : calendar;
  if (columns.amPm && !clock) {
    throw new InputError("AM and PM need the time of day in a column of its own, or in their cell", table.headerLine);
  }
  const readDate = date ? columnDateReader(table, date) : isGps ? gpsTimeReader(table) : partsDateReader(table);
  const isWhole = table.sample.some((row) => readDate(row).hasClock && readDate(row).wallMs % DAY_MS !== 0);
  const readWall = isWhole ? readDate : withClock(table, readDate, clock, columns);
  const used = [...parts, ...(readWall === readDate ? [] : [clock, columns.minute, columns.second])].filter(
    (column) => !!column,
  );
  const textOf = (row: Row): string => used.map((column) => cellAt(row, column)).join(" ");

  const { utcOffsetHours } = table.options;
  const headed = used.findLast(({ zone }) => zone !== undefined);
  const offsetHours = typeof headed?.zone === "number" ? headed.zone : utcOffsetHours;
  const saysLocal = headed ? quoted(headed.heading) : table.titleSaysLocal ? "the text above the header" : undefined;
  const localError = (what: string, line: number): InputError =>
    new InputError(`${what}; give its hours ahead of UTC with --utc-offset`, line);
  const zoneOf = (row: Row, time: WallTime): WallTime["zone"] => {
    if (time.zone === undefined && columns.utcOffsetSeconds) return partAt(row, columns.utcOffsetSeconds) / 3600;
    const named = time.zone === undefined && columns.zone ? cellAt(row, columns.zone) : "";
    return named === "" ? time.zone : (parseClock(`00:00 ${named}`)?.zone ?? named);
  };

  const readable = table.sample
    .map((row) => ({ row, time: readWall(row) }))
    .filter(({ time }) => !Number.isNaN(time.wallMs));
  const isDateOnly =
    !table.dialect?.omitsMidnight && readable.length > 0 && !readable.some(({ time }) => time.hasClock);
  const hasZoneless = readable.some(({ row, time }) => zoneOf(row, time) === undefined);
  if (hasZoneless && offsetHours === undefined) {
    if (saysLocal) throw localError(`${saysLocal} says that the time is local`, table.headerLine);
    if (!isDateOnly) table.note("times have no zone and are read as UTC; for local time, give --utc-offset");
  }

  const isShifted = readable.some(({ row, time }) => {
    const zone = zoneOf(row, time);
    return typeof zone === "string" || (zone === undefined && typeof headed?.zone !== "number");
  });
  if (isShifted && utcOffsetHours) {
    const side = utcOffsetHours > 0 ? "ahead of" : "behind";
    table.note(
      `its times are taken as ${Math.abs(utcOffsetHours)} h ${side} UTC (--utc-offset)`,
      `utc-offset ${utcOffsetHours}`,
    );
  }
  const zoneLabel =
    hasZoneless && offsetHours
      ? `UTC${offsetHours > 0 ? "+" : ""}${offsetHours}`
      : hasZoneless || readable.every(({ row, time }) => zoneOf(row, time) === 0)
        ? "UTC"
        : "the zone that it gives";
  for (const column of used) table.units.set(column, column === used[0] ? zoneLabel : undefined);

  let zoneName: string | undefined;
  function readWithCare(row: Row): number {
    const time = readWall(row);
    if (Number.isNaN(time.wallMs)) return NaN;
    const zone = zoneOf(row, time);
    if (typeof zone === "string") {
      zoneName ??= zone;
      if (utcOffsetHours === undefined) throw localError(`the time is in the zone ${quoted(zone)}`, row.line);
      if (zone !== zoneName) {
        const cause = `the zone changes from ${zoneName} to ${zone}, and one --utc-offset cannot suit both`;
        throw new InputError(`${cause}; write each time with its offset, as in 2020-04-03T12:00-04:00`, row.line);
      }
    }
    const hours = typeof zone === "number" ? zone : zone === undefined ? offsetHours : utcOffsetHours;
    return time.wallMs - Math.round((hours ?? 0) * HOUR_MS);
  }

  const readIso = isoReader(Math.round((offsetHours ?? 0) * HOUR_MS));
  const isoIndex = date && readWall === readDate && !columns.zone && !columns.utcOffsetSeconds ? date.index : undefined;
  return {
    isDateOnly,
    read: isoIndex === undefined ? readWithCare : (row) => readIso(row.cells[isoIndex] ?? "") || readWithCare(row),
    faultOf: (row) =>
      used.every((column) => isMissingWord(cellAt(row, column))) ? undefined : `${quoted(textOf(row))} is not a time`,
  };
}

/** The times of a table that must have them. */
export function requiredTimes(table: Table): Times {
  const times = timesOf(table, table.columns) ?? timesOf(table, { time: table.columns.launch });
  if (times) return times;
  throw new InputError(
    'the times of day have no date; name its column with --columns "date=HEADING"',
    table.headerLine,
  );
}
