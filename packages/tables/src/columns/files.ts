import type { ColumnReading, Problem } from "@wetdelay/core";
import { number, type Table, text, time } from "../table.js";

/** What one file holds, and what it lacks: a row of `inspect`. */
export interface FileReport {
  /** Its name; for a member of an archive, `archive.zip/member.txt`. */
  readonly file: string;
  /** The name of its format, or "" where that is not known. */
  readonly format: string;
  /** `ok`, `incomplete`, `unreadable`, `empty` or `unknown`. */
  readonly status: string;
  /** The identifiers of its stations. */
  readonly stations: readonly string[];
  /** How many soundings it has. */
  readonly soundings: number;
  /** How many of them give a result. */
  readonly soundingsOk: number;
  /** How many epochs of delays it has. */
  readonly delayEpochs: number;
  /** How many epochs of weather it has. */
  readonly weatherEpochs: number;
  /** Its first time, in milliseconds since 1970 UTC, or NaN. */
  readonly fromMs: number;
  /** Its last time. */
  readonly toMs: number;
  /** What other inputs or options must give before it can be fully used. */
  readonly lacks: readonly string[];
  /** What else is worth knowing, its worst problem included. */
  readonly details: readonly string[];
  /** For a table, how each column was read. */
  readonly columns: readonly ColumnReading[];
  /** Every error, warning and note about it. */
  readonly problems: readonly Problem[];
}

const MAX_NAMED_STATIONS = 4;

function stationsText({ stations }: FileReport): string {
  const more = stations.length - MAX_NAMED_STATIONS;
  return `${stations.slice(0, MAX_NAMED_STATIONS).join(" ")}${more > 0 ? ` and ${more} more` : ""}`;
}

/** "Baro = pressure (hPa); Outside = temperature (°C); not read: Wind, Rain" */
function columnsText({ columns }: FileReport): string {
  const read = columns.flatMap(({ heading, readAs, unit }) =>
    readAs ? [`${heading} = ${readAs}${unit ? ` (${unit})` : ""}`] : [],
  );
  const unread = columns.filter(({ readAs }) => !readAs).map(({ heading }) => heading);
  return [...read, ...(unread.length > 0 ? [`not read: ${unread.join(", ")}`] : [])].join("; ");
}

/** The table of `inspect`. */
export const INSPECT_TABLE: Table<FileReport> = [
  text("file", (row) => row.file),
  text("format", (row) => row.format),
  text("status", (row) => row.status),
  number("stations", 0, (row) => row.stations.length),
  number("soundings", 0, (row) => row.soundings),
  number("soundings_ok", 0, (row) => row.soundingsOk),
  number("delay_epochs", 0, (row) => row.delayEpochs),
  number("weather_epochs", 0, (row) => row.weatherEpochs),
  time("from", (row) => row.fromMs),
  time("to", (row) => row.toMs),
  text("station_ids", stationsText),
  text("lacks", (row) => row.lacks.join("; ")),
  text("details", (row) => row.details.join("; ")),
  text("columns", columnsText),
];
