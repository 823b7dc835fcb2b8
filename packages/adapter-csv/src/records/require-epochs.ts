import { InputError } from "@wetdelay/core";
import { cellAt } from "../layout/rows.js";
import type { Times } from "../meaning/row-time.js";
import type { Table } from "../table.js";

/** Overlapping files repeat a few epochs. A share this large means that a column was not understood. */
const MAX_CLASHING_SHARE = 0.4;
const JUDGED_ROWS = 16_000;

/** Refuses a series whose rows cannot be told apart: it lacks the time of day, the minute or the station. */
export function requireEpochs(table: Table, times: Times): void {
  if (times.isDateOnly) {
    const cause = "the table has dates and no time of day";
    throw new InputError(`${cause}; name its column with --columns "clock=HEADING", or add one`, table.headerLine);
  }
  const idColumn = table.idColumns[0] ?? table.columns.name;
  const seen = new Map<string, string>();
  const rows = table.sample.slice(0, JUDGED_ROWS);
  const clashing = rows.filter((row) => {
    const timeMs = times.read(row);
    const key = `${timeMs} ${cellAt(row, idColumn)}`;
    const text = row.cells.join();
    const isClash = !Number.isNaN(timeMs) && (seen.get(key) ?? text) !== text;
    if (!seen.has(key)) seen.set(key, text);
    return isClash;
  });
  if (!clashing[0] || clashing.length < MAX_CLASHING_SHARE * rows.length) return;
  const cause = 'many rows repeat a time with other values; name what tells them apart, as in --columns "';
  if (!idColumn) throw new InputError(`${cause}station=HEADING" or "minute=HEADING"`, clashing[0].line);
  table.warn(clashing[0].line, `${cause}minute=HEADING"`);
}
