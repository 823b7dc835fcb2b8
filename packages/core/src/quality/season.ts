import { quantileSorted } from "simple-statistics";
import { temperatureAfterRiseK } from "../physics/barometry.js";
import { DAY_MS, HOUR_MS } from "../records/time.js";
import { valueAt } from "../records/value-at.js";
import type { QualityLimits } from "./limits.js";

/** One station's soundings in order of time, those without a time last. NaN is missing. */
interface SurfaceRecord {
  readonly timeMs: Float64Array;
  readonly psHpa: Float64Array;
  readonly tsK: Float64Array;
  readonly tmK: Float64Array;
  readonly iwvKgm2: Float64Array;
  /** How far each sounding's base is above the station's usual height; 0 where that is unknown. */
  readonly riseM: Float64Array;
}

/** A sounding whose surface is far from its season. */
export interface SeasonOutlier {
  readonly index: number;
  readonly quantity: "tsK" | "psHpa";
  /** The season's median. */
  readonly usual: number;
}

/** The quartiles of a season, which a run of wrong values does not move. */
interface Usual {
  readonly low: number;
  readonly median: number;
  readonly high: number;
}

const MIN_RECORD_MS = 300 * DAY_MS;
const HALF_MONTHS = 24;
const HALF_MONTH_MS = (365.2425 * DAY_MS) / HALF_MONTHS;
/** A season is a half month with two more on either side, in all years. */
const SEASON_STEPS = [-2, -1, 0, 1, 2];
const MIN_SEASON_SAMPLES = 20;
/** Beyond the middle half by this many times its width: over five standard deviations, were the values normal. */
const WIDTHS = 3.5;
/** A real air mass moves Tm by about half as much as Ts or more; a wrong surface hardly moves it. */
const MIN_TM_PER_TS = 0.3;
const NEIGHBOUR_MS = 36 * HOUR_MS;
const SCALE_HEIGHT_M = 8000;

const cyclic = (value: number, period: number): number => ((value % period) + period) % period;
const halfMonthOf = (timeMs: number): number => cyclic(Math.floor(timeMs / HALF_MONTH_MS), HALF_MONTHS);
const quarterDayOf = (timeMs: number): number => cyclic(Math.round(timeMs / (6 * HOUR_MS)), 4);

/** What is usual in each sounding's season, at its time of day if asked; undefined where there are too few values. */
function usualOf(timeMs: Float64Array, values: Float64Array, byHour: boolean): (index: number) => Usual | undefined {
  const binOf = (atMs: number): number => halfMonthOf(atMs) + (byHour ? quarterDayOf(atMs) * HALF_MONTHS : 0);
  const bins = Array.from({ length: 4 * HALF_MONTHS }, (): number[] => []);
  values.forEach((value, index) => {
    if (!Number.isNaN(value)) bins[binOf(valueAt(timeMs, index))]?.push(value);
  });
  const known = new Map<number, Usual | undefined>();
  function summary(bin: number): Usual | undefined {
    const first = bin - (bin % HALF_MONTHS);
    const season = SEASON_STEPS.flatMap((step) => bins[first + cyclic(bin + step, HALF_MONTHS)] ?? []);
    if (season.length < MIN_SEASON_SAMPLES) return undefined;
    const sorted = Array.from(new Float64Array(season).sort());
    const at = (share: number): number => quantileSorted(sorted, share);
    return { low: at(0.25), median: at(0.5), high: at(0.75) };
  }
  return (index) => {
    const bin = binOf(valueAt(timeMs, index));
    if (!known.has(bin)) known.set(bin, summary(bin));
    return known.get(bin);
  };
}

/** How far a value is outside the usual range, in margins: over 1 is too far. */
function marginsOutside(value: number, { low, high }: Usual, leastMargin: number): number {
  return Math.max(low - value, value - high) / Math.max(leastMargin, WIDTHS * (high - low));
}

/** A station may have moved, or only its reported height may be wrong, so a value gets the benefit of both readings. */
const nearerTo = (usual: Usual | undefined, levelled: number, reported: number): number =>
  usual && Math.abs(reported - usual.median) < Math.abs(levelled - usual.median) ? reported : levelled;

/** Gives the season's median Ts for a sounding that is too far from it. */
function temperatureCheck({ timeMs, tsK, tmK, riseM }: SurfaceRecord, limitK: number) {
  const levelledK = tsK.map((value, index) => temperatureAfterRiseK(value, -valueAt(riseM, index)));
  const atItsHour = usualOf(timeMs, levelledK, true);
  const atAnyHour = usualOf(timeMs, levelledK, false);
  const usualTm = usualOf(timeMs, tmK, false);
  return (index: number): number | undefined => {
    const usual = atItsHour(index) ?? atAnyHour(index);
    const valueK = nearerTo(usual, valueAt(levelledK, index), valueAt(tsK, index));
    const margins = usual ? marginsOutside(valueK, usual, limitK) : 0;
    if (!usual || !(margins > 1)) return undefined;
    const tmPerTs = (valueAt(tmK, index) - (usualTm(index)?.median ?? NaN)) / (valueK - usual.median);
    // A heat wave, a cold outbreak, or a rare night ascent at a station that flies by day, may lie twice as far.
    const hasReason = tmPerTs >= MIN_TM_PER_TS || !atItsHour(index);
    return margins > (hasReason ? 2 : 1) ? usual.median : undefined;
  };
}

/** The same for Ps. */
function pressureCheck({ timeMs, psHpa, iwvKgm2, riseM }: SurfaceRecord, limitHpa: number) {
  const levelledHpa = psHpa.map((value, index) => value * Math.exp(valueAt(riseM, index) / SCALE_HEIGHT_M));
  const usualPs = usualOf(timeMs, levelledHpa, false);
  const usualIwv = usualOf(timeMs, iwvKgm2, false);
  return (index: number): number | undefined => {
    const usual = usualPs(index);
    const valueHpa = nearerTo(usual, valueAt(levelledHpa, index), valueAt(psHpa, index));
    if (!usual || !(marginsOutside(valueHpa, usual, limitHpa) > 1)) return undefined;
    if (valueHpa > usual.median) return usual.median;
    // A cyclone shows in moist air, or in low pressure at the ascent before or after.
    const isLowToo = (other: number): boolean =>
      Math.abs(valueAt(timeMs, other) - valueAt(timeMs, index)) <= NEIGHBOUR_MS &&
      valueAt(levelledHpa, other) < usual.low - (usual.high - usual.low);
    const isMoist = valueAt(iwvKgm2, index) > (usualIwv(index)?.high ?? NaN);
    return isMoist || isLowToo(index - 1) || isLowToo(index + 1) ? undefined : usual.median;
  };
}

/** The soundings of a long record whose Ts or Ps is far from what the same season has in that record. */
export function seasonOutliers(record: SurfaceRecord, limits: Required<QualityLimits>): SeasonOutlier[] {
  const last = record.timeMs.findLastIndex(Number.isFinite);
  if (!(valueAt(record.timeMs, last) - valueAt(record.timeMs, 0) >= MIN_RECORD_MS)) return [];
  const usualTsIfFar = temperatureCheck(record, limits.maxSeasonOffsetK);
  const usualPsIfFar = pressureCheck(record, limits.maxSeasonOffsetHpa);
  const outliers: SeasonOutlier[] = [];
  for (let index = 0; index <= last; index++) {
    const usualK = usualTsIfFar(index);
    const usual = usualK ?? usualPsIfFar(index);
    if (usual !== undefined) outliers.push({ index, quantity: usualK === undefined ? "psHpa" : "tsK", usual });
  }
  return outliers;
}
