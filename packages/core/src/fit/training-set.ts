import { conditionsAt, type Sonde } from "../column/sonde.js";
import { DEFAULTS } from "../defaults.js";
import { DAY_MS } from "../records/time.js";
import { valueAt } from "../records/value-at.js";
import type { Period } from "../stations/period.js";
import { isInPeriod, solarHourOf } from "../stations/period.js";
import { rangeOf } from "../statistics/range-of.js";
import { timeBlocks } from "../statistics/time-blocks.js";
import { FEATURE_NAMES, FEATURES, type FeatureName } from "./features.js";
import { inliersOf } from "./outliers.js";
import { commonHours } from "./time-of-day.js";

/** The samples of one fit, station after station, as columns. */
export interface TrainingSet {
  /** Each station that has samples, and which of its soundings they are. */
  readonly parts: readonly { readonly sonde: Sonde; readonly indices: Int32Array }[];
  readonly solarHours: readonly number[];
  readonly tmK: Float64Array;
  /** The regressors that may be chosen, Ts first. */
  readonly features: ReadonlyMap<FeatureName, Float64Array>;
  readonly block: Int32Array;
  /** The index in `parts`. */
  readonly station: Int32Array;
  /** 1 where the sample is fitted. */
  readonly isInlier: Uint8Array;
}

/** A regressor that more samples lack is no candidate. */
const MAX_MISSING_SHARE = 0.1;
/** With fewer stations, height and latitude only name the station. */
const MIN_STATIONS_FOR_PLACE = 5;
/** A year's soundings span a few hours less than 365 days. */
const YEAR_SPAN_MS = 364 * DAY_MS;
const MIN_CALENDAR_MONTHS = 11;

function coversTheYear(timeMs: Float64Array): boolean {
  const [firstMs, lastMs] = rangeOf(timeMs) ?? [0, 0];
  const months = new Set<number>();
  for (const time of timeMs) {
    if (!Number.isNaN(time) && months.add(new Date(time).getUTCMonth()).size === 12) break;
  }
  return lastMs - firstMs >= YEAR_SPAN_MS && months.size >= MIN_CALENDAR_MONTHS;
}

function isUsable(values: Float64Array): boolean {
  const [min, max] = rangeOf(values) ?? [0, 0];
  return (
    max - min > 1e-6 &&
    values.reduce((missing, value) => missing + Number(Number.isNaN(value)), 0) <= MAX_MISSING_SHARE * values.length
  );
}

/** One station's samples in a period. */
interface Part {
  readonly sonde: Sonde;
  readonly indices: Int32Array;
  readonly isInlier: Uint8Array;
}

/** Screens outliers station by station, so that an unusual station is not one. A region's fit then uses its sites' screening. */
export class Screening {
  private readonly known = { all: new Map<Sonde, Part>(), day: new Map<Sonde, Part>(), night: new Map<Sonde, Part>() };

  constructor(private readonly outlierSigmas: number = DEFAULTS.outlierSigmas) {}

  partOf(sonde: Sonde, period: Period): Part {
    const part = this.known[period].get(sonde) ?? this.screened(sonde, period);
    this.known[period].set(sonde, part);
    return part;
  }

  private screened(sonde: Sonde, period: Period): Part {
    const indices = new Int32Array(sonde.tmK.length)
      .map((_, index) => index)
      .filter((index) => isInPeriod(period, valueAt(sonde.timeMs, index), sonde.site.lonDeg));
    const picked = (column: Float64Array): Float64Array =>
      new Float64Array(indices).map((index) => valueAt(column, index));
    return { sonde, indices, isInlier: inliersOf(picked(sonde.tsK), picked(sonde.tmK), this.outlierSigmas) };
  }
}

/** Gathers a period's samples. */
export function trainingSet(
  sondes: readonly Sonde[],
  period: Period,
  screening: Screening,
  withCandidates: boolean,
): TrainingSet {
  const parts = sondes.map((sonde) => screening.partOf(sonde, period)).filter(({ indices }) => indices.length > 0);
  const count = parts.reduce((sum, { indices }) => sum + indices.length, 0);
  const gather = (valueOfSample: (sonde: Sonde, index: number, part: number) => number): Float64Array => {
    const values = new Float64Array(count);
    let row = 0;
    for (const [part, { sonde, indices }] of parts.entries()) {
      for (let at = 0; at < indices.length; at++) values[row++] = valueOfSample(sonde, indices[at] as number, part);
    }
    return values;
  };

  const timeMs = gather((sonde, index) => valueAt(sonde.timeMs, index));
  const tsK = gather((sonde, index) => valueAt(sonde.tsK, index));
  const tmK = gather((sonde, index) => valueAt(sonde.tmK, index));
  const isInlier = new Uint8Array(count);
  let start = 0;
  for (const part of parts) {
    isInlier.set(part.isInlier, start);
    start += part.indices.length;
  }
  const solarHours = commonHours(
    gather((sonde, index) => solarHourOf(valueAt(sonde.timeMs, index), sonde.site.lonDeg)),
  );
  const features = new Map<FeatureName, Float64Array>([["ts_k", tsK]]);
  const barredTerms = [
    ...(withCandidates && coversTheYear(timeMs) ? [] : ["annual", "semiannual"]),
    ...(parts.length >= MIN_STATIONS_FOR_PLACE ? [] : ["height", "latitude"]),
  ];
  for (const name of withCandidates ? FEATURE_NAMES : []) {
    if (features.has(name) || barredTerms.includes(FEATURES[name].term)) continue;
    const values = gather((sonde, index) => FEATURES[name].valueIn(conditionsAt(sonde, index), solarHours));
    if (isUsable(values)) features.set(name, values);
  }
  return {
    parts,
    solarHours,
    tmK,
    features,
    block: timeBlocks(timeMs),
    station: new Int32Array(gather((_sonde, _index, part) => part)),
    isInlier,
  };
}
