import type { Column } from "./column.js";
import type { Field } from "./field.js";
import type { Problem } from "./problem.js";
import type { DelaySeries, WeatherSeries } from "./series.js";
import type { Sounding } from "./sounding.js";
import type { Station } from "./station.js";

/** Anything that an adapter can read from a file. */
export type DataRecord = Sounding | Column | DelaySeries | WeatherSeries | Station | Field;

/**
 * A file to read. A Node read stream and a `fetch` body both serve as `bytes`.
 *
 * @example
 * const source = { name: "USM00072403-data.txt.zip", bytes: createReadStream("USM00072403-data.txt.zip") };
 */
export interface Source {
  /** The file's name or path. Some formats keep the station or the date only here. */
  readonly name: string;
  /** The content, whole or in chunks. It is read once, and a chunk must not be overwritten afterwards. */
  readonly bytes: Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
}

/** What a user can tell an adapter where the file does not say. Each is named after its command-line option. */
export interface ReadOptions {
  /** `--month`, as `YYYY-MM`: the month of reports that carry only a day and an hour. */
  readonly month?: string;
  /** `--year`: the year of a file that carries only the day of the year. */
  readonly year?: number;
  /** `--station`: the station of a file that names none. */
  readonly station?: string;
  /** `--utc-offset`: hours by which a table's local times are ahead of UTC. */
  readonly utcOffsetHours?: number;
  /** `--date-order`: how to read a date such as 03/04/2020. */
  readonly dateOrder?: "dmy" | "mdy";
  /** `--decimal`: the decimal mark of a table in which 1,013 could be read both ways. */
  readonly decimal?: "." | ",";
  /** `--columns`: a table's header for each of our column names, such as `{ ps_hpa: "Baro" }`. */
  readonly columns?: Readonly<Record<string, string>>;
  /** `--header`: the headings of a table that has none, in order; `-` passes a column over. */
  readonly header?: readonly string[];
  /** `--time`, in milliseconds since 1970 UTC: the time of a single ascent whose file gives none. */
  readonly timeMs?: number;
  /** Told a file's format by an adapter that knows it only after opening the file; "" where it is none. */
  readonly onFormat?: (format: string) => void;
  /** Told how each column of a table was read, once for each table. */
  readonly onColumns?: (columns: readonly ColumnReading[]) => void;
}

/** How one column of a table was read. */
export interface ColumnReading {
  /** Its heading in the file. */
  readonly heading: string;
  /** What it was read as, by its name in `--columns`; absent where it was not read. */
  readonly readAs?: string;
  /** The unit that it was read in, or for a height what it is measured from. */
  readonly unit?: string;
}

/** A reader of one format. */
export interface Adapter<Yielded extends DataRecord = DataRecord> {
  /** The format's short name, such as `igra`. */
  readonly format: string;
  /** Whether a file is of this format, from its first bytes (16 KiB where it has as many) after unpacking. */
  recognises(head: Uint8Array, fileName: string): boolean;
  /** Whether a recognised file is a station list. These are read first, so that every sounding finds its position. */
  readonly listsStations?: (head: Uint8Array, fileName: string) => boolean;
  /** Set by a reader of tables. These are read last, and are tried on any delimited text once columns are named. */
  readonly readsTables?: boolean;
  /** For a file that no adapter recognises: what it seems to be and what to do, to follow "it seems to be". */
  readonly describe?: (head: Uint8Array, fileName: string) => string | undefined;
  /** Where one ascent can span files: joins all that this adapter read, once every file has been read. */
  readonly joinSoundings?: (parts: readonly Sounding[]) => (Sounding | Problem)[];
  /** Where one gridded field can span files: joins them, once every file has been read. Others pass through. */
  readonly joinFields?: (fields: readonly Field[], options: { readonly groundHeightM?: number }) => (Field | Problem)[];
  /** Reads a file. Bad input is yielded as a problem and never thrown. */
  read(source: Source, options?: ReadOptions): AsyncIterable<Yielded | Problem>;
}
