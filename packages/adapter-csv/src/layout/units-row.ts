import { InputError } from "@wetdelay/core";
import { isMeasure, isTimeField, shortKey } from "../meaning/fields.js";
import type { Header } from "../meaning/header.js";
import type { HeaderColumn } from "../meaning/header-column.js";
import { timeHintsOf, unitNamed } from "../meaning/heading.js";
import { cellAt, quoted, type Row } from "./rows.js";
import { BLANKS } from "./split-line.js";

/** The row in which a Campbell logger says how each column was sampled. */
const SAMPLING = /^(?:|avg|smp|min|max|tot|std|wvc|-+|=+)$/i;

function withUnitIn(row: Row, column: HeaderColumn): HeaderColumn {
  const text = cellAt(row, column);
  if (isTimeField(column.field)) {
    const { zone = column.zone, dateOrder = column.dateOrder } = timeHintsOf(text);
    return { ...column, zone, dateOrder };
  }
  if (!isMeasure(column.field) || column.isUnitForced) return column;
  const unit = unitNamed(text, column.field);
  if (unit === "none" || (!unit && (column.unit || !/\d/.test(text)))) return column;
  if (unit && (column.unit ?? unit) === unit) return { ...column, unit };
  const fix = `state it as in --columns "${shortKey(column.field)}_UNIT=${column.heading}"`;
  throw new InputError(`${quoted(text)} cannot be the unit of ${quoted(column.heading)}; ${fix}`, row.line);
}

/** The header with what a row of units beneath it says; undefined where the row is no such thing. */
export function withUnitsRow(header: Header, row: Row, delimiter: string): Header | undefined {
  if (row.cells.every((cell) => SAMPLING.test(cell.trim()))) return header;
  // Between blanks a column without a unit leaves no cell, so the others cannot be matched to their headings.
  const isShifted = delimiter === BLANKS && row.cells.length !== header.headings.length;
  if (isShifted) return header.dialect && !row.cells.some((cell) => /^[-+]?\d/.test(cell)) ? header : undefined;
  const isUnit = (column: HeaderColumn): boolean =>
    isMeasure(column.field)
      ? typeof unitNamed(cellAt(row, column), column.field) === "object"
      : isTimeField(column.field) && timeHintsOf(cellAt(row, column)).zone !== undefined;
  const holdsData = header.columns.some((column) => /^[-+]?\d[\d.,]*(?:$|[-/:])/.test(cellAt(row, column)));
  if (holdsData || !header.columns.some(isUnit)) return undefined;
  return { ...header, columns: header.columns.map((column) => withUnitIn(row, column)) };
}
