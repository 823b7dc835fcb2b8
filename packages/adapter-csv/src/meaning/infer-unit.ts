import { InputError, isWithin } from "@wetdelay/core";
import { quoted } from "../layout/rows.js";
import { type Table, Undecided } from "../table.js";
import { DIALECT_RANK } from "./dialect-of.js";
import { shortKey } from "./fields.js";
import type { HeaderColumn } from "./header-column.js";
import {
  CELSIUS,
  FAHRENHEIT,
  INCH_OF_MERCURY,
  inOurUnit,
  KELVIN,
  METRE,
  MILLIMETRE_OF_MERCURY,
  type Quantity,
  TENTH_OF_HPA,
  type Unit,
} from "./quantities.js";

/** Air that is usually warmer than this, in °C, is more likely to be cold air in °F. */
const MAX_MEDIAN_CELSIUS = 35;
const MAX_USUAL_CELSIUS = 45;

/** A heading with a unit that goes with °F. */
const US_UNIT = /°\s?F\b|(?:^|[\s_([])(?:mph|inhg|inch(?:es)?|deg_?f|f|in)[)\]]?$/i;

const quantile = (sorted: Float64Array, share: number): number =>
  sorted[Math.floor(share * (sorted.length - 1))] ?? NaN;

function shareThatFits(sorted: Float64Array, unit: Unit, { range, typicalSize, isJudgedByLargest }: Quantity): number {
  const judged = isJudgedByLargest ? sorted.subarray(Math.floor(0.9 * sorted.length)) : sorted;
  const fits = (ours: number): boolean => (typicalSize ? isWithin(Math.abs(ours), typicalSize) : isWithin(ours, range));
  return judged.filter((value) => fits(inOurUnit(value, unit))).length / judged.length;
}

/**
 * A column's unit: the stated one, checked against its values, or else the one that they fit.
 *
 * @param sorted Its first values, ascending, without zeros and missing codes.
 * @param settled The units of the columns that were judged before it.
 */
export function unitOf(
  table: Table,
  column: HeaderColumn,
  quantity: Quantity,
  sorted: Float64Array,
  settled: readonly Unit[],
): Unit {
  const { headerLine } = table;
  const heading = quoted(column.heading);
  const option = (unit: Unit): string => `--columns "${shortKey(column.field)}_${unit.spellings[0]}=${column.heading}"`;
  const about = `its values (about ${quantile(sorted, quantity.isJudgedByLargest ? 0.95 : 0.5)})`;
  const share = (unit: Unit): number => shareThatFits(sorted, unit, quantity);
  const fitting = quantity.units.filter((unit) => !unit.mustBeStated && share(unit) >= 0.5);
  const [first] = fitting;

  if (column.unit) {
    // A source's usual unit is not the file's own word: its tools can also write °F.
    const isTooHot =
      column.rank === DIALECT_RANK && column.unit === CELSIUS && quantile(sorted, 0.5) > MAX_USUAL_CELSIUS;
    if (isTooHot && first !== KELVIN) {
      throw new InputError(
        `${heading} should be in °C, but ${about} are too high; for °F, give ${option(FAHRENHEIT)}`,
        headerLine,
      );
    }
    // Values that fit no unit at all are faults, and are reported row by row.
    if (!first || share(column.unit) >= 0.5) return column.unit;
    const cause = `${heading} is said to be in ${column.unit.label}, but ${about} fit ${first.label}`;
    throw new InputError(`${cause}; if that is their unit, give ${option(first)}`, headerLine);
  }
  if (column.likelyUnit && share(column.likelyUnit) >= 0.5) return column.likelyUnit;
  if (!first) {
    const labels = quantity.units.map(({ label }) => label).join(", ");
    const cause = `${heading} has no unit, and ${about} fit no usual one; state one of ${labels}`;
    throw new InputError(`${cause}, as in ${option(quantity.units[0])}, or name another column`, headerLine);
  }
  const assume = (unit: Unit, other: Unit): Unit => {
    table.note(
      `${heading} has no unit and is read as ${unit.label}; for ${other.label}, give ${option(other)}`,
      `assumed-${unit.label}`,
    );
    return unit;
  };
  const feet = quantity.units[1];
  // Geodesy has no feet.
  if (first === METRE && column.field === "ellipsoidHeight") return METRE;
  if (first === METRE && feet) return assume(METRE, feet);
  if (first === TENTH_OF_HPA) {
    table.note(`${heading} has no unit and is read as tenths of hPa, the only one that its values fit`, "tenths");
    return first;
  }
  const asNeighbour = settled.find((unit) => fitting.includes(unit));
  if (asNeighbour) return asNeighbour;
  if (first === FAHRENHEIT) return assume(FAHRENHEIT, CELSIUS);
  if (first === KELVIN && sorted.length >= 20 && sorted.every(Number.isInteger)) {
    table.note(`${heading} has no unit and is read as K; if its whole numbers are tenths of °C, divide them by 10`);
  }
  if (first === CELSIUS) {
    // Nearly any temperature in °C is a possible one in °F too. °C is assumed, and said, unless there is a sign of °F.
    const isUsual = quantile(sorted, 0.5) <= MAX_MEDIAN_CELSIUS && quantile(sorted, 0.95) <= MAX_USUAL_CELSIUS;
    const hasUsUnits = settled.includes(INCH_OF_MERCURY) || table.headings.some((other) => US_UNIT.test(other));
    if (isUsual && !hasUsUnits) return assume(CELSIUS, FAHRENHEIT);
  }
  // A wet delay that stays under 0.65 is in metres: as centimetres, it would hold about 1 kg/m² of vapour at most.
  const metres = fitting.find(({ label }) => label === METRE.label);
  if (metres && column.field === "zwd" && share(metres) >= 0.9) return metres;
  const bestShare = Math.max(...fitting.map(share));
  const rivals = first === CELSIUS ? [CELSIUS, FAHRENHEIT] : fitting.filter((unit) => share(unit) >= 0.9 * bestShare);
  if (rivals.length > 1) {
    const choices = rivals.map((unit) => `${unit.label} (${option(unit)})`).join(" or ");
    throw new Undecided(`${heading} has no unit, and ${about} could be ${choices}; say which`, headerLine);
  }
  const couldBeMercury =
    column.field === "pressure" && !quantity.isJudgedByLargest && share(MILLIMETRE_OF_MERCURY) > 0.9;
  return couldBeMercury ? assume(first, MILLIMETRE_OF_MERCURY) : (rivals[0] ?? first);
}
