import type { Range } from "../records/range.js";
import { DAY_MS, HOUR_MS } from "../records/time.js";
import { distanceKm, type Position } from "../stations/distance.js";
import { periodOf } from "../stations/period.js";
import { clamp, rangeOf } from "../statistics/range-of.js";
import type { Conditions, Coverage, TmModel, TrainingSpan } from "./tm-model.js";

const FAR_KM = 500;
const FAR_K = 10;
/** A launch at dawn for a nominal hour of the day is not far outside the day. */
const FAR_MS = 2 * HOUR_MS;
/** A model of one station has a point for its area, and serves its neighbourhood. */
const NEAR_KM = 100;

const YEAR_MS = 365.25 * DAY_MS;
const SEASON_MARGIN_MS = 45 * DAY_MS;

/** The times that a fit speaks for, with 45 days on either side; undefined where that is the whole year, or unknown. */
export function seasonOf(fittedTo: readonly TrainingSpan[] = []): Range | undefined {
  const [fromMs, toMs] = rangeOf(fittedTo.flatMap(({ fromMs = NaN, toMs = NaN }) => [fromMs, toMs])) ?? [0, YEAR_MS];
  return toMs - fromMs + 2 * SEASON_MARGIN_MS < YEAR_MS
    ? [fromMs - SEASON_MARGIN_MS, toMs + SEASON_MARGIN_MS]
    : undefined;
}

function isOutOfSeason([fromMs, toMs]: Range, timeMs: number): boolean {
  return timeMs - YEAR_MS * Math.floor((timeMs - fromMs) / YEAR_MS) > toMs;
}

/** How far a position is outside an area: 0 inside, NaN where the position is unknown. */
function distanceOutsideKm(coverage: Coverage | undefined, { latDeg = NaN, lonDeg = NaN }: Position): number {
  const [west, east] = coverage?.lonDeg ?? [-180, 180];
  const isBetween = west <= east ? lonDeg >= west && lonDeg <= east : lonDeg >= west || lonDeg <= east;
  const nearestLatDeg = clamp(latDeg, coverage?.latDeg ?? [-90, 90]);
  const toMeridianKm = (meridianDeg: number): number =>
    distanceKm({ latDeg, lonDeg }, { latDeg: nearestLatDeg, lonDeg: meridianDeg });
  return isBetween ? toMeridianKm(lonDeg) : Math.min(toMeridianKm(west), toMeridianKm(east));
}

/** Whether a position is in a model's area, or within 100 km of it. */
export function covers({ coverage }: Pick<TmModel, "coverage">, position: Position): boolean {
  return distanceOutsideKm(coverage, position) <= NEAR_KM;
}

/**
 * Makes a check, for one place, of whether a model is used far outside its coverage: over 500 km from its area,
 * over 10 K beyond its surface temperatures, over two hours into the other half of the day, or out of a short fit's
 * season. The check gives a warning, the same sentence for every place and cause, so that it can be shown once.
 */
export function coverageCheck(model: TmModel, position: Position): (conditions: Conditions) => string | undefined {
  const { id, coverage } = model;
  if (!coverage) return () => undefined;
  const { region, tsK: [coldK, warmK] = [-Infinity, Infinity], period = "all" } = coverage;
  const weather = coverage.tsK ? `, Ts ${coldK.toFixed(0)} to ${warmK.toFixed(0)} K` : "";
  const season = seasonOf(model.fittedTo);
  const hours = period === "all" ? "" : `, ${period} only`;
  const warning = `${id} is used far outside its coverage: ${region}${weather}${hours}${season ? ", part of the year only" : ""}`;
  if (distanceOutsideKm(coverage, position) > FAR_KM) return () => warning;
  return ({ tsK = NaN, timeMs = NaN }) => {
    const isOtherAt = (atMs: number): boolean => (periodOf(atMs, position.lonDeg) ?? period) !== period;
    const isWrongPeriod = period !== "all" && isOtherAt(timeMs - FAR_MS) && isOtherAt(timeMs + FAR_MS);
    return isWrongPeriod || (season && isOutOfSeason(season, timeMs)) || tsK < coldK - FAR_K || tsK > warmK + FAR_K
      ? warning
      : undefined;
  };
}
