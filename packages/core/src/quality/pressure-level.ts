import type { Place } from "../records/site.js";
import { DAY_MS } from "../records/time.js";
import { quantileInPlace } from "../statistics/quantile.js";
import type { GnssLimits } from "./gnss-limits.js";
import { climatePressureRatio, meanSeaLevelRangeHpa, weatherSigmaHpa } from "./pressure-climate.js";

/** A record's pressure at the antenna, and what another source gives there at that moment. */
interface PressurePair {
  readonly timeMs: number;
  readonly pressureHpa: number;
  readonly expectedHpa: number;
  readonly sigmaHpa: number;
}

/** How far a record's median pressure is from what one source expects, and how far it may be. */
export interface Comparison {
  /** The source, in words that follow "above" or "below". */
  readonly against: string;
  /** Whether that knows only the climate, and not the day's weather. */
  readonly isClimatic: boolean;
  readonly limitHpa: number;
  /** How many separate spells of weather were compared. */
  readonly weeks: number;
  /** The offset, if the record's pressures were multiplied by this. */
  offsetHpa(factor: number): number;
}

/** A pressure system is gone within a week. */
const WEEK_MS = 7 * DAY_MS;
const SIGMAS = 4;
/** A reduction in height through air of an assumed temperature is good to this share of itself. */
const REDUCTION_SHARE = 0.04;
/** A cyclone can hold a shorter record far below its climate, or below a model that smooths its eye. */
const MIN_WEEKS_FOR_LOW = 3;

const medianOf = <Item>(items: readonly Item[], numberOf: (item: Item) => number): number =>
  quantileInPlace(Float64Array.from(items, numberOf), 0.5);

function weeksOf(samples: readonly { timeMs: number }[]): number {
  let weeks = 0;
  let nextMs = -Infinity;
  for (const { timeMs } of samples) {
    if (timeMs < nextMs) continue;
    weeks++;
    nextMs = timeMs + WEEK_MS;
  }
  return weeks;
}

/** A steady limit, widened by the weather that a short record does not average out, and by a reduction in height. */
function limitOfHpa(steadyHpa: number, sigmaHpa: number, weeks: number, reductionHpa: number): number {
  return Math.hypot(steadyHpa, (SIGMAS * sigmaHpa) / Math.sqrt(weeks)) + REDUCTION_SHARE * Math.abs(reductionHpa);
}

/** Sets pressures against a model's or a sonde's, which were carried over `reductionHpa` to the antenna. */
export function compareWithSource(
  source: Pick<Comparison, "against" | "isClimatic">,
  pairs: readonly PressurePair[],
  reductionHpa: number,
  { maxPressureBiasHpa }: GnssLimits,
): Comparison {
  const weeks = weeksOf(pairs);
  const sigmaHpa = medianOf(pairs, (pair) => pair.sigmaHpa);
  return {
    ...source,
    weeks,
    limitHpa: limitOfHpa(maxPressureBiasHpa, sigmaHpa, weeks, reductionHpa),
    offsetHpa: (factor) => medianOf(pairs, ({ pressureHpa, expectedHpa }) => factor * pressureHpa - expectedHpa),
  };
}

/** Sets pressures against the range of means that occur at their latitude. */
export function compareWithLatitude(
  samples: readonly Pick<PressurePair, "timeMs" | "pressureHpa">[],
  { latDeg, heightM }: Pick<Place, "latDeg" | "heightM">,
  { maxLatitudeOffsetHpa }: GnssLimits,
): Comparison {
  const weeks = weeksOf(samples);
  const months = new Set(samples.map(({ timeMs }) => new Date(timeMs).getUTCMonth()));
  const [lowHpa, highHpa] = meanSeaLevelRangeHpa(latDeg, months.size === 12 && weeks >= 40);
  const ratio = climatePressureRatio(latDeg, heightM);
  const typicalHpa = medianOf(samples, ({ pressureHpa }) => pressureHpa);
  return {
    against: "what occurs at its latitude and height",
    isClimatic: true,
    weeks,
    limitHpa: limitOfHpa(maxLatitudeOffsetHpa, weatherSigmaHpa(latDeg), weeks, highHpa * (1 - ratio)),
    offsetHpa: (factor) =>
      Math.max(0, factor * typicalHpa - ratio * highHpa) + Math.min(0, factor * typicalHpa - ratio * lowHpa),
  };
}

/** Whether the offset is within the limit. */
export function agrees({ offsetHpa, limitHpa }: Comparison, factor = 1): boolean {
  return Math.abs(offsetHpa(factor)) <= limitHpa;
}

/**
 * What a comparison says of a record. It is `sea-level` where it would agree once multiplied by `seaLevelRatio`.
 * A climate can be wrong about one place, so an offset from it that nothing explains is `doubtful` up to twice the limit.
 */
export function verdictOf(comparison: Comparison, seaLevelRatio: number): "ok" | "doubtful" | "offset" | "sea-level" {
  if (agrees(comparison)) return "ok";
  const { isClimatic, limitHpa, weeks } = comparison;
  const offsetHpa = comparison.offsetHpa(1);
  if (offsetHpa < 0 && weeks < MIN_WEEKS_FOR_LOW) return isClimatic ? "ok" : "doubtful";
  if (offsetHpa > 0 && agrees(comparison, seaLevelRatio) && offsetHpa > 2 * comparison.offsetHpa(seaLevelRatio))
    return "sea-level";
  return isClimatic && Math.abs(offsetHpa) <= 2 * limitHpa ? "doubtful" : "offset";
}
