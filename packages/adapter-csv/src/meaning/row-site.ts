import { type Height, type Site, wrapLongitudeDeg } from "@wetdelay/core";
import { unguardCsvText } from "@wetdelay/io";
import { cellAt, type Row } from "../layout/rows.js";
import type { Table } from "../table.js";
import type { HeaderColumn } from "./header.js";
import type { Measures } from "./measures.js";

/** Where a row was measured. */
export interface RowPlace {
  readonly site: Site;
  readonly sensor?: Height;
}

const MAX_REMEMBERED_PLACES = 20_000;
const MAX_MAST_M = 30;

function idIn(row: Row, column: HeaderColumn): string {
  const text = unguardCsvText(cellAt(row, column)).normalize("NFKC");
  if (/^(?:#?n\/a|na|nan|null|-+|-9+|99999)$/i.test(text)) return "";
  // Spreadsheets drop a WMO number's leading zero, or group its digits, and data frames with gaps add ".0".
  const id = text.replace(/^'?(\d+)(?:\.0)?$/, "$1").replace(/^([1-9]\d)[ ,.](\d{3})$/, "$1$2");
  return column.field === "wmo" && /^\d{4}$/.test(id) ? `0${id}` : id;
}

/** A barometer's height, unless it is so far below the station that it must be a height above the ground. */
function sensorHeightIn(row: Row, table: Table, sensorM: number, stationM: number): number {
  if (!(sensorM >= 0 && sensorM < MAX_MAST_M && stationM - sensorM > 2 * MAX_MAST_M)) return sensorM;
  table.warn(row.line, `the barometer's height of ${sensorM} m is left out: give it above sea level, not above ground`);
  return NaN;
}

function placeIn(row: Row, table: Table, measures: Measures, spellings: Map<string, string>): RowPlace {
  const name = unguardCsvText(cellAt(row, table.columns.name));
  const ids = new Set(table.idColumns.map((column) => idIn(row, column)).filter((id) => id !== ""));
  const [written = (table.idColumns.length === 0 && name) || table.options.station || "", ...aliases] = ids;
  // "kual" and "KUAL." are the station that the file first wrote as "KUAL".
  const folded = written.toUpperCase().replace(/\.$/, "");
  const id = spellings.get(folded) ?? written;
  if (spellings.size < MAX_REMEMBERED_PLACES) spellings.set(folded, id);
  const [latDeg, lonDeg] = [measures.lat(row), wrapLongitudeDeg(measures.lon(row))];
  const [heightM, ellipsoidHeightM] = [measures.height(row), measures.ellipsoidHeight(row)];
  const sensorHeightM = sensorHeightIn(row, table, measures.sensorHeight(row), heightM);
  const site: Site = {
    id,
    ...(aliases.length > 0 && { aliases }),
    ...(name !== "" && { name }),
    ...(!Number.isNaN(latDeg) && { latDeg }),
    // −99.9 is a longitude beside a latitude, and a missing code without one.
    ...(!Number.isNaN(latDeg + lonDeg) && { lonDeg }),
    ...(!Number.isNaN(heightM) && { heightM }),
    ...(!Number.isNaN(ellipsoidHeightM) && { ellipsoidHeightM }),
  };
  return Number.isNaN(sensorHeightM) ? { site } : { site, sensor: { heightM: sensorHeightM } };
}

/** Reads the station and position of rows. Rows that write them alike share one object, which saves time and memory. */
export function placeReader(table: Table, measures: Measures): (row: Row) => RowPlace {
  const { name, lat, lon, height, ellipsoidHeight, sensorHeight } = table.columns;
  const indices = [...table.idColumns, name, lat, lon, height, ellipsoidHeight, sensorHeight].flatMap(
    (column) => column?.index ?? [],
  );
  const known = new Map<string, RowPlace>();
  const spellings = new Map<string, string>();
  let lastCells: Row["cells"] = [];
  let last: RowPlace | undefined;
  return (row) => {
    const { cells } = row;
    if (last && indices.every((index) => cells[index] === lastCells[index])) return last;
    let key = "";
    for (const index of indices) key += `${cells[index]}\n`;
    last = known.get(key);
    lastCells = cells;
    if (last) return last;
    if (known.size >= MAX_REMEMBERED_PLACES) known.clear();
    last = placeIn(row, table, measures, spellings);
    known.set(key, last);
    return last;
  };
}
