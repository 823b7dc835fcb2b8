import { isWithin } from "@wetdelay/core";
import { isMeasure } from "../meaning/fields.js";
import type { HeaderColumn } from "../meaning/header-column.js";
import { inOurUnit, type Quantity } from "../meaning/quantities.js";
import { type Table, Undecided } from "../table.js";
import { type DecimalMark, markShownBy, parseNumber, readsTwoWays } from "./numbers.js";
import { cellAt, quoted } from "./rows.js";

const MARKS: readonly DecimalMark[] = [".", ","];

function onlyMarkIn({ sample }: Table, columns: readonly HeaderColumn[]): DecimalMark | undefined {
  const marks = new Set<DecimalMark | undefined>();
  for (const column of columns) for (const row of sample) marks.add(markShownBy(cellAt(row, column)));
  marks.delete(undefined);
  return marks.size === 1 ? [...marks][0] : undefined;
}

/**
 * The decimal mark for those of a column's cells that read two ways, as 1,013 does. It comes from `--decimal`, the
 * column's other cells, the other columns, or the one reading that is physically possible.
 */
export function decimalMarkOf(table: Table, column: HeaderColumn, quantity: Quantity): DecimalMark | undefined {
  const measures = Object.values(table.columns).filter(({ field }) => isMeasure(field));
  const shown = table.options.decimal ?? onlyMarkIn(table, [column]) ?? onlyMarkIn(table, measures);
  if (shown) return shown;
  const row = table.sample.find((candidate) => readsTwoWays(cellAt(candidate, column)));
  const text = row ? cellAt(row, column) : "";
  // Only where the comma is the decimal mark, and so no delimiter, do points group thousands.
  if (table.delimiter !== ";" && !text.includes(",")) return row || table.delimiter === "," ? "." : undefined;
  if (!row) return undefined;
  const units = column.unit ? [column.unit] : quantity.units.filter((unit) => !unit.mustBeStated);
  const possible = MARKS.flatMap((mark) =>
    units.map((unit) => ({ mark, value: inOurUnit(parseNumber(text, mark), unit) })),
  ).filter(({ value }) => isWithin(value, quantity.range));
  // A delay of 2.345 is the same as metres with a decimal point and as millimetres with a grouping one.
  if (new Set(possible.map(({ value }) => value)).size === 1) return possible[0]?.mark;
  const readings = MARKS.map((mark) => `${parseNumber(text, mark)} (--decimal ${mark})`).join(" or ");
  throw new Undecided(`${quoted(text)} in ${quoted(column.heading)} could be ${readings}; say which`, row.line);
}
