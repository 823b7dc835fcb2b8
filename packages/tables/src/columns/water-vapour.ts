import type { Assessment, IwvScore, WaterVapour } from "@wetdelay/core";
import { flag, number, type Table, text, time } from "../table.js";

/** The table of `iwv`. */
export const IWV_TABLE: Table<WaterVapour> = [
  text("station", (row) => row.site.id),
  time("time", (row) => row.timeMs),
  number("ztd_mm", 2, (row) => row.ztdMm),
  number("zhd_mm", 2, (row) => row.zhdMm),
  number("zwd_mm", 2, (row) => row.zwdMm),
  number("ps_hpa", 2, (row) => row.psHpa),
  number("ts_k", 2, (row) => row.tsK),
  number("tm_k", 3, (row) => row.tmK),
  number("iwv_kgm2", 3, (row) => row.iwvKgm2),
  number("iwv_sigma_kgm2", 3, (row) => row.uncertainty?.totalKgm2),
  text("model", (row) => row.model),
  text("weather_source", (row) => row.weatherSource),
  text("status", (row) => row.status),
  number("height_correction_m", 1, (row) => row.heightCorrectionM),
  text("note", (row) => row.note),
];

/** A row of `assess`: one score, with the pair that it belongs to. */
export type AssessmentRow = Assessment & IwvScore;

/** The rows of one pair. */
export function assessmentRows(assessment: Assessment): AssessmentRow[] {
  return assessment.scores.map((score) => ({ ...assessment, ...score }));
}

/** The table of `assess`. */
export const ASSESSMENT_TABLE: Table<AssessmentRow> = [
  text("gnss", (row) => row.gnss.id),
  text("sonde", (row) => row.sonde.id),
  number("distance_km", 2, (row) => row.distanceKm),
  number("height_diff_m", 1, (row) => row.heightDiffM),
  text("model", (row) => row.model),
  text("period", (row) => row.period),
  number("n", 0, (row) => row.n),
  number("bias_kgm2", 3, (row) => row.biasKgm2),
  number("rmse_kgm2", 3, (row) => row.rmseKgm2),
  flag("in_sample", (row) => row.inSample),
  number("within_2_sigma_pct", 1, (row) => row.withinTwoSigmaPct),
  number("sonde_sigma_pct", 1, (row) => row.sondeSigmaPct),
  flag("height_corrected", (row) => row.isHeightCorrected),
  number("tm_bias_k", 3, (row) => row.tmBiasK),
  number("tm_rmse_k", 3, (row) => row.tmRmseK),
  text("reference", (row) => row.reference ?? "sonde"),
  text("from_sonde", (row) => row.borrowed?.join("+") ?? ""),
];
