import { mean, sampleStandardDeviation, sum } from "simple-statistics";
import { groupBy } from "../statistics/group-by.js";
import { FEATURES, type FeatureName } from "./features.js";
import { Moments } from "./moments.js";
import { type Cell, type Regression, TIME_FOLDS } from "./regression.js";

/** More terms must lower the held-out RMSE by this share, and by this many standard errors over the blocks. */
const MIN_GAIN = 0.01;
const MIN_STANDARD_ERRORS = 2.5;
const MIN_SAMPLES_PER_COEFFICIENT = 15;
/** Of the target's half-range squared: an error below this is rounding, and no term can improve on it. */
const NEGLIGIBLE_MEAN_SQUARE = 1e-8;

interface Split {
  readonly training: Moments;
  readonly test: Moments;
  readonly testBlocks: readonly (readonly Cell[])[];
}

interface Candidate {
  readonly features: readonly FeatureName[];
  readonly termCount: number;
  /** Held-out sums of squared errors. */
  readonly overTime: number;
  readonly overStations: number;
  blockErrors(): number[];
}

function splitsBy(regression: Regression, cells: readonly Cell[], foldOf: (cell: Cell) => number): Split[] {
  const folds = Array.from(groupBy(cells, foldOf).values(), (held) => ({ held, test: regression.total(held) }));
  return (folds.length < 2 ? [] : folds).map(({ held, test }) => ({
    training: Moments.sum(
      test.size,
      folds.map((fold) => fold.test).filter((other) => other !== test),
    ),
    test,
    testBlocks: [...groupBy(held, ({ block }) => block).values()],
  }));
}

function isClearlyBetter(challenger: Candidate, holder: Candidate): boolean {
  if (challenger.overTime > holder.overTime * (1 - MIN_GAIN) ** 2) return false;
  if (challenger.overStations > holder.overStations) return false;
  const challengerErrors = challenger.blockErrors();
  const gains = holder.blockErrors().map((error, block) => error - (challengerErrors[block] as number));
  return mean(gains) > (MIN_STANDARD_ERRORS * sampleStandardDeviation(gains)) / Math.sqrt(gains.length);
}

/**
 * Chooses features, seeing only the given cells. Every combination of terms is scored on held-out blocks of time
 * and, in a region, on held-out stations. From the line upwards, the best of each size takes over only where its
 * gain over time is clear and it does no worse on stations.
 */
export function selectFeatures(
  regression: Regression,
  cells: readonly Cell[],
  allowed: readonly FeatureName[],
): readonly FeatureName[] {
  const byTime = splitsBy(regression, cells, ({ block }) => block % TIME_FOLDS);
  const byStation = splitsBy(regression, cells, ({ stationFold }) => stationFold);
  const terms = [
    ...groupBy(
      allowed.filter((name) => name !== "ts_k"),
      (name) => FEATURES[name].term,
    ).values(),
  ];
  const { count } = regression.total(cells);

  const score = (chosen: readonly FeatureName[][]): Candidate => {
    const features: FeatureName[] = ["ts_k", ...chosen.flat()];
    const variables = regression.variablesOf(features);
    const fitted = byTime.map(({ training, test, testBlocks }) => ({
      test,
      testBlocks,
      weights: training.solve(variables),
    }));
    return {
      features,
      termCount: chosen.length,
      overTime: sum(fitted.map(({ test, weights }) => test.squaredError(variables, weights))),
      overStations: sum(byStation.map(({ training, test }) => test.squaredError(variables, training.solve(variables)))),
      blockErrors: () =>
        fitted.flatMap(({ testBlocks, weights }) =>
          testBlocks.map((block) => sum(block.map(({ moments }) => moments.squaredError(variables, weights)))),
        ),
    };
  };

  let holder = score([]);
  const candidates = Array.from({ length: 2 ** terms.length }, (_, bits) =>
    terms.filter((_term, index) => bits & (1 << index)),
  )
    .filter((chosen) => chosen.length > 0 && (chosen.flat().length + 2) * MIN_SAMPLES_PER_COEFFICIENT <= count)
    .map(score)
    .sort((a, b) => a.termCount - b.termCount || a.overTime + a.overStations - (b.overTime + b.overStations));
  for (const [bestOfSize] of groupBy(candidates, ({ termCount }) => termCount).values()) {
    if (holder.overTime > NEGLIGIBLE_MEAN_SQUARE * count && isClearlyBetter(bestOfSize, holder)) holder = bestOfSize;
  }
  return holder.features;
}
