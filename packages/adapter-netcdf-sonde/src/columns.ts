import { loadUnpacked, type NetcdfFile, strideOf, type Variable } from "@wetdelay/netcdf";
import { badValueTest } from "./flags.js";
import { fits, type Slot, startOf } from "./layout.js";
import { candidatesOf, type QuantityName, unitOf, unknownUnit } from "./quantities.js";

/** Codes such as −999 and −9999 are often left undeclared. Nothing that is read here can be this low. */
const HIGHEST_MISSING_CODE = -999;

/** A variable's values at each level of a slot, NaN where missing. One that does not vary with level repeats. */
export function gather(variable: Variable, slot: Slot, valueAt: (index: number) => number): Float64Array {
  const values = new Float64Array(slot.levels.length).fill(NaN);
  if (!fits(variable, slot)) return values;
  const start = startOf(variable, slot);
  const stride = strideOf(variable, slot.vertical);
  const length = variable.shape[variable.dimensions.indexOf(slot.vertical)] ?? Infinity;
  for (let index = 0; index < values.length; index++) {
    const level = slot.levels[index] as number;
    if (level < length) values[index] = valueAt(start + level * stride);
  }
  return values;
}

/** One quantity of a file. */
export interface ColumnSource {
  readonly variable: Variable;
  /** Its values in our unit. Those that the file marks as bad are NaN, and `onBad` is told the index of each. */
  read(slot: Slot, onBad?: (index: number) => void): Float64Array;
}

/** How a quantity is looked for. */
interface Wanted {
  /** True for one that has a value at each level, false for one that has one for each sounding. */
  readonly isPerLevel?: boolean;
  /** Whether an unknown unit is an error, and not a reason to do without. */
  readonly isNeeded?: boolean;
}

/** The best variable for a quantity among those that suit the file's layout, which one slot shows. */
export function sourceOf(
  file: NetcdfFile,
  sample: Slot,
  quantity: QuantityName,
  { isPerLevel, isNeeded }: Wanted,
): ColumnSource | undefined {
  const suited = candidatesOf(file, quantity).filter(
    (each) => fits(each, sample) && isPerLevel !== !each.dimensions.includes(sample.vertical),
  );
  const [variable] = suited;
  const unit = variable && unitOf(variable, quantity);
  if (variable && !unit && isNeeded) throw unknownUnit(variable);
  if (!variable || !unit) return undefined;
  const storedAt = loadUnpacked(variable);
  const isBad = badValueTest(variable, file);
  // Infinity stands for a bad value until its level is known.
  const valueAt = (index: number): number => {
    const value = storedAt(index);
    if (!(value > HIGHEST_MISSING_CODE && Number.isFinite(value * unit.factor))) return NaN;
    return isBad(index, value) ? Infinity : value * unit.factor + unit.offset;
  };
  return {
    variable,
    read(slot, onBad) {
      const values = gather(variable, slot, valueAt);
      for (let index = values.indexOf(Infinity); index >= 0; index = values.indexOf(Infinity, index)) {
        values[index] = NaN;
        onBad?.(index);
      }
      return values;
    },
  };
}
