import { isWithin, PLAUSIBLE } from "../physics/plausible.js";
import type { Range } from "../records/range.js";
import { DELAY_FLAGS } from "../records/series.js";
import { sampledQuantile } from "../statistics/quantile.js";
import { findDelaySpikes } from "./delay-spikes.js";
import type { GnssLimits } from "./gnss-limits.js";

/** The statuses of a delay. A station's `delayFaults` are indices into this. */
export const DELAY_STATUSES = ["ok", "delay-flagged", "delay-unconverged", "delay-uncertain", "delay-spike"] as const;
const FLAGGED = 1;
const UNCONVERGED = 2;
const UNCERTAIN = 3;
const SPIKE = 4;

/** A formal error up to this is near the true error of any delay, however small the station's usual one. */
const HARMLESS_SIGMA_MM = 6;

/** One station's delays, in order of time. */
interface Delays {
  readonly timeMs: Float64Array;
  readonly ztdMm: Float64Array;
  readonly ztdSigmaMm: Float64Array;
  readonly zwdMm: Float64Array;
}

function markFlagged(flag: Float64Array, maxFlag: number, faults: Uint8Array): void {
  for (let epoch = 0; epoch < flag.length; epoch++) {
    if ((flag[epoch] as number) > maxFlag)
      faults[epoch] = flag[epoch] === DELAY_FLAGS.unconverged ? UNCONVERGED : FLAGGED;
  }
}

/** The usual error is the upper quartile, since one record can hold solutions whose errors are scaled differently. */
function markUncertain(sigmaMm: Float64Array, maxRatio: number, faults: Uint8Array): void {
  const usualMm = sampledQuantile(sigmaMm.length, (epoch) => (faults[epoch] ? NaN : sigmaMm[epoch] || NaN), 0.75);
  const limitMm = Math.max(HARMLESS_SIGMA_MM, maxRatio * usualMm);
  if (!Number.isFinite(limitMm)) return;
  for (let epoch = 0; epoch < sigmaMm.length; epoch++) {
    if ((sigmaMm[epoch] as number) > limitMm) faults[epoch] ||= UNCERTAIN;
  }
}

/** Looks for spikes among the delays that are possible and have no other fault. */
function markSpikes(
  timeMs: Float64Array,
  values: Float64Array,
  possible: Range,
  maxSigmas: number,
  faults: Uint8Array,
): void {
  let count = 0;
  for (let epoch = 0; epoch < values.length; epoch++) {
    if (faults[epoch] === 0 && isWithin(values[epoch] as number, possible)) count++;
  }
  if (count === values.length) {
    findDelaySpikes({ timeMs, values }, maxSigmas, (epoch) => faults.fill(SPIKE, epoch, epoch + 1));
    return;
  }
  const good = { timeMs: new Float64Array(count), values: new Float64Array(count) };
  const epochs = new Uint32Array(count);
  for (let epoch = 0, index = 0; index < count; epoch++) {
    if (faults[epoch] !== 0 || !isWithin(values[epoch] as number, possible)) continue;
    good.timeMs[index] = timeMs[epoch] as number;
    good.values[index] = values[epoch] as number;
    epochs[index++] = epoch;
  }
  findDelaySpikes(good, maxSigmas, (index) => {
    faults[epochs[index] as number] = SPIKE;
  });
}

/** What is wrong with each delay: its producer flags it, its formal error is far above the usual, or it is a spike. */
export function delayFaultsOf(delays: Delays, flag: Float64Array | undefined, limits: GnssLimits): Uint8Array {
  const { timeMs, ztdMm, zwdMm } = delays;
  const faults = new Uint8Array(timeMs.length);
  if (flag) markFlagged(flag, limits.maxDelayFlag, faults);
  markUncertain(delays.ztdSigmaMm, limits.maxFormalErrorRatio, faults);
  markSpikes(timeMs, ztdMm, PLAUSIBLE.ztdMm, limits.maxDelaySpikeSigmas, faults);
  if (ztdMm.includes(NaN)) markSpikes(timeMs, zwdMm, PLAUSIBLE.zwdMm, limits.maxDelaySpikeSigmas, faults);
  return faults;
}
