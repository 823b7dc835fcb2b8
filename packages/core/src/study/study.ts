import type { Assessment } from "../assess/assessment.js";
import type { LocalFitAnswer } from "../assess/local-fit.js";
import type { Answer } from "../assess/questions.js";
import type { TmScore } from "../assess/rank.js";
import type { Sonde } from "../column/sonde.js";
import type { Fit } from "../fit/fit.js";
import type { TmModel } from "../models/tm-model.js";
import type { Refractivity } from "../physics/refractivity.js";
import type { Notice } from "../records/notice.js";
import type { Retrieval } from "./retrieval.js";

export type { Retrieval };

/** The model to use at one station. */
export interface Recommendation {
  /** The sonde's identifier. */
  readonly station: string;
  /** The model with the lowest error on soundings that it has not seen. A `local` one is among the study's fits. */
  readonly model: TmModel;
  /** That error. */
  readonly rmseK: number;
  /** The error of `bevis-1992` on the same soundings; NaN where it was not compared. */
  readonly bevisRmseK: number;
  /** What a kelvin of Tm is here, in per cent of IWV. */
  readonly iwvPctPerK: number;
  /** The mean IWV of the soundings; NaN for samples without it. */
  readonly meanIwvKgm2: number;
}

/** One input of a study or a fit. */
export interface InputFile {
  /** Its path as it was given. */
  readonly file: string;
  /** Its size. */
  readonly bytes: number;
  /** Its SHA-256 checksum in hexadecimal. */
  readonly sha256: string;
}

/** How a result was made. It holds no date, so that the same inputs give the same bytes. */
export interface Provenance {
  /** The version of wetdelay. */
  readonly version: string;
  /** What the user calls the study. */
  readonly title?: string;
  /** The files that were read. */
  readonly inputs: readonly InputFile[];
  /** The settings in force, by their command-line names. */
  readonly options: Readonly<Record<string, string>>;
}

/** Everything that Musa et al. (2017) worked out, for any stations. */
export interface Study {
  /** The radiosonde stations and their accepted soundings. */
  readonly sondes: readonly Sonde[];
  /** `era5` where `sondes` holds ERA5's profiles in place of soundings, so that a report calls them that. */
  readonly profileSource?: string;
  /** The lines for each site, the region, and day and night; then the best forms. */
  readonly fits: readonly Fit[];
  /** Every model that was compared or used, the fits among them. */
  readonly models: readonly TmModel[];
  /** Each model's Tm against each station's soundings. */
  readonly ranking: readonly TmScore[];
  /** Whether site, day-and-night and fuller models are better. */
  readonly answers: readonly Answer[];
  /** Whether a local fit beats the worldwide model at each sonde. */
  readonly localFitAnswers?: readonly LocalFitAnswer[];
  /** The model to use at each sonde. */
  readonly recommendations: readonly Recommendation[];
  /** Each GNSS station's water vapour. */
  readonly retrievals: readonly Retrieval[];
  /** Each paired GNSS station. Its `results` are kept for one model: the one recommended at its sonde, if assessed. */
  readonly assessments: readonly Assessment[];
  /** The constants used. */
  readonly refractivity: Refractivity;
  /** Each warning and note, once. */
  readonly notices: readonly Notice[];
  /** How it was made. */
  readonly provenance?: Provenance;
}
