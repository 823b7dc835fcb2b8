import { DELAY_FLAGS, MINUTE_MS, valueAt } from "@wetdelay/core";
import type { Solution } from "./solutions.js";

/** A filter's formal error falls sooner than its true one, and precise point positioning needs about this long. */
const SETTLING_MS = 30 * MINUTE_MS;
/** A settled or smoothed delay has a formal error of 1 to 5 mm; a filter starts with 100 mm or more. */
const SETTLED_SIGMA_MM = 10;
/** After a gap this long, and over three steps, the ambiguities start again. */
const GAP_MS = 10 * MINUTE_MS;
/** No weather changes the delay by this much from one epoch to the next. */
const JUMP_MM = 50;

/**
 * Flags the epochs at which a filter had not converged: from its start or restart, for 30 minutes and until its formal
 * error is 10 mm or less. One that starts with such an error was smoothed or already running, and is not flagged.
 * The epochs are in the order of filtering, which can be backward.
 */
export function flagUnconverged({ timeMs, columns }: Solution): void {
  const { ztdMm, ztdSigmaMm } = columns;
  const flag = new Float64Array(timeMs.length);
  let startMs = NaN;
  let lastStepMs = 0;
  for (let index = 0; index < timeMs.length; index++) {
    const nowMs = valueAt(timeMs, index);
    const sigmaMm = valueAt(ztdSigmaMm, index);
    const stepMs = Math.abs(nowMs - valueAt(timeMs, index - 1));
    const followsGap = stepMs > Math.max(GAP_MS, 3 * lastStepMs);
    const hasJumped = Number.isNaN(sigmaMm)
      ? Number.isNaN(startMs) && Math.abs(valueAt(ztdMm, index) - valueAt(ztdMm, index - 1)) > JUMP_MM
      : sigmaMm > 2 * valueAt(ztdSigmaMm, index - 1);
    if ((index === 0 || followsGap || hasJumped) && !(sigmaMm <= SETTLED_SIGMA_MM)) startMs = nowMs;
    else if (Math.abs(nowMs - startMs) >= SETTLING_MS && !(sigmaMm > SETTLED_SIGMA_MM)) startMs = NaN;
    if (!Number.isNaN(startMs)) flag[index] = DELAY_FLAGS.unconverged;
    if (index > 0) lastStepMs = stepMs;
  }
  if (flag.includes(DELAY_FLAGS.unconverged)) columns.flag = flag;
}
