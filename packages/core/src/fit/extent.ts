import type { Coverage, TrainingSpan } from "../models/tm-model.js";
import { wrapLongitudeDeg } from "../physics/ellipsoid.js";
import type { Range } from "../records/range.js";
import { valueAt } from "../records/value-at.js";
import type { Period } from "../stations/period.js";
import { rangeOf } from "../statistics/range-of.js";
import { flagged } from "./outliers.js";
import type { TrainingSet } from "./training-set.js";

/** West and east, going across the date line where that is the shorter way. */
function longitudeSpan(lonsDeg: readonly number[]): Range | undefined {
  const plain = rangeOf(lonsDeg);
  const eastward = rangeOf(lonsDeg.map((lon) => (lon < 0 ? lon + 360 : lon)));
  if (!plain || !eastward || plain[1] - plain[0] <= eastward[1] - eastward[0] + 1e-9) return plain;
  return [wrapLongitudeDeg(eastward[0]), wrapLongitudeDeg(eastward[1])];
}

export function coverageOf({ parts, features, isInlier }: TrainingSet, period: Period): Coverage {
  const sites = parts.map(({ sonde }) => sonde.site);
  return {
    region: sites.length === 1 ? `station ${sites[0]?.id}` : `${sites.length} stations`,
    latDeg: rangeOf(sites.map(({ latDeg = NaN }) => latDeg)),
    lonDeg: longitudeSpan(sites.map(({ lonDeg = NaN }) => lonDeg)),
    tsK: rangeOf(flagged(features.get("ts_k") as Float64Array, isInlier)),
    period,
  };
}

export function spansOf({ parts }: TrainingSet): TrainingSpan[] {
  return parts.map(({ sonde, indices }) => {
    const [fromMs, toMs] = rangeOf(new Float64Array(indices).map((index) => valueAt(sonde.timeMs, index))) ?? [];
    return { station: sonde.site.id, fromMs, toMs };
  });
}
