import type { Station } from "@wetdelay/core";
import { cellAt, quoted } from "../layout/rows.js";
import { columnsAdvice } from "../layout/unknown-table.js";
import { measuresOf } from "../meaning/measures.js";
import { placeReader } from "../meaning/row-site.js";
import type { RowReader, Table } from "../table.js";

/** More rows than this for each position are readings, and no history of a station. */
const MAX_ROWS_PER_PLACE = 20;

/** A table of readings whose headings are unknown still has a station and a position on each row. */
function warnOfReadings(table: Table): void {
  const { columns, idColumns, sample } = table;
  const parts = [...idColumns, columns.name, columns.lat, columns.lon, columns.x];
  const places = new Set(sample.map((row) => parts.map((column) => cellAt(row, column)).join()));
  if (sample.length <= MAX_ROWS_PER_PLACE * places.size) return;
  table.caution(
    `the table is read only as a station list, though its rows repeat their stations; if it holds readings, name them as in ${columnsAdvice(false)}, or with ztd=HEADING`,
    "readings-as-stations",
  );
}

/** Reads a station from each row. */
export function stationReader(table: Table): RowReader {
  const placeOf = placeReader(table, measuresOf(table));
  warnOfReadings(table);
  const latest = new Map<string, Station>();
  let hasHistory = false;
  return {
    add(row) {
      const place = placeOf(row);
      const { id, lonDeg } = place.site;
      if (id === "") {
        table.warn(row.line, "the row names no station, and is skipped");
        return;
      }
      if ((table.columns.lat || table.columns.x) && lonDeg === undefined)
        table.warn(row.line, `${quoted(id)} lacks latitude or longitude`);
      const station: Station = { kind: "station", origin: { file: table.file, line: row.line }, ...place };
      hasHistory ||= latest.has(id);
      if (table.dialect?.listsHistory) latest.set(id, station);
      else table.emit(station);
    },
    end() {
      for (const station of latest.values()) table.emit(station);
      if (hasHistory)
        table.note("the station has had several positions and the last is used; for older data, give --stations");
    },
  };
}
