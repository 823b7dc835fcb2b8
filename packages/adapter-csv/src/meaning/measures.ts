import { isInputError, isWithin } from "@wetdelay/core";
import { decimalMarkOf } from "../layout/decimal-mark.js";
import {
  type DecimalMark,
  isMissingNumber,
  isMissingWord,
  parseAngleDeg,
  parseNumber,
  plainNumber,
  readsTwoWays,
} from "../layout/numbers.js";
import { cellAt, quoted, type Row } from "../layout/rows.js";
import { type Table, Undecided } from "../table.js";
import { isReducedPressure } from "./fields.js";
import type { HeaderColumn } from "./header-column.js";
import { NAMED_RANK } from "./header-column.js";
import { squash, unitNamed } from "./heading.js";
import { unitOf } from "./infer-unit.js";
import { FAHRENHEIT, inOurUnit, type Measure, QUANTITIES, type Quantity, quantityOf, type Unit } from "./quantities.js";

/**
 * Reads one column's cell in our unit; NaN where it is missing or unreadable. An impossible value is NaN too, with
 * a warning, unless `keepsImpossible` leaves it to quality control.
 */
type MeasureReader = (row: Row, keepsImpossible?: boolean) => number;

/** A reader for every measure. That of a column which the table lacks gives NaN. */
export type Measures = Readonly<Record<Measure, MeasureReader>>;

const noValue: MeasureReader = () => NaN;

const NUMBER_WITH_UNIT = /^([-+−]?[\d.,]+)\s*([^\d\s.,].{0,12})$/;
/** −99 and −99.9 can be longitudes. Of anything else, codes from here down are never real. */
const HIGHEST_SURE_CODE = -99;

/** A cell such as `25.3 °C`, as its number and unit. */
function withOwnUnit(text: string, measure: Measure): { number: string; unit: Unit } | undefined {
  const [, number, suffix = ""] = NUMBER_WITH_UNIT.exec(text) ?? [];
  const unit = number === undefined ? undefined : unitNamed(suffix, measure);
  return number !== undefined && typeof unit === "object" ? { number, unit } : undefined;
}

function measureReader(
  table: Table,
  measure: Measure,
  column: HeaderColumn,
  { range }: Quantity,
  mark: DecimalMark | undefined,
  unit: Unit | undefined,
): MeasureReader {
  const markCode = mark?.charCodeAt(0) ?? -1;
  const [lowest, highest] = range;
  const hemispheres = measure === "lat" ? "NS" : measure === "lon" ? "EW" : undefined;
  const fault = (row: Row, cause: string): number => {
    table.warn(row.line, `${quoted(cellAt(row, column))} in ${quoted(column.heading)} ${cause}`);
    return NaN;
  };

  function readWithCare(row: Row, keepsImpossible: boolean): number {
    const text = cellAt(row, column);
    if (isMissingWord(text)) return NaN;
    let value = parseNumber(text, mark);
    let cellUnit = unit;
    if (Number.isNaN(value) && hemispheres) {
      value = parseAngleDeg(text, hemispheres);
      if (/[NSEW]/i.test(text)) cellUnit = QUANTITIES[measure].units[0];
    } else if (Number.isNaN(value)) {
      const own = withOwnUnit(text, measure);
      if (own) [value, cellUnit] = [parseNumber(own.number, mark), own.unit];
    }
    if (Number.isNaN(value)) {
      return fault(row, readsTwoWays(text) ? "reads two ways; give --decimal" : "is not a number, and is left out");
    }
    const ours = cellUnit ? inOurUnit(value, cellUnit) : NaN;
    const isPossible = isWithin(ours, range);
    if (isMissingNumber(value) && (!isPossible || (value <= HIGHEST_SURE_CODE && measure !== "lon"))) return NaN;
    if (!cellUnit) return fault(row, "has no unit, and is left out; state one with --columns");
    if (isPossible || keepsImpossible) return ours;
    return fault(row, `is outside ${lowest} to ${highest} ${QUANTITIES[measure].units[0].label}, and is left out`);
  }

  const { index } = column;
  return (row, keepsImpossible = false) => {
    const text = row.cells[index];
    if (!text) return NaN;
    const value = plainNumber(text, markCode);
    const ours = unit ? inOurUnit(value, unit) : NaN;
    const isOrdinary = ours >= lowest && ours <= highest && (value > HIGHEST_SURE_CODE || measure === "lon");
    return isOrdinary ? ours : readWithCare(row, keepsImpossible);
  };
}

/** Settles the decimal mark and the unit of each column of numbers from the table's first rows. */
export function measuresOf(table: Table): Measures {
  const { status } = table.columns;
  // A rejected sounding's numbers can be anything.
  const rows = table.sample.filter(
    (row) => table.kind !== "samples" || ["", "ok"].includes(squash(cellAt(row, status))),
  );
  const settled: Unit[] = [];
  const unitOfField: Partial<Record<Measure, Unit>> = {};
  const columnReader = (measure: Measure, column: HeaderColumn): MeasureReader => {
    const quantity = quantityOf(measure, table.kind);
    const mark = decimalMarkOf(table, column, quantity);
    const values = rows.map((row) => parseNumber(cellAt(row, column), mark));
    const telling = values.filter((value) => Math.abs(value) > 0 && !isMissingNumber(value));
    const judged = telling.length > 0 ? telling : values.filter((value) => value === 0 || value === 999.9);
    let unit = column.unit ?? column.likelyUnit;
    if (measure === "lat" || measure === "lon" || quantity.units.length === 1) unit ??= quantity.units[0];
    // The size of a difference does not show its unit, which is that of the quantity that it belongs to.
    else if (measure === "zwdCorrection") unit ??= unitOfField.zwd;
    else if (measure === "depression") unit ??= quantity.units[unitOfField.temperature === FAHRENHEIT ? 1 : 0];
    else if (judged.length > 0 && (telling.length > 0 || !unit)) {
      unit = unitOf(table, column, quantity, Float64Array.from(judged).sort(), settled);
    } else if (!unit && !table.isSampleFinal && column.index < table.headings.length)
      throw new Undecided(`${quoted(column.heading)} has no value yet`);
    if (unit) settled.push(unit);
    unitOfField[measure] = unit;
    const ownUnit = rows[0] && withOwnUnit(cellAt(rows[0], column), measure)?.unit;
    table.units.set(column, (unit ?? ownUnit)?.label);
    return measureReader(table, measure, column, quantity, mark, unit);
  };
  const readerOf = (measure: Measure): MeasureReader => {
    const column = table.columns[measure];
    if (!column) return noValue;
    try {
      return columnReader(measure, column);
    } catch (error) {
      // A column that only stands in for another must not stop the rest of the table.
      const isSpare =
        (isReducedPressure(measure) || measure === "zhd") && column.rank !== NAMED_RANK && table.kind !== "samples";
      if (!isSpare || !isInputError(error) || (error instanceof Undecided && !table.isSampleFinal)) throw error;
      (table.columns.pressure ? table.note : table.caution)(`a column is not read, as ${error.message}`);
      return noValue;
    }
  };
  const measures = Object.keys(QUANTITIES) as Measure[];
  return Object.fromEntries(measures.map((measure) => [measure, readerOf(measure)])) as Measures;
}
