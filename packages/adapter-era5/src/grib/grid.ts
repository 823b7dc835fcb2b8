// Section 2 of GRIB 1, for a regular grid of latitude and longitude.
import { InputError } from "@wetdelay/core";
import type { Grid } from "../block.js";
import { signed, unsigned } from "./bytes.js";

/** A grid, and how its points are ordered in a message. */
export interface GribGrid extends Grid {
  readonly perLat: number;
  readonly perLon: number;
}

/** The octets of the section that define such a grid. */
export const GRID_BYTES = 28;
const VARYING_ROWS = 0xffff;
/** Code table 8. */
const SCAN = { westward: 0x80, columnsFirst: 0x20 };
const NOT_REGULAR =
  'the GRIB file is not on a regular grid of latitude and longitude; request it with "grid": "0.25/0.25", or interpolate it with cdo remapbil';

/** Increments are rounded to thousandths of a degree, so points are spaced evenly between the ends. */
const spaced = (firstDeg: number, spanDeg: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => firstDeg + (index && (index * spanDeg) / (count - 1)));

/** Reads a grid; undefined for a damaged one. Throws for a grid of another kind. */
export function gridOf(section: Uint8Array | undefined): GribGrid | undefined {
  if (section?.[5] !== 0) throw new InputError(NOT_REGULAR);
  const [columns, rows] = [unsigned(section, 6, 2), unsigned(section, 8, 2)];
  if (columns === VARYING_ROWS || rows === VARYING_ROWS) throw new InputError(NOT_REGULAR);
  const [firstLat = NaN, firstLon = NaN, lastLat = NaN, lastLon = NaN] = [10, 13, 17, 20].map(
    (at) => signed(section, at, 3) / 1000,
  );
  if (columns * rows === 0 || Math.max(Math.abs(firstLat), Math.abs(lastLat)) > 90) return undefined;
  const mode = section[27] ?? 0;
  const direction = mode & SCAN.westward ? -1 : 1;
  const spanDeg = (((direction * (lastLon - firstLon)) % 360) + 360) % 360 || 360;
  return {
    latDeg: spaced(firstLat, lastLat - firstLat, rows),
    lonDeg: spaced(firstLon, direction * spanDeg, columns),
    ...(mode & SCAN.columnsFirst ? { perLat: 1, perLon: rows } : { perLat: columns, perLon: 1 }),
  };
}
