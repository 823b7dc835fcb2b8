/** The byte of a space. */
export const BLANK = 32;
/** The byte of the digit 0. */
export const DIGIT_ZERO = 48;
const MINUS = 45;

/** Stands for a field that is no integer. It is below any that fits a field, and keeps the hot loops in integers. */
export const NOT_AN_INTEGER = -100_000_000;

/** The right-aligned integer in bytes `start` up to `end`: blanks, perhaps a minus, then digits and nothing else. */
export function integerAt(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  let byte = bytes[at] as number;
  while (byte === BLANK && at < end - 1) byte = bytes[++at] as number;
  const isNegative = byte === MINUS && at < end - 1;
  if (isNegative) at++;
  let value = 0;
  for (; at < end; at++) {
    const digit = (bytes[at] as number) - DIGIT_ZERO;
    if (digit < 0 || digit > 9) return NOT_AN_INTEGER;
    value = (value * 10 + digit) | 0;
  }
  return isNegative ? -value | 0 : value;
}
