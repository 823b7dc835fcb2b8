import { quoted } from "../layout/rows.js";
import { measuresOf } from "../meaning/measures.js";
import { placeReader } from "../meaning/row-site.js";
import type { RowReader, Table } from "../table.js";

/** Reads a station from each row. */
export function stationReader(table: Table): RowReader {
  const placeOf = placeReader(table, measuresOf(table));
  return {
    add(row) {
      const place = placeOf(row);
      const { id, lonDeg } = place.site;
      if (id === "") {
        table.warn(row.line, "the row names no station, and is skipped");
        return;
      }
      if (table.columns.lat && lonDeg === undefined) table.warn(row.line, `${quoted(id)} lacks latitude or longitude`);
      table.emit({ kind: "station", origin: { file: table.file, line: row.line }, ...place });
    },
  };
}
