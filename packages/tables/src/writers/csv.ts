import { DAY_MS } from "@wetdelay/core";
import { csvTextCell } from "@wetdelay/io";
import type { ByteSink } from "../table.js";
import { scaledInteger, type Table, type TableColumn, type TableWriter } from "../table.js";

const BUFFER_BYTES = 1 << 16;
const MAX_NUMBER_BYTES = 32;
const codeOf = (character: string): number => character.charCodeAt(0);
const COMMA = codeOf(",");
const MINUS = codeOf("-");
const POINT = codeOf(".");
const ZERO = codeOf("0");
const COLON = codeOf(":");
const LINE_FEED = codeOf("\n");
const LETTER_T = codeOf("T");
const LETTER_Z = codeOf("Z");
const POWERS_OF_TEN = Int32Array.from({ length: 10 }, (_, power) => 10 ** power);
const encoder = new TextEncoder();

/** Cells as bytes. `iwv` writes millions of rows, and `toFixed` and joined strings would take most of its time. */
class CellBuffer {
  private readonly bytes = new Uint8Array(BUFFER_BYTES);
  private length = 0;
  private day = NaN;
  private yearMonthDay = 0;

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

  append(piece: Uint8Array): void {
    if (this.length + piece.length > BUFFER_BYTES - MAX_NUMBER_BYTES) {
      this.flush();
      this.sink.write(piece);
      return;
    }
    const { bytes, length } = this;
    for (let index = 0; index < piece.length; index++) bytes[length + index] = piece[index] as number;
    this.length += piece.length;
  }

  fixed(value: number, decimals: number, scale: number): void {
    const scaled = scaledInteger(value, scale);
    if (!(Math.abs(scaled) < 2 ** 31)) {
      if (Number.isFinite(scaled)) this.append(encoder.encode((scaled / scale).toFixed(decimals)));
      return;
    }
    const { bytes } = this;
    if (scaled < 0) bytes[this.length++] = MINUS;
    let rest = Math.abs(scaled) | 0;
    let digits = decimals + 1;
    while (digits < POWERS_OF_TEN.length && rest >= (POWERS_OF_TEN[digits] as number)) digits++;
    const start = this.length;
    const point = start + digits - decimals;
    let at = start + digits + (decimals > 0 ? 1 : 0);
    this.length = at;
    while (at > start) {
      if (--at === point) bytes[at] = POINT;
      else {
        const tens = (rest / 10) | 0;
        bytes[at] = ZERO + rest - tens * 10;
        rest = tens;
      }
    }
  }

  /** As 2016-07-01T00:00:00Z. */
  time(timeMs: number): void {
    const second = Math.round(timeMs / 1000);
    if (!Number.isFinite(second)) return;
    const day = Math.floor(second / 86_400);
    if (day !== this.day) {
      const date = new Date(day * DAY_MS);
      this.day = day;
      this.yearMonthDay = date.getUTCFullYear() * 10_000 + (date.getUTCMonth() + 1) * 100 + date.getUTCDate();
    }
    const { yearMonthDay } = this;
    const secondOfDay = (second - day * 86_400) | 0;
    this.twoDigits(yearMonthDay / 1_000_000);
    this.twoDigits(yearMonthDay / 10_000, MINUS);
    this.twoDigits(yearMonthDay / 100, MINUS);
    this.twoDigits(yearMonthDay, LETTER_T);
    this.twoDigits(secondOfDay / 3600, COLON);
    this.twoDigits(((secondOfDay / 60) | 0) % 60, COLON);
    this.twoDigits(secondOfDay % 60, LETTER_Z);
  }

  /** The last two digits before the decimal point. */
  private twoDigits(value: number, suffix = 0): void {
    const pair = (value | 0) % 100;
    this.bytes[this.length++] = ZERO + ((pair / 10) | 0);
    this.bytes[this.length++] = ZERO + (pair % 10);
    if (suffix) this.bytes[this.length++] = suffix;
  }
}

function cellWriter<Row>(field: TableColumn<Row>, buffer: CellBuffer): (row: Row) => void {
  if (field.type === "number") {
    const { decimals, get } = field;
    const scale = 10 ** decimals;
    return (row) => buffer.fixed(get(row) ?? NaN, decimals, scale);
  }
  if (field.type === "time") return (row) => buffer.time(field.get(row) ?? NaN);
  // A column's text seldom changes from row to row.
  let last: string | boolean | undefined;
  let lastBytes = new Uint8Array();
  return (row) => {
    const value = field.get(row);
    if (value !== last) lastBytes = encoder.encode(csvTextCell(String(value)));
    last = value;
    buffer.append(lastBytes);
  };
}

/** CSV in UTF-8. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvWriter<Row>(table: Table<Row>, sink: ByteSink): TableWriter<Row> {
  const buffer = new CellBuffer(sink);
  buffer.append(encoder.encode(`${table.map(({ name }) => name).join(",")}\n`));
  return rowWriter(table, buffer);
}

/** The lines of {@link csvWriter} without the header, for a table that is written in parts. */
export function csvRowWriter<Row>(table: Table<Row>, sink: ByteSink): TableWriter<Row> {
  return rowWriter(table, new CellBuffer(sink));
}

function rowWriter<Row>(table: Table<Row>, buffer: CellBuffer): TableWriter<Row> {
  const cells = table.map((field) => cellWriter(field, buffer));
  return {
    add(row) {
      for (let index = 0; index < cells.length; index++) {
        (cells[index] as (row: Row) => void)(row);
        buffer.endCell(index === cells.length - 1 ? LINE_FEED : COMMA);
      }
    },
    end: () => buffer.flush(),
  };
}
