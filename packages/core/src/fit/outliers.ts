import { median } from "simple-statistics";
import { isInputError } from "../records/problem.js";
import { valueAt } from "../records/value-at.js";
import { fitLine } from "./line.js";

/** Turns the median absolute deviation of normal errors into their standard deviation. */
const SIGMAS_PER_MAD = 1.4826;
/** Keeps rounding from counting as outliers in samples that lie on a line. */
const MIN_SIGMA_K = 0.1;
const MAX_ROUNDS = 4;

/** The statistics only read and slice their lists. Typed ones are made much faster than long plain arrays are. */
const asList = (values: Float64Array): number[] => values as unknown as number[];

/** The values whose flag is set, as a list to be read. */
export function flagged(values: Float64Array, flags: Uint8Array): number[] {
  const kept = new Float64Array(values.length);
  let count = 0;
  for (let row = 0; row < values.length; row++) if (flags[row]) kept[count++] = values[row] as number;
  return asList(kept.subarray(0, count));
}

/** Through the medians of the coldest and the warmest third (Tukey), so that a few wild Ts cannot tilt it. */
function resistantSlope(tsK: Float64Array, tmK: Float64Array): number {
  const sortedK = tsK.toSorted();
  const third = Math.floor(tsK.length / 3);
  const [coldK, warmK] = [valueAt(sortedK, third), valueAt(sortedK, tsK.length - 1 - third)];
  const isCold = new Uint8Array(tsK.length).map((_, index) => Number(valueAt(tsK, index) <= coldK));
  const isWarm = isCold.map((_, index) => Number(valueAt(tsK, index) >= warmK));
  const rise = (values: Float64Array): number => median(flagged(values, isWarm)) - median(flagged(values, isCold));
  return rise(tmK) / rise(tsK);
}

/**
 * Flags the samples to fit: those within `maxSigmas` robust standard deviations of the line through the samples kept.
 * The first line is a resistant one. Where no line can be fitted, all are kept.
 */
export function inliersOf(tsK: Float64Array, tmK: Float64Array, maxSigmas: number): Uint8Array {
  const all = new Uint8Array(tsK.length).fill(1);
  let kept = all;
  try {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const fitted = fitLine(flagged(tsK, kept), flagged(tmK, kept)).slope;
      const resistant = round === 0 ? resistantSlope(tsK, tmK) : NaN;
      const slope = Number.isFinite(resistant) ? resistant : fitted;
      const residualsK = tmK.map((tm, index) => tm - slope * (tsK[index] as number));
      const centreK = median(asList(residualsK));
      const deviationsK = residualsK.map((residualK) => Math.abs(residualK - centreK));
      const limitK = maxSigmas * Math.max(MIN_SIGMA_K, SIGMAS_PER_MAD * median(asList(deviationsK)));
      const next = all.map((_, index) => Number((deviationsK[index] as number) <= limitK));
      if (round > 0 && next.every((keeps, index) => keeps === kept[index])) break;
      kept = next;
    }
  } catch (error) {
    if (!isInputError(error)) throw error;
  }
  return kept;
}
