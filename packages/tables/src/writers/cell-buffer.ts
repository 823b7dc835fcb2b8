import { DAY_MS } from "@wetdelay/core";
import { type ByteSink, scaledInteger } from "../table.js";

const BUFFER_BYTES = 1 << 16;
/** Room for the longest number or time, and for the spare bytes of its last word. */
const MAX_NUMBER_BYTES = 40;
const codeOf = (character: string): number => character.charCodeAt(0);
const MINUS = codeOf("-");
const POINT = codeOf(".");
const COLON = codeOf(":");
const LETTER_T = codeOf("T");
const LETTER_Z = codeOf("Z");
const encoder = new TextEncoder();

/** The bytes of "000" to "999", the first in the lowest place, so that one store writes three digits. */
const TRIPLES = Int32Array.from({ length: 1000 }, (_, value) => {
  const [hundreds, tens, ones] = [Math.floor(value / 100), Math.floor(value / 10) % 10, value % 10];
  return 0x30_30_30 + hundreds + (tens << 8) + (ones << 16);
});

/** Text as UTF-8, and again in words of four bytes, which are quicker to copy. */
interface EncodedText {
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
}

export function encodedText(text: string): EncodedText {
  const bytes = encoder.encode(text);
  const words = new Int32Array(Math.ceil(bytes.length / 4));
  for (let at = 0; at < bytes.length; at++) (words[at >> 2] as number) |= (bytes[at] as number) << (8 * (at & 3));
  return { bytes, words };
}

/** Cells as bytes. `iwv` writes millions of rows, and `toFixed` and joined strings would take most of its time. */
export class CellBuffer {
  private readonly bytes = new Uint8Array(BUFFER_BYTES);
  private readonly view = new DataView(this.bytes.buffer);
  private length = 0;
  private day = NaN;
  private year = 0;
  private month = 0;
  private dayOfMonth = 0;

  constructor(private readonly sink: ByteSink) {}

  flush(): void {
    if (this.length > 0) this.sink.write(this.bytes.subarray(0, this.length));
    this.length = 0;
  }

  /** Ends a cell, and leaves room for a number or a time. */
  endCell(separator: number): void {
    this.bytes[this.length++] = separator;
    if (this.length > BUFFER_BYTES - MAX_NUMBER_BYTES) this.flush();
  }

  text({ bytes, words }: EncodedText): void {
    const { view, length } = this;
    if (length + bytes.length > BUFFER_BYTES - MAX_NUMBER_BYTES) {
      this.flush();
      this.sink.write(bytes);
      return;
    }
    for (let word = 0; word < words.length; word++) view.setInt32(length + 4 * word, words[word] as number, true);
    this.length += bytes.length;
  }

  /** `scale` is ten to the power of `decimals`. */
  fixed(value: number, decimals: number, scale: number): void {
    const scaled = scaledInteger(value, scale);
    if (!(Math.abs(scaled) < 2 ** 31)) {
      if (Number.isFinite(scaled)) this.text(encodedText((scaled / scale).toFixed(decimals)));
      return;
    }
    if (scaled < 0) this.bytes[this.length++] = MINUS;
    const size = Math.abs(scaled);
    const whole = (size / scale) | 0;
    this.digits(whole, digitCount(whole));
    if (decimals === 0) return;
    this.bytes[this.length++] = POINT;
    this.digits((size - whole * scale) | 0, decimals);
  }

  /** Several cells of numbers. Taken from an array, they need not each be boxed for a call. */
  numbers(values: Float64Array, decimals: readonly number[], scales: readonly number[], separator: number): void {
    for (let index = 0; index < values.length; index++) {
      this.fixed(values[index] as number, decimals[index] as number, scales[index] as number);
      this.endCell(separator);
    }
  }

  /** As 2016-07-01T00:00:00Z. */
  time(timeMs: number): void {
    const second = Math.round(timeMs / 1000);
    if (!Number.isFinite(second)) return;
    const day = Math.floor(second / 86_400);
    if (day !== this.day) this.startDay(day);
    const secondOfDay = (second - day * 86_400) | 0;
    const minuteOfDay = (secondOfDay / 60) | 0;
    this.digits(this.year, 4);
    this.bytes[this.length++] = MINUS;
    this.pair(this.month, MINUS);
    this.pair(this.dayOfMonth, LETTER_T);
    this.pair((minuteOfDay / 60) | 0, COLON);
    this.pair(minuteOfDay % 60, COLON);
    this.pair(secondOfDay % 60, LETTER_Z);
  }

  private startDay(day: number): void {
    const date = new Date(day * DAY_MS);
    this.day = day;
    this.year = Math.abs(date.getUTCFullYear() % 10_000) | 0;
    this.month = (date.getUTCMonth() + 1) | 0;
    this.dayOfMonth = date.getUTCDate() | 0;
  }

  /** A whole number in so many digits, with leading zeros. They are written in threes, from the right. */
  private digits(value: number, count: number): void {
    if (count <= 3) this.triple(value, count);
    else {
      const thousands = (value / 1000) | 0;
      if (count <= 6) this.triple(thousands, count - 3);
      else this.digits(thousands, count - 3);
      this.triple(value - 1000 * thousands, 3);
    }
  }

  /** The last `count` digits of a number below 1000. What is stored beyond them is overwritten by the next. */
  private triple(value: number, count: number): void {
    this.view.setInt32(this.length, (TRIPLES[value] as number) >> (24 - 8 * count), true);
    this.length += count;
  }

  private pair(value: number, suffix: number): void {
    this.view.setInt32(this.length, ((TRIPLES[value] as number) >> 8) | (suffix << 16), true);
    this.length += 3;
  }
}

function digitCount(whole: number): number {
  let count = 1;
  for (let limit = 10; whole >= limit; limit *= 10) count++;
  return count;
}
