import type { Site } from "../records/site.js";
import type { Period } from "../stations/period.js";

/** How near one model's GNSS IWV is to the sonde's: a row of `wetdelay assess`. */
export interface IwvScore {
  /** The model's id. */
  readonly model: string;
  /** Which soundings. */
  readonly period: Period;
  /** How many pairs. Within a period, every model has the same ones. */
  readonly n: number;
  /** The mean of GNSS IWV less the sonde's. */
  readonly biasKgm2: number;
  /** The RMS of that difference. */
  readonly rmseKgm2: number;
  /** The share of differences within two sigma of GNSS and sonde together, in per cent. */
  readonly withinTwoSigmaPct: number;
  /** The mean of the model's Tm, from the GNSS station's inputs, less the sonde's. */
  readonly tmBiasK: number;
  /** The RMS of that difference. */
  readonly tmRmseK: number;
  /** Whether the model was fitted to some of these soundings. */
  readonly inSample: boolean;
}

/** One model's GNSS results at the pairs. */
export interface PairedResults {
  /** GNSS IWV; NaN outside the model's period. */
  readonly iwvKgm2: Float64Array;
  /** Its standard uncertainty. */
  readonly sigmaKgm2: Float64Array;
}

/** A GNSS station set against its nearest sonde, or against another reference, which then stands for the sonde here. */
export interface Assessment {
  /** The antenna. */
  readonly gnss: Site;
  /** The sonde. */
  readonly sonde: Site;
  /** What the reference is: `sonde`, as where this is absent, `era5`, or the name of a table's file. */
  readonly reference?: string;
  /** What the station lacked, and took from the sonde's surface. */
  readonly borrowed?: readonly ("pressure" | "temperature")[];
  /** Between them. */
  readonly distanceKm: number;
  /** The antenna's height less the sonde's; NaN where either is unknown. */
  readonly heightDiffM: number;
  /** Whether the sonde's IWV and Tm were corrected to the antenna's height. */
  readonly isHeightCorrected: boolean;
  /** The sonde's own standard uncertainty, in per cent of its IWV. */
  readonly sondeSigmaPct: number;
  /** By period, and within one the lowest RMSE first. */
  readonly scores: readonly IwvScore[];
  /** The nominal hour of each paired sounding, in milliseconds since 1970 UTC. */
  readonly timeMs: Float64Array;
  /** The sonde's IWV at each pair, after any height correction. */
  readonly sondeIwvKgm2: Float64Array;
  /** The GNSS results at each pair, by model. */
  readonly results: ReadonlyMap<string, PairedResults>;
}
