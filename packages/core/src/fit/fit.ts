import type { Coverage, TrainingSpan } from "../models/tm-model.js";
import type { Period } from "../stations/period.js";
import type { Equation } from "./equation.js";
import type { Line } from "./line.js";

/** `linear` is the paper's line in Ts. `best` chooses among further terms on held-out data. */
export type FitForm = "linear" | "best";

/** An equation and how well it does. */
export interface ScoredEquation extends Equation {
  /** Its RMS error on held-out blocks of time. */
  readonly cvRmseK: number;
}

/** A fitted model of Tm, as plain data. */
export interface Fit {
  /** Such as `site-72274-day` or `region-best`. Only lower-case letters, digits and hyphens, so safe as a file name. */
  readonly id: string;
  /** The station's identifier, or `region`. */
  readonly station: string;
  /** Which soundings it is for. */
  readonly period: Period;
  /** The form that was asked for. */
  readonly form: FitForm;
  /** How many soundings were fitted. */
  readonly n: number;
  /** How many more were screened out. */
  readonly outliers: number;
  /** The straight line through the same soundings. */
  readonly line: Line;
  /** The chosen equation, then the simpler ones for epochs that lack an input. The last is the line. */
  readonly equations: readonly [ScoredEquation, ...ScoredEquation[]];
  /** The correlation of Tm with Ts for a line; with the fitted Tm otherwise. */
  readonly r: number;
  /** The RMS error on the soundings that were fitted. */
  readonly rmseK: number;
  /** The RMS error on held-out blocks of time, outliers included. */
  readonly cvRmseK: number;
  /** For a region, the RMS error on held-out stations. */
  readonly cvStationRmseK?: number;
  /** Where, and for which Ts, it was fitted. */
  readonly coverage: Coverage;
  /** The whole hours of local solar time at which its soundings were made; none where that is unknown. */
  readonly solarHours: readonly number[];
  /** The soundings that it was fitted to. */
  readonly fittedTo: readonly TrainingSpan[];
}

/** A fit with each sounding's held-out error, from which comparisons between fits are made. */
export interface ValidatedFit extends Fit {
  /** By station: held-out Tm less the sounding's, for each of its soundings; NaN outside the period. */
  readonly heldOutErrorK: ReadonlyMap<string, Float32Array>;
}

/** The `station` of a fit to several stations. */
export const REGION = "region";
