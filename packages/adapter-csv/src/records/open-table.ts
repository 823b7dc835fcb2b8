import { quoted } from "../layout/rows.js";
import { chooseColumns, howToName, seaLevelCause } from "../meaning/choose-columns.js";
import type { NamedColumn } from "../meaning/column-option.js";
import { shortKey } from "../meaning/fields.js";
import type { Header, TableKind } from "../meaning/header.js";
import { holdsLevels, withLevelHeight } from "../meaning/levels-or-weather.js";
import type { RowReader, Table } from "../table.js";
import { levelReader } from "./levels.js";
import { sampleReader } from "./samples.js";
import { seriesReader } from "./series.js";
import { stationReader } from "./stations.js";

const READERS: Record<TableKind, (table: Table) => RowReader> = {
  stations: stationReader,
  weather: seriesReader,
  delays: seriesReader,
  levels: levelReader,
  samples: sampleReader,
};

/** Settles a table's kind, columns and conventions from its first rows, and gives the reader of its rows. */
export function openTable(
  header: Header,
  named: readonly NamedColumn[],
  start: Omit<Table, "kind" | "columns" | "idColumns">,
): RowReader {
  const { sample, headerLine } = start;
  const isLevels =
    header.kind === "levels" ||
    (header.kind === "weather" && holdsLevels(chooseColumns(header, "weather", sample, headerLine), sample));
  const kind = isLevels ? "levels" : header.kind;
  const chosen = chooseColumns(isLevels ? withLevelHeight(header, sample) : header, kind, sample, headerLine);
  const { columns } = chosen;
  const reader = READERS[kind]({ ...start, kind, ...chosen });

  const seaLevel = kind === "stations" ? undefined : seaLevelCause(header);
  if (seaLevel && columns.pressure) start.note(seaLevel);
  else if (seaLevel) start.warn(headerLine, seaLevel);
  for (const field of kind === "weather" ? (["pressure", "temperature"] as const) : []) {
    const isExplained = field === "pressure" && seaLevel;
    if (!columns[field] && !isExplained)
      start.note(`no ${field} column is found; ${howToName([field], header, named)}`);
  }
  for (const { field, heading } of named) {
    const used = columns[field];
    if (used && used.rank >= 0) {
      start.note(`${quoted(used.heading)} is read as ${shortKey(field)}, and not ${quoted(heading)} of --columns`);
    }
  }
  for (const field of ["pressure", "temperature"] as const) {
    const used = columns[field];
    const other = header.columns.find((column) => column.field === field && column.index !== used?.index);
    if (used && other && used.rank >= 0 && used.rank !== other.rank) {
      start.note(
        `${quoted(used.heading)} is read as ${field}; for the other, give --columns "${field}=${other.heading}"`,
      );
    }
  }
  return reader;
}
