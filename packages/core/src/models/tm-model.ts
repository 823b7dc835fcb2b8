import type { Range } from "../records/range.js";
import type { Period } from "../stations/period.js";

/** What a model may be told about a place and a moment. A value that is absent or NaN is missing. */
export interface Conditions {
  /** Surface temperature. */
  readonly tsK?: number;
  /** Surface pressure. */
  readonly psHpa?: number;
  /** Surface vapour pressure. */
  readonly esHpa?: number;
  /** Zenith wet delay. From GNSS it can be zero or negative. */
  readonly zwdMm?: number;
  /** Milliseconds since 1970 UTC. */
  readonly timeMs?: number;
  /** Degrees north. */
  readonly latDeg?: number;
  /** Degrees east. */
  readonly lonDeg?: number;
  /** Height above sea level. */
  readonly heightM?: number;
  /** The Tm that came in the delay file. */
  readonly fileTmK?: number;
}

/** The name of one input of a model. */
export type Predictor = keyof Conditions;

/** A model's answer. */
export interface TmEstimate {
  /** The weighted mean temperature; NaN where the model has no answer. */
  readonly tmK: number;
  /** Its standard uncertainty. */
  readonly sigmaK: number;
  /** What the user should know, such as that a simpler form was used, or why there is no answer. */
  readonly note?: string;
}

/** Where a model's coefficients come from. */
export interface Citation {
  /** Authors, year, title and journal. */
  readonly text: string;
  /** The DOI, without a resolver's address. */
  readonly doi?: string;
  /** Where the coefficients were read: "the paper itself", or the later work that quotes them. */
  readonly readIn: string;
  /** A caveat, such as a misprint. */
  readonly note?: string;
}

/** Where, and for what weather, a model was fitted. What is absent is not limited. */
export interface Coverage {
  /** The area in words. */
  readonly region: string;
  /** South and north. */
  readonly latDeg?: Range;
  /** West and east. Across the date line, west is the larger. */
  readonly lonDeg?: Range;
  /** Surface temperatures. */
  readonly tsK?: Range;
  /** Set for a model of the day or of the night alone. */
  readonly period?: Period;
}

/** The soundings of one station that a model was fitted to. */
export interface TrainingSpan {
  /** The station's identifier. */
  readonly station: string;
  /** The first sounding, in milliseconds since 1970 UTC; absent for samples without times. */
  readonly fromMs?: number;
  /** The last sounding. */
  readonly toMs?: number;
  /** Degrees north. With a position, the station is also recognised under another name. */
  readonly latDeg?: number;
  /** Degrees east. */
  readonly lonDeg?: number;
  /** The model's RMS error at this station when it is trained without it, over its error as it is; where measured. */
  readonly heldOutRatio?: number;
}

/** A way to get Tm without a sounding. */
export interface TmModel {
  /** Lower-case words and numbers joined by hyphens, such as `bevis-1992`. */
  readonly id: string;
  /** Other names that select it. */
  readonly aliases?: readonly string[];
  /** `local` is a user's own fit. */
  readonly family: "global" | "tropic" | "regional" | "local";
  /** Where it comes from. */
  readonly source: Citation;
  /** The inputs without which it has no answer. */
  readonly needs: readonly Predictor[];
  /** Further inputs that it uses where they are known. */
  readonly uses?: readonly Predictor[];
  /** Where it was fitted; absent for the whole Earth. */
  readonly coverage?: Coverage;
  /** The formula as text, where it has a short one. */
  readonly equation?: string;
  /** The soundings that it was fitted to, so that a score on the same ones can be marked. */
  readonly fittedTo?: readonly TrainingSpan[];
  /** Tm for these conditions. */
  predict(conditions: Conditions): TmEstimate;
}
