import { geodeticOfCartesian, type Height, type Site, wrapLongitudeDeg } from "@wetdelay/core";
import { unguardCsvText } from "@wetdelay/io";
import { cellAt, type Row } from "../layout/rows.js";
import type { Table } from "../table.js";
import { DIALECT_RANK } from "./dialect-of.js";
import { stationInName } from "./file-name.js";
import type { HeaderColumn } from "./header-column.js";
import type { Measures } from "./measures.js";

/** Where a row was measured. */
export interface RowPlace {
  readonly site: Site;
  readonly sensor?: Height;
}

const MAX_REMEMBERED_PLACES = 20_000;
/** A height below this may count from the ground. */
export const MAX_MAST_M = 30;
/** A receiver whose height varies by more than this is moving. */
const MAX_SCATTER_M = 2;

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

/** A row's position, with what X, Y and Z add to it. */
function positionIn(row: Row, table: Table, measures: Measures): Required<Omit<Site, "id" | "aliases" | "name">> {
  const cartesian = table.columns.x && geodeticOfCartesian(measures.x(row), measures.y(row), measures.z(row));
  const or = (value: number, other = NaN): number => (Number.isNaN(value) ? other : value);
  return {
    latDeg: or(measures.lat(row), cartesian?.latDeg),
    lonDeg: or(wrapLongitudeDeg(measures.lon(row)), cartesian?.lonDeg),
    heightM: measures.height(row),
    ellipsoidHeightM: or(measures.ellipsoidHeight(row), cartesian?.ellipsoidHeightM),
  };
}

/** A name for a model's grid point, such as `open-meteo-52.52N13.42E`. */
const pointName = (model: string, latDeg: number, lonDeg: number): string =>
  `${model}-${Math.abs(latDeg).toFixed(2)}${latDeg < 0 ? "S" : "N"}${Math.abs(lonDeg).toFixed(2)}${lonDeg < 0 ? "W" : "E"}`;

function placeIn(
  row: Row,
  table: Table,
  measures: Measures,
  spellings: Map<string, string>,
  unnamed: string,
): RowPlace {
  const name = unguardCsvText(cellAt(row, table.columns.name));
  const ids = new Set(table.idColumns.map((column) => idIn(row, column)).filter((id) => id !== ""));
  const [written = (table.idColumns.length === 0 && name) || unnamed, ...aliases] = ids;
  // "kual" and "KUAL." are the station that the file first wrote as "KUAL".
  const folded = written.toUpperCase().replace(/\.$/, "");
  const id = spellings.get(folded) ?? written;
  if (spellings.size < MAX_REMEMBERED_PLACES) spellings.set(folded, id);
  const { latDeg, lonDeg, heightM, ellipsoidHeightM } = positionIn(row, table, measures);
  // A model numbers its places, but a station that the user added is a name.
  const isPoint = ids.size > 0 ? table.idColumns[0]?.rank === DIALECT_RANK : table.options.station === undefined;
  const model = isPoint ? table.dialect?.modelledBy : undefined;
  const sensorHeightM = sensorHeightIn(row, table, measures.sensorHeight(row), heightM);
  const site: Site = {
    id: model && !Number.isNaN(latDeg + lonDeg) ? pointName(model, latDeg, lonDeg) : id,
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

/** Of a filter's estimates of one position, the row in the middle by height. The first ones can be metres off. */
function middleRow(table: Table, measures: Measures): Row | undefined {
  const placed = table.sample
    .map((row) => ({ row, heightM: positionIn(row, table, measures).ellipsoidHeightM }))
    .filter(({ heightM }) => !Number.isNaN(heightM))
    .sort((a, b) => a.heightM - b.heightM);
  const heightAt = (share: number): number => placed[Math.floor(share * placed.length)]?.heightM ?? NaN;
  return heightAt(0.8) - heightAt(0.2) < MAX_SCATTER_M ? placed[placed.length >> 1]?.row : undefined;
}

function areSameAt(indices: readonly number[], cells: Row["cells"], others: Row["cells"]): boolean {
  for (const index of indices) if (cells[index] !== others[index]) return false;
  return true;
}

/** Reads the station and position of rows. Rows that write them alike share one object, which saves time and memory. */
export function placeReader(table: Table, measures: Measures): (row: Row) => RowPlace {
  const { name, lat, lon, height, ellipsoidHeight, sensorHeight, x, y, z } = table.columns;
  const indices = [...table.idColumns, name, lat, lon, height, ellipsoidHeight, sensorHeight, x, y, z].flatMap(
    (column) => column?.index ?? [],
  );
  const known = new Map<string, RowPlace>();
  const spellings = new Map<string, string>();
  const unnamed = table.options.station || stationInName(table) || "";
  const middle = table.dialect?.filter && middleRow(table, measures);
  const fixed = middle && placeIn(middle, table, measures, spellings, unnamed);
  if (fixed) return () => fixed;
  let lastCells: Row["cells"] = [];
  let last: RowPlace | undefined;
  return (row) => {
    const { cells } = row;
    if (last && areSameAt(indices, cells, lastCells)) return last;
    let key = "";
    for (const index of indices) key += `${cells[index]}\n`;
    last = known.get(key);
    lastCells = cells;
    if (last) return last;
    if (known.size >= MAX_REMEMBERED_PLACES) known.clear();
    last = placeIn(row, table, measures, spellings, unnamed);
    known.set(key, last);
    return last;
  };
}
