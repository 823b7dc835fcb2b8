import { DAY_MS, HOUR_MS, InputError, isoTime, MINUTE_MS } from "@wetdelay/core";
import { cellAt } from "../layout/rows.js";
import type { Table } from "../table.js";
import { timeInName } from "./file-name.js";
import { columnHeaded } from "./marks.js";
import { partAt } from "./row-date.js";
import { requiredTimes, type Times, timesOf } from "./row-time.js";
import { parseTime } from "./time-text.js";

/** The levels of one ascent are never further apart in time. */
export const MAX_LEVEL_GAP_MS = 30 * MINUTE_MS;
/** A column of times below this counts seconds since the launch. */
const MAX_ELAPSED_SECONDS = 20_000;

function hasDates({ columns, sample }: Table): boolean {
  const { time, date, mjd, dayOfYear, month, day } = columns;
  if (date || mjd || dayOfYear || (month && day)) return true;
  return sample.some((row) => parseTime(cellAt(row, time)) !== undefined || partAt(row, time) > MAX_ELAPSED_SECONDS);
}

/** The time of `--time`, or else of the file's name; NaN where there is neither. */
function timeFromOutside({ options, file }: Table): number {
  return options.timeMs ?? timeInName(file) - (options.utcOffsetHours ?? 0) * HOUR_MS;
}

function fixedTimes(table: Table, timeMs: number): Times {
  if (table.options.timeMs === undefined) {
    table.note(
      `the time is taken to be ${isoTime(timeMs)}, from the file's name; for another, give --time`,
      "time-in-name",
    );
  }
  return { isDateOnly: false, read: () => timeMs, faultOf: () => undefined };
}

/** The times of a table of levels. One ascent whose file gives none takes it from `--time` or from the file's name. */
export function ascentTimes(table: Table): Times {
  const outsideMs = timeFromOutside(table);
  if (hasDates(table)) {
    const times = requiredTimes(table);
    const midnightMs = Math.floor(outsideMs / DAY_MS) * DAY_MS;
    const isCompleted =
      times.isDateOnly && table.isSampleFinal && table.sample.every((row) => times.read(row) === midnightMs);
    return isCompleted ? fixedTimes(table, outsideMs) : times;
  }
  const launches = timesOf(table, { time: table.columns.launch });
  if (launches) return launches;
  if (!Number.isNaN(outsideMs)) return fixedTimes(table, outsideMs);
  throw new InputError(
    "the table is an ascent with no date, and the file's name gives none beyond doubt; give --time, " +
      'as in --time 2020-04-03T11:00Z, or name its column with --columns "time=HEADING"',
    table.headerLine,
  );
}

/** Whether each level has the time at which it was measured, and not that of its sounding. */
export function hasLevelTimes({ sample, idColumns }: Table, times: Times): boolean {
  let ticks = 0;
  let lastMs = NaN;
  for (const [at, row] of sample.entries()) {
    const timeMs = times.read(row);
    const stepMs = Math.abs(timeMs - lastMs);
    const isSameStation = cellAt(row, idColumns[0]) === cellAt(sample[at - 1] ?? row, idColumns[0]);
    ticks = stepMs > MAX_LEVEL_GAP_MS || !isSameStation ? 0 : stepMs > 0 ? ticks + 1 : ticks;
    if (ticks >= 2) return true;
    lastMs = timeMs;
  }
  return false;
}

/** Whether an ascent has a column of the time since its launch, so that its rows are in the order of time. */
export const countsElapsedTime = (table: Table): boolean =>
  columnHeaded(table, "Elapsed time") !== undefined || (table.columns.time !== undefined && !hasDates(table));
