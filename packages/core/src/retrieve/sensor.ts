import { READING_STATUSES, type Readings } from "../quality/weather-checks.js";
import { MINUTE_MS } from "../records/time.js";
import { valueAt } from "../records/value-at.js";
import { firstAtLeast } from "../statistics/search.js";

/** At the end of a run of readings, the nearest one serves for this long. */
const MAX_HOLD_MS = 10 * MINUTE_MS;

/** One sensor's checked readings. */
export class Sensor {
  /** Of the last value given: `ok`, what is wrong with its readings, or undefined where there are none near. */
  status: string | undefined;
  /** How far the last value given is from a reading. */
  ageMs = NaN;
  private cursor = 0;

  constructor(
    readonly readings: Readings,
    readonly flags: Uint8Array,
  ) {}

  /** The value at a moment, linear between readings at most `maxGapMs` apart. NaN unless the status is `ok`. */
  at(atMs: number, maxGapMs: number): number {
    // Weather is often logged at the delays' own epochs, and then the next reading is the answer.
    const next = this.cursor + 1;
    if (valueAt(this.readings.timeMs, next) !== atMs || this.flags[next] !== 0) return this.between(atMs, maxGapMs);
    this.cursor = next;
    this.ageMs = 0;
    this.status = "ok";
    return this.readings.values[next] as number;
  }

  private between(atMs: number, maxGapMs: number): number {
    const { timeMs, values } = this.readings;
    // Epochs come in order, so the last place, or the one after it, is nearly always right.
    if (valueAt(timeMs, this.cursor) < atMs) this.cursor++;
    if (!(valueAt(timeMs, this.cursor) >= atMs && valueAt(timeMs, this.cursor - 1) < atMs))
      this.cursor = firstAtLeast(timeMs, atMs);
    let after = this.cursor;
    let before = after - 1;
    const sinceMs = before < 0 ? Infinity : atMs - valueAt(timeMs, before);
    const untilMs = after === timeMs.length ? Infinity : valueAt(timeMs, after) - atMs;
    this.ageMs = Math.min(sinceMs, untilMs);
    this.status = undefined;
    if (untilMs === 0 || sinceMs + untilMs > Math.min(maxGapMs, Number.MAX_VALUE)) {
      if (this.ageMs > Math.min(MAX_HOLD_MS, maxGapMs)) return NaN;
      if (untilMs < sinceMs) before = after;
      else after = before;
    }
    const flag = this.flags[before] || this.flags[after] || 0;
    this.status = READING_STATUSES[flag];
    if (flag) return NaN;
    const weight = before === after ? 0 : sinceMs / (sinceMs + untilMs);
    return valueAt(values, before) + weight * (valueAt(values, after) - valueAt(values, before));
  }
}
