import { HOUR_MS } from "../records/time.js";
import { quantileInPlace, sampledQuantile } from "../statistics/quantile.js";
import type { Readings } from "./weather-checks.js";

/** Delays further apart say too little about each other. */
const MAX_NEIGHBOUR_HOURS = 6;
/** A spike has as many epochs as fit in half an hour, or up to three in two hours. What lasts longer may be weather. */
const MAX_SPIKE_EPOCHS = 3;
const BRIEF_MS = HOUR_MS / 2;
const MAX_SPIKE_MS = 2 * HOUR_MS;
/** The station's variability is also measured over this many steps on either side, so that a stormy day has its own. */
const LOCAL_STEPS = 12;
/** The median of |x| for a standard normal x. */
const MEDIAN_PER_SIGMA = 0.6745;
/** An end of the record looks like a front, and a run that is not brief like a storm, so they must stand further out. */
const DOUBT_FACTOR = 1.5;

/** The least sigma of a step: six of them are 16 mm in 5 minutes and 30 mm in an hour, which a shower can do in calm weather. */
const leastSigmaMm = (hours: number): number => (10 + 20 * Math.sqrt(hours)) / 6;
/** The most: no weather comes and goes by 50 mm (8 kg/m²) between epochs two hours apart, however noisy the station. */
const mostSigmaMm = (hours: number): number => (50 * Math.sqrt(Math.max(1, hours / 2))) / 6;

/** Finds short runs of delays that stand above, or below, the good delays on both sides. A front steps only once. */
class SpikeFinder {
  private readonly timeMs: Float64Array;
  private readonly values: Float64Array;
  private readonly localSteps = new Float64Array(2 * LOCAL_STEPS + 1);
  private stationStepMm = NaN;

  constructor(
    delays: Readings,
    private readonly maxSigmas: number,
  ) {
    this.timeMs = delays.timeMs;
    this.values = delays.values;
  }

  find(onSpike: (index: number) => void): void {
    const { values } = this;
    const smallestMm = this.maxSigmas * leastSigmaMm(0);
    for (let start = 1; start < values.length; start++) {
      if (Math.abs(this.riseMm(start - 1, start)) <= smallestMm) continue;
      const before = start - 1;
      if (this.isLoneEnd(before, 1)) onSpike(before);
      else if (this.isLoneEnd(start, -1)) onSpike(start++);
      else for (const end = this.endOfSpike(start); start < end; start++) onSpike(start);
    }
  }

  private riseMm(from: number, to: number): number {
    return (this.values[to] as number) - (this.values[from] as number);
  }

  /** Infinity where either is outside the series. */
  private hoursBetween(a: number, b: number): number {
    if (Math.min(a, b) < 0 || Math.max(a, b) >= this.values.length) return Infinity;
    return Math.abs((this.timeMs[a] as number) - (this.timeMs[b] as number)) / HOUR_MS;
  }

  /** Whether a difference over some hours, near an epoch, is more than the station's variability allows. */
  private isTooLarge(differenceMm: number, hours: number, near: number): boolean {
    if (hours > MAX_NEIGHBOUR_HOURS || differenceMm <= this.maxSigmas * leastSigmaMm(hours)) return false;
    const sigmaMm = Math.min(this.typicalStepMm(near) / MEDIAN_PER_SIGMA, mostSigmaMm(hours));
    return differenceMm > this.maxSigmas * sigmaMm;
  }

  /** The median step of the whole record, or of the epochs around if that is larger. */
  private typicalStepMm(near: number): number {
    const steps = this.values.length - 1;
    const stepMm = (index: number): number => Math.abs(this.riseMm(index, index + 1));
    if (Number.isNaN(this.stationStepMm)) this.stationStepMm = sampledQuantile(steps, stepMm, 0.5);
    const first = Math.max(0, near - LOCAL_STEPS);
    const local = this.localSteps.subarray(0, Math.min(steps, near + LOCAL_STEPS) - first);
    for (let slot = 0; slot < local.length; slot++) local[slot] = stepMm(first + slot);
    return Math.max(this.stationStepMm, quantileInPlace(local, 0.5));
  }

  /** The first good epoch after a spike that begins at `start`; `start` itself where none does. */
  private endOfSpike(start: number): number {
    const before = start - 1;
    const side = Math.sign(this.riseMm(before, start));
    let innermost = start;
    for (let end = start + 1; end < this.values.length; end++) {
      const lastsMs = (this.timeMs[end - 1] as number) - (this.timeMs[start] as number);
      if (lastsMs > (end - start > MAX_SPIKE_EPOCHS ? BRIEF_MS : MAX_SPIKE_MS)) break;
      if (side * this.riseMm(innermost, end - 1) < 0) innermost = end - 1;
      const hours = this.hoursBetween(before, end) / 2;
      const standsOutMm = Math.min(side * this.riseMm(before, innermost), side * this.riseMm(end, innermost));
      // A storm that builds or fades over several epochs is no spike, so a run must stand out at every one.
      if (this.isTooLarge(standsOutMm / (lastsMs > BRIEF_MS ? DOUBT_FACTOR : 1), hours, start)) return end;
    }
    return start;
  }

  /** Whether an epoch ends the record or borders a gap, and is far from the two next to it, which agree. */
  private isLoneEnd(index: number, inward: 1 | -1): boolean {
    const next = index + inward;
    if (this.hoursBetween(index, index - inward) <= MAX_NEIGHBOUR_HOURS) return false;
    if (this.hoursBetween(next, next + inward) > MAX_NEIGHBOUR_HOURS) return false;
    const offMm = Math.abs(this.riseMm(index, next));
    const isSteadyBeyond = Math.abs(this.riseMm(next, next + inward)) < offMm / 3;
    return isSteadyBeyond && this.isTooLarge(offMm / DOUBT_FACTOR, this.hoursBetween(index, next), index);
  }
}

/** Calls `onSpike` with the index of each delay that is part of a spike. */
export function findDelaySpikes(delays: Readings, maxSigmas: number, onSpike: (index: number) => void): void {
  new SpikeFinder(delays, maxSigmas).find(onSpike);
}
