import type { Site } from "../records/site.js";
import type { IwvUncertainty } from "../retrieve/uncertainty.js";

/** A station's IWV at steps finer than a day. A step without a result is left out. */
export interface IwvSeries {
  /** The length of a step, counted from midnight UTC; 0 where each value is one epoch's. */
  readonly stepMs: number;
  /** The mean time of each step's epochs, in milliseconds since 1970 UTC. */
  readonly timeMs: Float64Array;
  /** How many epochs each step has. */
  readonly counts: Uint32Array;
  /** Each step's mean IWV. */
  readonly iwvKgm2: Float32Array;
  /** Each step's mean uncertainty of a single epoch. */
  readonly sigmaKgm2: Float32Array;
}

/** One hour of the mean day. */
export interface CycleHour {
  /** The mean time of day of its epochs, from 0 to 24. */
  readonly hour: number;
  /** How many whole days have a result in this hour. */
  readonly days: number;
  /** The mean over those days of the hour's IWV less the day's. */
  readonly departureKgm2: number;
  /** The standard error of that mean, taking days as independent; NaN for one day. */
  readonly standardErrorKgm2: number;
}

/** How IWV departs from the day's mean through the day. */
export interface DailyCycle {
  /** Whether hours are local mean solar time. Without a longitude they are UTC. */
  readonly isLocal: boolean;
  /** How many days were whole, with a result in each of their eight spans of three hours. No other day is used. */
  readonly days: number;
  /** The hours that have a result. */
  readonly hours: readonly CycleHour[];
}

/** When a station had each status, in steps of equal length. */
export interface Availability {
  /** The first epoch, with or without a result, in milliseconds since 1970 UTC. */
  readonly fromMs: number;
  /** The last epoch, and the time that it stands for. */
  readonly toMs: number;
  /** The commonest time between epochs; NaN for a single epoch. */
  readonly intervalMs: number;
  /** The start of the first step, at or before `fromMs`. */
  readonly startMs: number;
  /** The length of a step. */
  readonly stepMs: number;
  /** For each status, its share of each step, from 0 to 1. The rest of a step had no epoch. */
  readonly shares: Readonly<Record<string, Float32Array>>;
}

/** The uncertainty of a single epoch and its parts, each as the root mean square over a station's results. */
export interface UncertaintyBudget extends IwvUncertainty {
  /** The uncertainty of the total delay that gives `ztdKgm2`. */
  readonly ztdSigmaMm: number;
  /** The uncertainty of pressure that gives `pressureKgm2`. */
  readonly pressureSigmaHpa: number;
  /** The uncertainty of Tm that gives `tmKgm2`. */
  readonly tmSigmaK: number;
}

/** What all of a station's epochs with a result come to. */
export interface RetrievalTotals {
  /** Their mean IWV. */
  readonly meanKgm2: number;
  /** The lowest. */
  readonly minKgm2: number;
  /** The highest. */
  readonly maxKgm2: number;
  /** Their uncertainty. */
  readonly budget: UncertaintyBudget;
  /** How many had each source of weather, as `weather_source` names it. */
  readonly weatherSources: Readonly<Record<string, number>>;
  /** How many had each note from the model, such as that it used a simpler form. Only the first ten notes are kept. */
  readonly notes: Readonly<Record<string, number>>;
  /** The furthest that pressure was reduced, up or down, from a sensor to the antenna. */
  readonly maxHeightCorrectionM: number;
}

/** One GNSS station's water vapour, in brief. */
export interface Retrieval {
  /** The antenna. */
  readonly site: Site;
  /** The id of the model used. */
  readonly model: string;
  /** How many epochs had each status. */
  readonly statuses: Readonly<Record<string, number>>;
  /** Noon of each UTC day that has a result, in milliseconds since 1970. */
  readonly dayMs: Float64Array;
  /** Each day's mean IWV. */
  readonly iwvKgm2: Float64Array;
  /** Each day's mean uncertainty of a single epoch. */
  readonly sigmaKgm2: Float64Array;
  /** At the finest step that gives at most 9,000 values. Absent where six hours would give more. */
  readonly series?: IwvSeries;
  /** The mean day. */
  readonly dailyCycle?: DailyCycle;
  /** When there was a result, when an epoch was rejected, and when there was no epoch. */
  readonly availability?: Availability;
  /** The mean, the range and the uncertainty. Absent where no epoch has a result. */
  readonly totals?: RetrievalTotals;
}
