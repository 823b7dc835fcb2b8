import { loadUnpacked, type NetcdfFile, type Variable } from "@wetdelay/netcdf";

/** Before ARM's files assessed their bits, the first three meant missing, too low and too high. */
const OLD_ARM_MASK = 0b111;
const BAD_MEANING = /(?<!not?_)(?<![a-z])(bad|fail|invalid|reject|erroneous|wrong|do_not_use)/i;
/** Some writers declare the range of the data itself, rounded. */
const RANGE_TOLERANCE = 1e-4;

const wordsOf = (value: unknown): string[] =>
  [value ?? []].flat().flatMap((each) => String(each).match(/[^\s,]+/g) ?? []);

/** ARM assesses each bit, on the variable or once for the file. "Indeterminate" values are kept. */
function armMask(flags: Variable, file: NetcdfFile): number | undefined {
  for (const [attributes, prefix] of [
    [flags.attributes, ""],
    [file.attributes, "qc_"],
  ] as const) {
    const assessments = Array.from({ length: 32 }, (_, bit) => attributes[`${prefix}bit_${bit + 1}_assessment`]);
    if (assessments.some((each) => each !== undefined))
      return assessments.reduce<number>(
        (mask, each, bit) => (/^(bad|incorrect)/i.test(String(each)) ? mask | (1 << bit) : mask),
        0,
      );
  }
  return /Mentor QC/.test(String(file.attributes.qc_method)) ? OLD_ARM_MASK : undefined;
}

/** Which values of a variable of flags mean bad: by CF's flag_meanings (section 3.5), or else by ARM's bits. */
function badFlagTest(flags: Variable, file: NetcdfFile): ((flag: number) => boolean) | undefined {
  const { flag_assessments, flag_meanings, flag_masks, flag_values } = flags.attributes;
  const masks = wordsOf(flag_masks).map((word) => Number.parseInt(word, 10));
  const values = wordsOf(flag_values).map((word) => Number.parseInt(word, 10));
  if (masks.length + values.length === 0) {
    const mask = flags.name.startsWith("qc_") ? armMask(flags, file) : undefined;
    return mask ? (flag) => (flag & mask) !== 0 : undefined;
  }
  const bad = wordsOf(flag_assessments ?? flag_meanings).flatMap((word, index) =>
    BAD_MEANING.test(word) ? [{ mask: masks[index] ?? -1, value: values[index] }] : [],
  );
  return (flag) => {
    for (const { mask, value } of bad)
      if (value === undefined ? (flag & mask) !== 0 : (flag & mask) === value) return true;
    return false;
  };
}

function validRangeOf({ attributes }: Variable): readonly [number, number] {
  // The range of a packed variable is given packed by some writers, and unpacked by others.
  if (attributes.scale_factor !== undefined || attributes.add_offset !== undefined) return [-Infinity, Infinity];
  const [least = attributes.valid_min, most = attributes.valid_max] = [attributes.valid_range ?? []].flat();
  const widened = (bound: unknown, sign: number): number =>
    typeof bound === "number" ? bound + sign * RANGE_TOLERANCE * Math.abs(bound) : sign * Infinity;
  return [widened(least, -1), widened(most, 1)];
}

/** Whether the file itself marks a value as bad: by a flag beside it, or by the variable's valid range. */
export function badValueTest(variable: Variable, file: NetcdfFile): (index: number, value: number) => boolean {
  const names = [`qc_${variable.name}`, ...wordsOf(variable.attributes.ancillary_variables)];
  const flagged = file.variables
    .filter(({ name, dimensions }) => names.includes(name) && String(dimensions) === String(variable.dimensions))
    .flatMap((flags) => {
      const isBad = badFlagTest(flags, file);
      return isBad ? [{ isBad, flagAt: loadUnpacked(flags) }] : [];
    });
  const [least, most] = validRangeOf(variable);
  return (index, value) => {
    for (const { isBad, flagAt } of flagged) {
      const flag = flagAt(index);
      if (!Number.isNaN(flag) && isBad(flag)) return true;
    }
    return value < least || value > most;
  };
}
