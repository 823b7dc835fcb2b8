import { InputError } from "@wetdelay/core";
import { cellAt, quoted, type Row } from "../layout/rows.js";
import { type Table, Undecided } from "../table.js";
import type { HeaderColumn } from "./header-column.js";
import { parseTime } from "./time-text.js";

/** The error for a date that nothing settles. */
export function openOrderError(text: string, line: number): Undecided {
  const cause = `${quoted(text)} could be day/month or month/day, and no other row shows which`;
  return new Undecided(`${cause}; give --date-order dmy or --date-order mdy`, line);
}

function firstRowOfEachDate({ sample }: Table, column: HeaderColumn): Row[] {
  const rows = new Map<string, Row>();
  for (const row of sample) {
    const text = cellAt(row, column);
    // A date that starts with its year has no order to settle, and parsing thousands of them is slow.
    if (/^\d{4}-/.test(text)) continue;
    const date = text.replace(/ \d\d?:.*/, "");
    if (!rows.has(date)) rows.set(date, row);
  }
  return [...rows.values()];
}

/** Whether a column's dates such as 03/04/2020 have the day first; undefined where it has none that it matters to. */
export function dateOrderOf(table: Table, column: HeaderColumn): "dmy" | "mdy" | undefined {
  const stated = column.dateOrder ?? table.options.dateOrder;
  const dates = firstRowOfEachDate(table, column).flatMap((row) => {
    const time = parseTime(cellAt(row, column));
    return time?.isOrderOpen ? [{ row, ...time }] : [];
  });
  const shown = (row: Row): string => `${quoted(cellAt(row, column))} on line ${row.line}`;
  const short = dates.filter(({ hasShortYear }) => hasShortYear);
  if (short[0]) {
    const { row, year } = short[0];
    const lastParts = new Set(short.map((date) => date.year)).size;
    if (!stated && lastParts > new Set(short.map(({ pair }) => pair[0])).size) {
      const cause = `${quoted(cellAt(row, column))} may start with its year; write years with four digits`;
      throw new Undecided(`${cause} or, if the year is last, give --date-order`, row.line);
    }
    table.note(`the year of ${shown(row)} is read as ${year}`);
  }
  const dayFirst = dates.find(({ pair }) => pair[0] > 12 && pair[0] <= 31 && pair[1] <= 12)?.row;
  const monthFirst = dates.find(({ pair }) => pair[1] > 12 && pair[1] <= 31 && pair[0] <= 12)?.row;
  if (stated) {
    const [agreeing, against] = stated === "dmy" ? [dayFirst, monthFirst] : [monthFirst, dayFirst];
    if (against && !agreeing) {
      const source = column.dateOrder ? "its heading" : "--date-order";
      throw new InputError(
        `${quoted(cellAt(against, column))} is not in the order ${stated}, as ${source} says`,
        against.line,
      );
    }
    return stated;
  }
  if (dayFirst && monthFirst) {
    const cause = `${shown(dayFirst)} has the day first and ${shown(monthFirst)} the month`;
    throw new InputError(`${cause}; mend the dates, or give --date-order`, Math.max(dayFirst.line, monthFirst.line));
  }
  if (dayFirst || monthFirst) return dayFirst ? "dmy" : "mdy";
  const open = dates.find(({ pair }) => pair[0] !== pair[1]) ?? (table.isSampleFinal ? undefined : dates[0]);
  if (open) throw openOrderError(cellAt(open.row, column), open.row.line);
  return undefined;
}
