import { DAY_MS } from "../records/time.js";
import { quantileInPlace } from "../statistics/quantile.js";

/** Enough that gaps do not pass for a slower sampling, and few enough to follow a record whose sampling changes. */
const STEPS_AROUND = 100;

/**
 * The sampling interval around the epochs from `start` up to `end`: the median of their steps and of 100 on each
 * side, and at most a day. NaN for a record of one epoch. A right `guessMs` saves the sort.
 */
export function samplingMs(timeMs: Float64Array, start: number, end: number, guessMs: number): number {
  const first = Math.max(0, start - STEPS_AROUND);
  const count = Math.min(timeMs.length, end + STEPS_AROUND) - first - 1;
  let agreeing = 0;
  for (let epoch = first; epoch < first + count; epoch++)
    if ((timeMs[epoch + 1] as number) - (timeMs[epoch] as number) === guessMs) agreeing++;
  if (agreeing > count / 2) return guessMs;
  const stepsMs = timeMs.slice(first + 1, first + 1 + count).map((time, step) => time - (timeMs[first + step] ?? NaN));
  // Of two middle steps the shorter is taken, since a gap only ever lengthens one.
  return Math.min(DAY_MS, quantileInPlace(stepsMs, 0.5 - Number.EPSILON));
}
