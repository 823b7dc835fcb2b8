import { isoTime } from "@wetdelay/core";

/** One column of a result table. A number or a time that is NaN or undefined is an empty cell. */
export type TableColumn<Row> =
  | TypedColumn<Row, "text", string>
  | TypedColumn<Row, "flag", boolean>
  | TypedColumn<Row, "time", number | undefined>
  | NumberColumn<Row>;

/** A column whose cells are of one type. */
export interface TypedColumn<Row, Type extends string, Value> {
  /** Its heading. */
  readonly name: string;
  /** Tells the kinds of column apart. */
  readonly type: Type;
  /** A row's value. */
  get(row: Row): Value;
}

/** A column of numbers. */
export interface NumberColumn<Row> extends TypedColumn<Row, "number", number | undefined> {
  /** How many decimals are written. */
  readonly decimals: number;
}

/** The columns of a result table, in order. */
export type Table<Row> = readonly TableColumn<Row>[];

/** Where a writer's bytes go. A chunk may be overwritten after the call, so a sink that keeps it must copy it. */
export interface ByteSink {
  /** Takes the next bytes, or text to be written as UTF-8. */
  write(data: Uint8Array | string): void;
}

/** Writes a table row by row. */
export interface TableWriter<Row> {
  /** Takes the next row. */
  add(row: Row): void;
  /** Writes what is still held. */
  end(): void;
}

/** A column of text. */
export const text = <Row>(name: string, get: (row: Row) => string): TableColumn<Row> => ({ name, type: "text", get });
/** A column of true and false. */
export const flag = <Row>(name: string, get: (row: Row) => boolean): TableColumn<Row> => ({ name, type: "flag", get });
/** A column of UTC times, from milliseconds since 1970. */
export const time = <Row>(name: string, get: (row: Row) => number | undefined): TableColumn<Row> => ({
  name,
  type: "time",
  get,
});
/** A column of numbers, rounded to so many decimals. */
export function number<Row>(name: string, decimals: number, get: (row: Row) => number | undefined): TableColumn<Row> {
  return { name, type: "number", decimals, get };
}

/** A value in units of its last decimal. Every format rounds through this, so that all hold the same numbers. */
export function scaledInteger(value: number, scale: number): number {
  return value < 0 ? -Math.round(-value * scale) : Math.round(value * scale);
}

/** A cell's value, rounded; times are whole seconds in milliseconds. Null is missing. */
export function cellValue<Row>(field: TableColumn<Row>, row: Row): string | number | boolean | null {
  if (field.type === "text" || field.type === "flag") return field.get(row);
  const value = field.get(row) ?? NaN;
  if (!Number.isFinite(value)) return null;
  if (field.type === "time") return Math.round(value / 1000) * 1000;
  return scaledInteger(value, 10 ** field.decimals) / 10 ** field.decimals + 0;
}

/** A cell as people read it; empty where it is missing. */
export function cellText<Row>(field: TableColumn<Row>, row: Row): string {
  const value = cellValue(field, row);
  if (typeof value !== "number") return String(value ?? "");
  return field.type === "number" ? value.toFixed(field.decimals) : isoTime(value);
}
