import { printable } from "../printable.js";
import type { ByteSink } from "../table.js";
import { cellText, type Table, type TableWriter } from "../table.js";

/** Columns are measured on this many rows at a time, so that a long table need not be held whole. */
const ROWS_AT_ONCE = 5000;

/** A table for people: text to the left, numbers to the right. */
export function alignedWriter<Row>(table: Table<Row>, sink: ByteSink): TableWriter<Row> {
  let rows = [table.map(({ name }) => name)];
  let widths = table.map(() => 0);
  const flush = (): void => {
    widths = widths.map((width, column) => Math.max(width, ...rows.map((cells) => cells[column]?.length ?? 0)));
    const padded = (cell: string, column: number): string =>
      table[column]?.type === "number" ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0);
    sink.write(rows.map((cells) => `${cells.map(padded).join("  ").trimEnd()}\n`).join(""));
    rows = [];
  };
  return {
    add(row) {
      if (rows.push(table.map((field) => printable(cellText(field, row)))) >= ROWS_AT_ONCE) flush();
    },
    end: flush,
  };
}
