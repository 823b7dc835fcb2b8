import { geodeticOfCartesian, InputError, wrapLongitudeDeg } from "@wetdelay/core";
import { parseNumber } from "../layout/numbers.js";
import { cellAt, quoted, type Row } from "../layout/rows.js";
import type { Table } from "../table.js";
import type { HeaderColumn } from "./header-column.js";
import { RADIANS } from "./quantities.js";

type Columns = Table["columns"];

const JUDGED_ROWS = 200;
const SAME_PLACE_DEG = 0.1;

function numberAt(row: Row, column: HeaderColumn | undefined): number {
  const text = cellAt(row, column);
  return parseNumber(text, text.includes(",") && !text.includes(".") ? "," : ".");
}

const cartesianAt = (row: Row, { x, y, z }: Columns): ReturnType<typeof geodeticOfCartesian> =>
  geodeticOfCartesian(numberAt(row, x), numberAt(row, y), numberAt(row, z));

/** Leaves out X, Y and Z that are not on the Earth's surface, such as map coordinates. */
function withTrueCartesian(table: Table, rows: readonly Row[]): Columns {
  const { x, y, z, ...others } = table.columns;
  if (x && y && z && rows.some((row) => cartesianAt(row, table.columns))) return table.columns;
  if (x && y && z && table.kind === "stations" && !others.lat) {
    const cause = `${quoted(x.heading)}, ${quoted(y.heading)} and ${quoted(z.heading)} are not Earth-centred metres`;
    throw new InputError(
      `${cause}; if they are degrees, give --columns "lon=${x.heading},lat=${y.heading},height=${z.heading}"`,
      table.headerLine,
    );
  }
  const isLevelHeight = table.kind === "levels" && z?.unnamed && !others.levelHeight;
  return isLevelHeight ? { ...others, levelHeight: z.unnamed } : others;
}

/** Whether angles without a unit are radians. X, Y and Z can show it; without them, such a doubt is an error. */
function holdsRadians(
  table: Table,
  columns: Columns,
  lat: HeaderColumn,
  lon: HeaderColumn,
  rows: readonly Row[],
): boolean {
  const placed = rows.filter((row) => !Number.isNaN(numberAt(row, lat)));
  const checked = placed.filter((row) => cartesianAt(row, columns));
  const agrees = (scale: number): boolean =>
    checked.filter((row) => {
      const { latDeg = NaN, lonDeg = NaN } = cartesianAt(row, columns) ?? {};
      const eastDeg = wrapLongitudeDeg(numberAt(row, lon) * scale - lonDeg) || 0;
      return Math.hypot(numberAt(row, lat) * scale - latDeg, eastDeg) < SAME_PLACE_DEG;
    }).length *
      2 >
    checked.length;
  const both = `${quoted(lat.heading)} and ${quoted(lon.heading)}`;
  if (agrees(1)) return false;
  if (agrees(RADIANS.scale)) {
    table.note(`${both} are read as radians, as X, Y and Z show`, "radians");
    return true;
  }
  if (checked.length > 0) {
    throw new InputError(
      `${both} are not where X, Y and Z are; leave the wrong ones out, as in --columns "skip=${columns.x?.heading}"`,
      table.headerLine,
    );
  }
  // As degrees, all of these are in the sea off West Africa. Radians need many decimals.
  const isSmall = (row: Row): boolean =>
    Math.abs(numberAt(row, lat)) <= Math.PI / 2 && !(Math.abs(numberAt(row, lon)) > 2 * Math.PI);
  const isFine = (row: Row): boolean => /[.,]\d{2}\d*[1-9]/.test(cellAt(row, lat));
  if (table.dialect || !placed.every(isSmall) || !placed.some(isFine)) return false;
  const option = (unit: string): string => `--columns "lat_${unit}=${lat.heading},lon_${unit}=${lon.heading}"`;
  throw new InputError(
    `${both} are so small that they may be radians; give ${option("rad")} or ${option("deg")}`,
    table.headerLine,
  );
}

/** A plain height that equals that of X, Y and Z is above the ellipsoid. */
function withCheckedDatum({ note }: Table, columns: Columns, rows: readonly Row[]): Columns {
  const { height, ...others } = columns;
  if (!height || height.rank <= 0 || others.ellipsoidHeight || !others.x) return columns;
  const isSame = (row: Row): boolean =>
    Math.abs(numberAt(row, height) - (cartesianAt(row, columns)?.ellipsoidHeightM ?? NaN)) < 0.5;
  if (rows.filter(isSame).length * 2 <= rows.length) return columns;
  note(`${quoted(height.heading)} is read as height above the ellipsoid, as X, Y and Z show`, "height-datum");
  return { ...others, ellipsoidHeight: { ...height, field: "ellipsoidHeight" } };
}

/** Says from where a GNSS station's height is taken to count, where its heading does not. */
function noteDatum({ kind, note, dialect }: Table, { height, ellipsoidHeight, x }: Columns): void {
  if ((kind !== "stations" && kind !== "delays") || dialect || x) return;
  if (ellipsoidHeight && ellipsoidHeight.rank > 1 && !height) {
    const { heading } = ellipsoidHeight;
    note(
      `${quoted(heading)} is read as height above the ellipsoid; for sea level, give --columns "height=${heading}"`,
      "height-datum",
    );
  } else if (height && height.rank > 0 && !ellipsoidHeight && !/^height_m$|sl\b/i.test(height.heading)) {
    const { heading } = height;
    note(
      `${quoted(heading)} is read as height above sea level; for the ellipsoid, give --columns "ellipsoid_height=${heading}"`,
      "height-datum",
    );
  }
}

/** A table's columns, with those of its position settled from its first rows. */
export function withPosition(table: Table): Columns {
  const rows = table.sample.slice(0, JUDGED_ROWS);
  const columns = withCheckedDatum(table, withTrueCartesian(table, rows), rows);
  noteDatum(table, columns);
  const { lat, lon } = columns;
  if (!lat || !lon) return columns;
  const stated = lat.unit ?? lat.likelyUnit ?? lon.unit ?? lon.likelyUnit;
  if (stated ? stated !== RADIANS : !holdsRadians(table, columns, lat, lon, rows)) return columns;
  return { ...columns, lat: { ...lat, unit: lat.unit ?? RADIANS }, lon: { ...lon, unit: lon.unit ?? RADIANS } };
}
