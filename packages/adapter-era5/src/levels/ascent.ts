import {
  GAS_CONSTANT_DRY,
  pressureAfterRiseHpa,
  STANDARD_GRAVITY,
  standardHeightM,
  temperatureAfterRiseK,
} from "@wetdelay/core";
import { type AirLevel, virtualKOf } from "./air-levels.js";

/** The air from a station upward. */
export interface Ascent {
  readonly surface: AirLevel;
  readonly above: readonly AirLevel[];
  /** How far the station is from the nearest of the file's levels. */
  readonly reachM: number;
}

/** Enough for the Dead Sea, or for sea level under the strongest high, in a file that starts at 1000 hPa. */
export const MAX_DESCENT_M = 700;
/** A level this near the station is the station's own. */
const SAME_LEVEL_HPA = 0.05;

/** Down from the lowest level at 6.5 K/km, with its relative humidity. */
function extrapolated(lowest: AirLevel, heightM: number): AirLevel {
  const riseM = heightM - lowest.heightM;
  return {
    pressureHpa: pressureAfterRiseHpa(lowest.pressureHpa, virtualKOf(lowest), riseM),
    heightM,
    temperatureK: temperatureAfterRiseK(lowest.temperatureK, riseM),
    relativeHumidityPct: lowest.relativeHumidityPct,
  };
}

/**
 * Between two levels, with temperature and relative humidity linear in ln p. Height grows as ∫Tv d(−ln p), so at the
 * share x of the layer's ln p, the share of its thickness is s = (T₁·x + (T₂ − T₁)·x²/2) ÷ ((T₁ + T₂)/2).
 */
function interpolated(lower: AirLevel, upper: AirLevel, heightM: number): AirLevel {
  const s = (heightM - lower.heightM) / (upper.heightM - lower.heightM);
  const lowerK = virtualKOf(lower);
  const upperK = virtualKOf(upper);
  const x = (s * (lowerK + upperK)) / (lowerK + Math.sqrt((1 - s) * lowerK ** 2 + s * upperK ** 2));
  return {
    pressureHpa: lower.pressureHpa * (upper.pressureHpa / lower.pressureHpa) ** x,
    heightM,
    temperatureK: lower.temperatureK + x * (upper.temperatureK - lower.temperatureK),
    relativeHumidityPct: lower.relativeHumidityPct + x * (upper.relativeHumidityPct - lower.relativeHumidityPct),
  };
}

/** The air from a geopotential height upward; undefined above the top level and far below the lowest. */
export function ascentFrom(levels: readonly AirLevel[], heightM: number): Ascent | undefined {
  const next = levels.findIndex((level) => level.heightM > heightM);
  const lower = levels[next - 1];
  const upper = levels[next];
  if (!upper || (!lower && upper.heightM - heightM > MAX_DESCENT_M)) return undefined;
  const surface = lower ? interpolated(lower, upper, heightM) : extrapolated(upper, heightM);
  return {
    surface,
    above: levels.filter(({ pressureHpa }) => pressureHpa < surface.pressureHpa - SAME_LEVEL_HPA),
    reachM: Math.min(upper.heightM - heightM, heightM - (lower?.heightM ?? -Infinity)),
  };
}

/** The same, where the levels' heights are right only relative to each other, and the station's pressure is known. */
export function ascentAtPressure(
  levels: readonly AirLevel[],
  heightM: number,
  pressureHpa: number,
): Ascent | undefined {
  let amongLevelsM = standardHeightM(pressureHpa);
  // Newton's method, with dh = −(Rd·Tv/g) d ln p.
  for (let step = 0; step < 3; step++) {
    const surface = ascentFrom(levels, amongLevelsM)?.surface;
    if (!surface) return undefined;
    amongLevelsM +=
      (GAS_CONSTANT_DRY / STANDARD_GRAVITY) * virtualKOf(surface) * Math.log(surface.pressureHpa / pressureHpa);
  }
  return ascentFrom(
    levels.map((level) => ({ ...level, heightM: level.heightM + heightM - amongLevelsM })),
    heightM,
  );
}
