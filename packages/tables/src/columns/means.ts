import type { IwvMean } from "@wetdelay/core";
import { number, type Table, text, time } from "../table.js";

/** The table of `iwv --every`. It has no delays or weather, so that it is never read back as epochs. */
export const IWV_MEAN_TABLE: Table<IwvMean> = [
  text("station", (row) => row.site.id),
  time("time", (row) => row.timeMs),
  number("iwv_kgm2", 3, (row) => row.iwvKgm2),
  number("iwv_sigma_kgm2", 3, (row) => row.sigmaKgm2),
  number("iwv_sd_kgm2", 3, (row) => row.spreadKgm2),
  number("n", 0, (row) => row.n),
  number("n_rejected", 0, (row) => row.nRejected),
  number("coverage_pct", 1, (row) => row.coveragePct),
  text("model", (row) => row.model),
  text("weather_source", (row) => row.weatherSource),
  text("status", (row) => row.status),
  text("note", (row) => row.note),
  time("period_end", (row) => row.endMs),
];
