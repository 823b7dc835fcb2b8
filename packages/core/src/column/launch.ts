import { HOUR_MS } from "../records/time.js";

/** Until the middle of 1957 the standard hours of ascents were 03, 09, 15 and 21 UTC. */
const OLD_HOURS_END_MS = Date.UTC(1957, 6, 1);

/**
 * The launch that a sounding's time implies, where its file gives none. A synoptic hour (00, 06, 12, 18 UTC) is
 * nominal, and gives NaN. Any other time, such as 11:00, is the launch itself.
 */
export function impliedLaunchMs(timeMs: number): number {
  const nominalStepMs = (timeMs < OLD_HOURS_END_MS ? 3 : 6) * HOUR_MS;
  return timeMs % nominalStepMs === 0 ? NaN : timeMs;
}
