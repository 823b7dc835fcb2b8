import { equationText, type Fit, type Line, type TmScore, termsOf } from "@wetdelay/core";
import { flag, number, type Table, text } from "../table.js";

/** A slope and an intercept alone would be taken for the whole equation, so one of more terms has neither. */
const lineOf = ({ equations, line }: Fit): Line | undefined => (equations.length === 1 ? line : undefined);

/** The table of `fit`. */
export const FIT_TABLE: Table<Fit> = [
  text("model", (fit) => fit.id),
  text("station", (fit) => fit.station),
  text("period", (fit) => fit.period),
  text("form", (fit) => fit.form),
  number("n", 0, (fit) => fit.n),
  number("slope", 5, (fit) => lineOf(fit)?.slope),
  number("intercept", 3, (fit) => lineOf(fit)?.interceptK),
  number("r", 4, (fit) => fit.r),
  number("rmse_k", 3, (fit) => fit.rmseK),
  number("cv_rmse_k", 3, (fit) => fit.cvRmseK),
  number("cv_station_rmse_k", 3, (fit) => fit.cvStationRmseK),
  number("outliers", 0, (fit) => fit.outliers),
  number("slope_se", 5, (fit) => lineOf(fit)?.slopeError),
  number("intercept_se", 3, (fit) => lineOf(fit)?.interceptErrorK),
  text("terms", (fit) => termsOf(fit.equations[0]).join("+")),
  text("equation", (fit) => equationText(fit.equations[0])),
];

/** The table of `rank`. */
export const RANK_TABLE: Table<TmScore> = [
  text("model", (score) => score.model),
  text("station", (score) => score.station),
  text("period", (score) => score.period),
  number("n", 0, (score) => score.n),
  number("bias_k", 3, (score) => score.biasK),
  number("rmse_k", 3, (score) => score.rmseK),
  flag("in_sample", (score) => score.inSample),
  number("cv_rmse_k", 3, (score) => score.cvRmseK),
  flag("outside_coverage", (score) => score.outsideCoverage === true),
];
