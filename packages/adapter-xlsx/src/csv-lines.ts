import { DAY_MS, isoTime } from "@wetdelay/core";

/** A sheet's rows from the first on, all of one length. */
export type Rows = readonly (readonly unknown[])[];

/** Day 0 of the two date systems. A time without a date is counted from it. */
const DAY_ZERO_MS = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];
const LONGEST_DURATION_MS = 60 * DAY_MS;
const END_OF_CALENDAR_MS = Date.UTC(10_000, 0, 1);
/** A spreadsheet keeps and shows this many; the rest is what binary fractions leave. */
const SIGNIFICANT_DIGITS = 15;

/** Days are stored as fractions, and a column that was filled down drifts by some milliseconds. */
const roundedMs = (date: Date): number => Math.round(date.getTime() / 1000) * 1000;

function dateText(timeMs: number, hasClock: boolean): string {
  // Such as −9999 in a column of dates, which a spreadsheet shows in the same way.
  if (!(timeMs >= (DAY_ZERO_MS[0] as number) && timeMs < END_OF_CALENDAR_MS)) return "####";
  const zeroMs = DAY_ZERO_MS.find((startMs) => timeMs >= startMs && timeMs < startMs + LONGEST_DURATION_MS);
  const [date = "", clock = ""] = isoTime(timeMs).slice(0, -1).split("T");
  if (zeroMs === undefined) return hasClock ? `${date} ${clock}` : date;
  const hours = Math.floor(((timeMs - zeroMs) / DAY_MS) * 24 + 1e-9);
  return String(hours).padStart(2, "0") + clock.slice(2);
}

function cellText(cell: unknown, hasClock: boolean): string {
  if (cell === null || cell === undefined) return "";
  if (typeof cell === "number") return String(Number(cell.toPrecision(SIGNIFICANT_DIGITS)));
  if (cell instanceof Date) return dateText(roundedMs(cell), hasClock);
  // A heading of two lines stays on one, so that lines and rows have the same numbers.
  return typeof cell === "string" ? cell.replace(/[\r\n]+/g, " ") : String(cell).toUpperCase();
}

const quoted = (text: string): string => (/[",;\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/**
 * A sheet as lines of CSV, one for each row. A column whose dates are all at 00:00 has dates alone, since its times may
 * stand in the next. A sheet of one column is text that was pasted in, and is left as it is.
 */
export function* csvLines(rows: Rows): Generator<string> {
  const hasClock = (rows[0] ?? []).map((_, column) =>
    rows.some((row) => row[column] instanceof Date && roundedMs(row[column]) % DAY_MS !== 0),
  );
  for (const row of rows) {
    const cells = row.map((cell, column) => cellText(cell, hasClock[column] ?? true));
    if (cells.every((text) => text.trim() === "")) yield "";
    else yield cells.length === 1 ? (cells[0] ?? "") : cells.map(quoted).join(",");
  }
}
