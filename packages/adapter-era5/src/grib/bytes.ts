/** A big-endian integer. Bytes past the end count as zero. */
export function unsigned(bytes: Uint8Array, at: number, width: number): number {
  let value = 0;
  for (let index = at; index < at + width; index++) value = value * 256 + (bytes[index] ?? 0);
  return value;
}

/** GRIB's signed integer: a sign bit, then the magnitude. */
export function signed(bytes: Uint8Array, at: number, width: number): number {
  const value = unsigned(bytes, at, width);
  const signBit = 2 ** (8 * width - 1);
  return value >= signBit ? signBit - value : value;
}

/** IBM's 32-bit float: a sign, a power of 16 in excess of 64, and a 24-bit fraction. */
export function ibmFloat(bytes: Uint8Array, at: number): number {
  const first = bytes[at] ?? 0;
  return (first & 0x80 ? -1 : 1) * unsigned(bytes, at + 1, 3) * 2 ** (4 * ((first & 0x7f) - 64) - 24);
}

/** An unsigned integer of up to 32 bits, at any bit after a byte. */
export function bitsAt(bytes: Uint8Array, start: number, bit: number, width: number): number {
  const skipped = bit % 8;
  const length = Math.ceil((skipped + width) / 8);
  const value = unsigned(bytes, start + (bit - skipped) / 8, length);
  return Math.floor(value / (1 << (8 * length - skipped - width))) % 2 ** width;
}
