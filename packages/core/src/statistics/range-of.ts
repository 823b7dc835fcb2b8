import type { Range } from "../records/range.js";

/** The lowest and highest of the values that are not NaN; undefined where there is none. */
export function rangeOf(values: ArrayLike<number>): Range | undefined {
  let min = Infinity;
  let max = -Infinity;
  for (let index = 0; index < values.length; index++) {
    const value = values[index] as number;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return min <= max ? [min, max] : undefined;
}

/** A value held inside a range. NaN stays NaN. */
export function clamp(value: number, range: Range): number {
  return Math.min(range[1], Math.max(range[0], value));
}
