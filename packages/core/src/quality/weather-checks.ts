import { median } from "simple-statistics";
import { isWithin } from "../physics/plausible.js";
import type { Range } from "../records/range.js";
import { HOUR_MS } from "../records/time.js";
import { valueAt } from "../records/value-at.js";
import { firstAtLeast } from "../statistics/search.js";
import { outsideCyclones } from "./cyclone.js";

/** One sensor's readings, in order of time, none missing. */
export interface Readings {
  readonly timeMs: Float64Array;
  readonly values: Float64Array;
}

/** The statuses of a reading. A sensor's flags are indices into this. */
export const READING_STATUSES = [
  "ok",
  "weather-impossible",
  "weather-stuck",
  "weather-spike",
  "sea-level-pressure",
  "pressure-offset",
] as const;
const IMPOSSIBLE = 1;
const STUCK = 2;
const SPIKE = 3;
export const SEA_LEVEL = 4;
export const OFFSET = 5;

export interface SensorLimits {
  readonly possible: Range;
  /** The largest real step between two readings: this much, and as much again for each hour between them. */
  readonly maxStep: number;
  readonly maxStuckHours: number;
  /** The readings are pressures, which a cyclone can move faster than `maxStep`. */
  readonly isPressure?: boolean;
  /** While a sensor keeps jumping, readings further than this from the median of the days around are spikes. */
  readonly unsteadyTolerance: number;
  /** The same within three hours of any fault. */
  readonly fringeTolerance: number;
}

const MIN_STUCK_READINGS = 8;
/** Readings further apart say nothing about each other. */
const MAX_NEIGHBOUR_MS = 6 * HOUR_MS;
/** A level that holds for longer after a jump is a new level, as after a change of sensor. */
const MAX_SPIKE_MS = 12 * HOUR_MS;
const FRINGE_MS = 3 * HOUR_MS;
const USUAL_LEVEL_REACH_MS = 72 * HOUR_MS;
/** One spike is two jumps. More than two spikes' worth within half a day either way is an unsteady sensor. */
const MIN_UNSTEADY_JUMPS = 5;

function flagStuck({ timeMs, values }: Readings, maxStuckHours: number, flags: Uint8Array): void {
  // A sensor that reports whole units repeats itself for longer.
  const offset = valueAt(values, 0);
  const isCoarse = values.every((value) => Math.abs(value - offset - Math.round(value - offset)) < 1e-6);
  const limitMs = maxStuckHours * HOUR_MS * (isCoarse ? 2 : 1);
  for (let start = 0, end = 1; end <= values.length; end++) {
    if (valueAt(values, end) === values[start] && valueAt(timeMs, end) - valueAt(timeMs, end - 1) <= MAX_NEIGHBOUR_MS)
      continue;
    if (end - start >= MIN_STUCK_READINGS && valueAt(timeMs, end - 1) - valueAt(timeMs, start) > limitMs)
      flags.fill(STUCK, start, end);
    start = end;
  }
}

/** The median of the days around each moment, worked out once for each half day. */
function usualLevel({ timeMs, values }: Readings): (atMs: number) => number {
  const known = new Map<number, number>();
  return (atMs) => {
    const centreMs = Math.round(atMs / MAX_SPIKE_MS) * MAX_SPIKE_MS;
    const window = values.subarray(
      firstAtLeast(timeMs, centreMs - USUAL_LEVEL_REACH_MS),
      firstAtLeast(timeMs, centreMs + USUAL_LEVEL_REACH_MS),
    );
    if (!known.has(centreMs)) known.set(centreMs, median(Array.from(window)));
    return known.get(centreMs) as number;
  };
}

/** The readings that are further from the one before than weather goes in that time. */
export function jumpsIn({ timeMs, values }: Readings, maxStep: number): number[] {
  const jumps: number[] = [];
  for (let index = 1; index < values.length; index++) {
    const step = Math.abs((values[index] as number) - (values[index - 1] as number));
    if (step <= maxStep) continue;
    const apartMs = valueAt(timeMs, index) - valueAt(timeMs, index - 1);
    if (apartMs <= MAX_NEIGHBOUR_MS && step > maxStep * (1 + apartMs / HOUR_MS)) jumps.push(index);
  }
  return jumps;
}

function flagSpikes(readings: Readings, limits: SensorLimits, flags: Uint8Array): void {
  const { timeMs, values } = readings;
  const steep = jumpsIn(readings, limits.maxStep);
  const jumps = limits.isPressure ? outsideCyclones(readings, steep) : steep;
  if (jumps.length === 0) return;
  const usualAt = usualLevel(readings);
  const offBy = (index: number): number => Math.abs(valueAt(values, index) - usualAt(valueAt(timeMs, index)));

  // A short run is a spike where, at each jump that bounds it, its side is the further from the usual level.
  const edges = [0, ...jumps, values.length];
  for (let run = 0; run <= jumps.length; run++) {
    const [start, end] = [edges[run] as number, edges[run + 1] as number];
    const isOff =
      (start === 0 || offBy(start) >= offBy(start - 1)) && (end === values.length || offBy(end - 1) >= offBy(end));
    if (isOff && valueAt(timeMs, end - 1) - valueAt(timeMs, start) <= MAX_SPIKE_MS) flags.fill(SPIKE, start, end);
  }

  const jumpTimesMs = jumps.map((index) => valueAt(timeMs, index));
  timeMs.forEach((time, index) => {
    const nearby = firstAtLeast(jumpTimesMs, time + MAX_SPIKE_MS) - firstAtLeast(jumpTimesMs, time - MAX_SPIKE_MS);
    if (nearby >= MIN_UNSTEADY_JUMPS && offBy(index) > limits.unsteadyTolerance) flags[index] = SPIKE;
  });
}

/** A sensor fails and recovers over some hours, so readings near a fault must be close to the usual level. */
function flagFringes(readings: Readings, limits: SensorLimits, flags: Uint8Array): void {
  if (![IMPOSSIBLE, STUCK, SPIKE].some((flag) => flags.includes(flag))) return;
  const { timeMs, values } = readings;
  const faultTimesMs = timeMs.filter((_, index) => flags[index] !== 0);
  const usualAt = usualLevel(readings);
  timeMs.forEach((time, index) => {
    const isNearFault = valueAt(faultTimesMs, firstAtLeast(faultTimesMs, time - FRINGE_MS)) <= time + FRINGE_MS;
    if (isNearFault && !flags[index] && Math.abs(valueAt(values, index) - usualAt(time)) > limits.fringeTolerance)
      flags[index] = SPIKE;
  });
}

/** Flags each reading that is impossible, stuck or a spike. */
export function flagReadings(readings: Readings, limits: SensorLimits): Uint8Array {
  const flags = new Uint8Array(readings.values.length);
  flagSpikes(readings, limits, flags);
  flagStuck(readings, limits.maxStuckHours, flags);
  for (let index = 0; index < flags.length; index++) {
    if (!isWithin(readings.values[index] as number, limits.possible)) flags[index] = IMPOSSIBLE;
  }
  flagFringes(readings, limits, flags);
  return flags;
}
