import {
  type Column,
  type DelaySeries,
  InputError,
  type ReadOptions,
  type Sounding,
  type Station,
  type WeatherSeries,
} from "@wetdelay/core";
import type { Dialect } from "./dialects/dialect.js";
import type { Row } from "./layout/rows.js";
import type { Naming } from "./meaning/column-option.js";
import type { Field } from "./meaning/fields.js";
import type { HeaderColumn } from "./meaning/header-column.js";
import type { TableKind } from "./meaning/quantities.js";

/** What a table can hold. */
export type TableRecord = WeatherSeries | DelaySeries | Station | Sounding | Column;

/** A table's columns and first rows: what its units, decimal mark and kind of time are judged from. */
export interface Table {
  readonly file: string;
  readonly kind: TableKind;
  readonly headings: readonly string[];
  readonly dialect?: Dialect;
  readonly naming: Naming;
  readonly delimiter: string;
  readonly headerLine: number;
  /** The column that is used for each field. */
  readonly columns: Readonly<Partial<Record<Field, HeaderColumn>>>;
  /** Every column that identifies the station, the best first. */
  readonly idColumns: readonly HeaderColumn[];
  readonly sample: readonly Row[];
  /** The text above the header says that times are local. */
  readonly titleSaysLocal: boolean;
  readonly options: ReadOptions;
  /** True where no more rows will be added to the sample. */
  readonly isSampleFinal: boolean;
  /** Tells the user of an assumption about the whole table. */
  note(cause: string, topic?: string): void;
  /** Warns the user of something about the whole table. */
  caution(cause: string, topic?: string): void;
  /** The columns of numbers and times that are read, with their units. Each reader adds its own. */
  readonly units: Map<HeaderColumn, string | undefined>;
  /** Tells the user of a fault in one row. */
  warn(line: number, cause: string): void;
  emit(record: TableRecord): void;
}

/** Turns the rows of one kind of table into records. */
export interface RowReader {
  add(row: Row): void;
  /** Called in place of `add` for a row whose cells cannot be told apart. */
  lose?(): void;
  end?(isCut: boolean): void;
}

/** A doubt that later rows might settle. It is an error once the sample is final. */
export class Undecided extends InputError {}
