import type { Station } from "@wetdelay/core";
import { quoted } from "../layout/rows.js";
import { measuresOf } from "../meaning/measures.js";
import { placeReader } from "../meaning/row-site.js";
import type { RowReader, Table } from "../table.js";

/** Reads a station from each row. */
export function stationReader(table: Table): RowReader {
  const placeOf = placeReader(table, measuresOf(table));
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
