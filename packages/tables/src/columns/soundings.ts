import { type Column, type Sounding, valueAt } from "@wetdelay/core";
import { flag, number, type Table, text, time } from "../table.js";

/** The table of `tm`. */
export const COLUMN_TABLE: Table<Column> = [
  text("station", (row) => row.site.id),
  time("time", (row) => row.timeMs),
  time("launch_time", (row) => row.launchTimeMs),
  number("lat", 4, (row) => row.site.latDeg),
  number("lon", 4, (row) => row.site.lonDeg),
  number("height_m", 1, (row) => row.site.heightM),
  number("ps_hpa", 2, (row) => row.psHpa),
  number("ts_k", 2, (row) => row.tsK),
  number("es_hpa", 4, (row) => row.esHpa),
  number("tm_k", 3, (row) => row.tmK),
  number("iwv_kgm2", 3, (row) => row.iwvKgm2),
  number("zwd_mm", 3, (row) => row.zwdMm),
  number("zhd_mm", 2, (row) => row.zhdMm),
  number("levels", 0, (row) => row.levels),
  number("top_hpa", 2, (row) => row.topHpa),
  text("status", (row) => row.status),
  text("caveat", (row) => row.caveat ?? ""),
];

/** A row of `levels`. */
export interface LevelRow {
  /** The ascent, whose columns hold the values. */
  readonly sounding: Sounding;
  /** Which of its levels. */
  readonly index: number;
}

/** The table of `levels`. */
export const LEVEL_TABLE: Table<LevelRow> = [
  text("station", ({ sounding }) => sounding.site.id),
  time("time", ({ sounding }) => sounding.timeMs),
  number("p_hpa", 2, ({ sounding, index }) => valueAt(sounding.pressureHpa, index)),
  number("z_m", 1, ({ sounding, index }) => valueAt(sounding.heightM, index)),
  number("t_k", 2, ({ sounding, index }) => valueAt(sounding.temperatureK, index)),
  number("td_k", 2, ({ sounding, index }) => valueAt(sounding.dewPointK, index)),
  number("rh_pct", 2, ({ sounding, index }) => valueAt(sounding.relativeHumidityPct, index)),
  flag("surface", ({ sounding, index }) => index === sounding.surfaceIndex),
  time("launch_time", ({ sounding }) => sounding.launchTimeMs),
  number("lat", 4, ({ sounding }) => sounding.site.latDeg),
  number("lon", 4, ({ sounding }) => sounding.site.lonDeg),
  number("height_m", 1, ({ sounding }) => sounding.site.heightM),
];
