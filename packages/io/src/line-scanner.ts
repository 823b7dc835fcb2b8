import { hasSignature } from "./bytes.js";
import { decodeText } from "./encoding.js";

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const MAX_EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: MAX_EXACT_DIGITS + 1 }, (_, power) => 10 ** power);
const FORTRAN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([ED][+-]?\d{1,2})?$/i;
const NO_VALUE = /^(\*+|-+|-?nan)$/i;

/** A cursor over lines of blank-separated fields. It works on bytes, so that a line of numbers makes no strings. */
export class LineScanner {
  /** The current line's number, counted from 1. */
  line = 0;
  /** True where the line is the file's last and has no line end, so that it may be cut. */
  isUnterminated = false;
  private bytes: Uint8Array = new Uint8Array();
  private lineEnd = LINE_FEED;
  private start = 0;
  private end = 0;
  private next = 0;
  private at = 0;

  /** Takes the next run of whole lines, as `readLineBytes` gives it. */
  load(bytes: Uint8Array): void {
    // One kind of array keeps the loops fast, whether or not the chunks are Node's buffers.
    this.bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    this.lineEnd = bytes.includes(LINE_FEED) ? LINE_FEED : CARRIAGE_RETURN;
    this.next = 0;
  }

  /** Moves to the next line, without its trailing blanks. False at the end of the run. */
  nextLine(): boolean {
    const { bytes, next: start } = this;
    if (start >= bytes.length) return false;
    let end = bytes.indexOf(this.lineEnd, start);
    this.isUnterminated = end < 0;
    if (end < 0) end = bytes.length;
    this.next = end + 1;
    while (end > start && (bytes[end - 1] ?? 0) <= SPACE) end--;
    this.start = this.at = start;
    this.end = end;
    this.line++;
    return true;
  }

  /** The line's length in bytes. */
  get length(): number {
    return this.end - this.start;
  }

  /** The line's first byte. */
  get firstByte(): number {
    return this.bytes[this.start] ?? 0;
  }

  /** The cursor's place in the line, counted from 0. */
  get column(): number {
    return this.at - this.start;
  }

  /** Moves the cursor, at most to the end of the line. */
  set column(column: number) {
    this.at = Math.min(this.start + column, this.end);
  }

  /** The whole line. */
  text(): string {
    return this.textBetween(this.start, this.end);
  }

  /** Moves over blanks, and tells whether a field follows. */
  hasField(): boolean {
    const { bytes, end } = this;
    let at = this.at;
    while (at < end && (bytes[at] ?? 0) <= SPACE) at++;
    this.at = at;
    return at < end;
  }

  /** Moves over blanks and then over this ASCII text, where it follows. Tells whether it did. */
  takes(text: string): boolean {
    this.hasField();
    const isThere = this.at + text.length <= this.end && hasSignature(this.bytes, text, this.at);
    if (isThere) this.at += text.length;
    return isThere;
  }

  /** Moves over the next field. As in a full fixed-width column, a minus sign after a digit starts a new one. */
  skipField(): void {
    if (!this.hasField()) return;
    const { bytes, end } = this;
    let at = this.at + 1;
    for (; at < end; at++) {
      const byte = bytes[at] ?? 0;
      if (byte <= MINUS && (byte <= SPACE || (byte === MINUS && isDigit(bytes[at - 1] ?? 0)))) break;
    }
    this.at = at;
  }

  /** Moves to the end of the line, and counts the fields on the way. */
  countFields(): number {
    let count = 0;
    for (; this.hasField(); count++) this.skipField();
    return count;
  }

  /** The text up to the next blank. Where that equals `likely`, no new string is made. */
  word(likely = ""): string {
    this.hasField();
    const { bytes, end, at: from } = this;
    let at = from;
    let isLikely = true;
    for (; at < end && (bytes[at] ?? 0) > SPACE; at++) isLikely &&= bytes[at] === likely.charCodeAt(at - from);
    this.at = at;
    return isLikely && at - from === likely.length ? likely : this.textBetween(from, at);
  }

  /** The next field as a number, or NaN where it is none. With `separator`, that byte must follow and is passed. */
  number(separator = 0): number {
    this.hasField();
    const { bytes, end, at: from } = this;
    const sign = bytes[from];
    const firstDigit = sign === MINUS || sign === PLUS ? from + 1 : from;
    let at = firstDigit;
    let point = -1;
    let whole = 0;
    let byte = 0;
    for (; at < end; at++) {
      byte = bytes[at] ?? 0;
      if (isDigit(byte)) whole = whole * 10 + (byte - ZERO);
      else if (byte === POINT && point < 0) point = at;
      else break;
    }
    const digits = at - firstDigit - (point < 0 ? 0 : 1);
    const isEnded = separator ? byte === separator : at >= end || byte <= SPACE || byte === MINUS;
    if (!isEnded || digits <= 0 || digits > MAX_EXACT_DIGITS) return this.unusualNumber(separator);
    this.at = separator ? at + 1 : at;
    const size = point < 0 ? whole : whole / (POWERS_OF_TEN[at - point - 1] ?? NaN);
    return sign === MINUS ? 0 - size : size;
  }

  /** Whether the field just read, from `column` on, is what programs print for no value: stars, dashes or NaN. */
  wasNoValue(column: number): boolean {
    return NO_VALUE.test(this.textBetween(this.start + column, this.at).trim());
  }

  private unusualNumber(separator: number): number {
    const from = this.at;
    this.skipField();
    const text = this.textBetween(from, this.at);
    return !separator && text.length < 40 && FORTRAN_NUMBER.test(text) ? Number(text.replace(/d/i, "e")) : NaN;
  }

  private textBetween(from: number, to: number): string {
    const bytes = this.bytes.subarray(from, to);
    // Making a decoder costs more than a short ASCII line does.
    const isShortAscii = bytes.length < 512 && bytes.every((byte) => byte < 128);
    return isShortAscii ? Reflect.apply(String.fromCharCode, null, bytes) : decodeText(bytes);
  }
}

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}
