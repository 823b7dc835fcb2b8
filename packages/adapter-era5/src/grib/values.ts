// Sections 3 and 4 of GRIB 1, for simple packing: Y · 10ᴰ = R + X · 2ᴱ.
import { InputError } from "@wetdelay/core";
import { bitsAt, ibmFloat, signed, unsigned } from "./bytes.js";
import type { Message } from "./messages.js";

/** Code table 11: spherical harmonics, second-order packing, and further flags such as those of IEEE floats. */
const OTHER_PACKINGS = 0x80 | 0x40 | 0x10;
const DATA_HEADER_BYTES = 11;
const BITMAP_HEADER_BYTES = 6;
const COUNTED_BYTES = 32;
const BITS_SET = Uint8Array.from({ length: 256 }, (_, byte) => byte.toString(2).replaceAll("0", "").length);

/** Which points of a grid have a value, as over land alone. */
class Bitmap {
  /** How many bits are set before each run of bytes. */
  private readonly counts: Uint32Array;

  constructor(private readonly bits: Uint8Array) {
    this.counts = new Uint32Array(Math.floor(bits.length / COUNTED_BYTES) + 1);
    for (let run = 1; run < this.counts.length; run++) this.counts[run] = this.countFrom(run - 1, run * COUNTED_BYTES);
  }

  private countFrom(run: number, byte: number): number {
    let count = this.counts[run] as number;
    for (let at = run * COUNTED_BYTES; at < byte; at++) count += BITS_SET[this.bits[at] as number] as number;
    return count;
  }

  /** How many points before this one have a value. */
  before(point: number): number {
    const byte = point >>> 3;
    return (
      this.countFrom(Math.floor(byte / COUNTED_BYTES), byte) +
      (BITS_SET[(this.bits[byte] ?? 0) >> (8 - (point & 7))] as number)
    );
  }

  has(point: number): boolean {
    return ((this.bits[point >>> 3] ?? 0) & (0x80 >> (point & 7))) !== 0;
  }
}

/** A message's values, which are unpacked in place when asked for. */
export class PackedValues {
  /** Whether the message has the length that its points need. */
  readonly isWhole: boolean;
  private readonly bytes: Uint8Array;
  private readonly start: number;
  private readonly width: number;
  private readonly reference: number;
  private readonly binaryScale: number;
  private readonly decimalScale: number;
  private readonly bitmap: Bitmap | undefined;

  constructor(bytes: Uint8Array, { product, bitmap, data, end }: Message, points: number) {
    if (unsigned(bytes, data + 3, 1) & OTHER_PACKINGS)
      throw new InputError(
        "only GRIB's simple packing is read; repack the file with grib_set -r -s packingType=grid_simple IN OUT",
      );
    this.bytes = bytes;
    this.start = data + DATA_HEADER_BYTES;
    this.width = unsigned(bytes, data + 10, 1);
    this.reference = ibmFloat(bytes, data + 6);
    this.binaryScale = 2 ** signed(bytes, data + 4, 2);
    // As in ecCodes, a constant field is its reference value as it stands.
    this.decimalScale = this.width === 0 ? 1 : 10 ** -signed(bytes, product + 26, 2);
    const bits = bitmap === undefined ? undefined : bytes.subarray(bitmap + BITMAP_HEADER_BYTES, data);
    this.bitmap = bits && new Bitmap(bits);
    const fitsBitmap = !bits || 8 * bits.length >= points;
    const spareBits =
      8 * (end - this.start) - this.width * (fitsBitmap ? (this.bitmap?.before(points) ?? points) : NaN);
    this.isWhole = this.width <= 32 && spareBits >= 0 && spareBits < 8 * 120;
  }

  /** The value at a point, counted in the message's order. NaN is missing. */
  at(point: number): number {
    if (this.bitmap && !this.bitmap.has(point)) return NaN;
    const index = this.bitmap ? this.bitmap.before(point) : point;
    return (
      (this.reference + bitsAt(this.bytes, this.start, index * this.width, this.width) * this.binaryScale) *
      this.decimalScale
    );
  }
}
