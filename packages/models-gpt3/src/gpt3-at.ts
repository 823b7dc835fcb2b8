import { type Geodetic, STANDARD_GRAVITY, valueAt } from "@wetdelay/core";
import { COLUMN, type Gpt3Grid } from "./grid.js";
import { NO_SEASON, type Season, seasonAt, seasonalValue } from "./season.js";
import { type Surroundings, surroundingsOf } from "./surroundings.js";

/** What GPT3 gives for a place and a day. */
export interface Gpt3Values {
  /** Pressure at the place's height. */
  readonly pressureHpa: number;
  /** Temperature at the place's height. */
  readonly temperatureK: number;
  /** Vapour pressure at the place's height. */
  readonly vapourPressureHpa: number;
  /** The weighted mean temperature above the grid's ground, whatever the place's height. */
  readonly tmK: number;
  /** The geoid's height above the ellipsoid. */
  readonly undulationM: number;
}

/** GPT3's values at a place, with what a model that builds on them needs. */
export interface Gpt3Climate extends Gpt3Values {
  /** λ of e = e₀ · (p/p₀)^(λ + 1). */
  readonly vapourDecrease: number;
  /** The grid's ground above sea level. */
  readonly groundM: number;
}

/** g·M/R in K/m. This and the constants of moist air below are GPT3's own, and differ from core's in the last digits. */
const HYDROSTATIC_K_PER_M = (STANDARD_GRAVITY * 0.028965) / 8.3143;

/** Tm alone, which is not reduced to any height. */
export function tmOf({ corners }: Surroundings, season: Season): number {
  let tmK = corners.length > 0 ? 0 : NaN;
  for (const { cell, weight } of corners) tmK += weight * seasonalValue(cell, COLUMN.tmK, season);
  return tmK;
}

/**
 * Takes each cell's weather from its ground to the place's height, then interpolates:
 * p = p₀ · exp(−g·M·Δh / (R·Tv)), T = T₀ + Δh · dT/dh and e = e₀ · (p/p₀)^(λ + 1).
 */
export function valuesOf(surroundings: Surroundings, ellipsoidHeightM: number, season: Season): Gpt3Values {
  const { corners, undulationM } = surroundings;
  const start = corners.length > 0 ? 0 : NaN;
  let pressureHpa = start;
  let temperatureK = start;
  let vapourPressureHpa = start;
  for (const { cell, weight } of corners) {
    const riseM = ellipsoidHeightM - valueAt(cell, COLUMN.undulationM) - valueAt(cell, COLUMN.groundM);
    const groundHpa = seasonalValue(cell, COLUMN.pressurePa, season) / 100;
    const groundK = seasonalValue(cell, COLUMN.temperatureK, season);
    const humidity = seasonalValue(cell, COLUMN.humidityGPerKg, season) / 1000;
    const groundVapourHpa = (humidity * groundHpa) / (0.622 + 0.378 * humidity);
    const logRatio = (-HYDROSTATIC_K_PER_M * riseM) / (groundK * (1 + 0.6077 * humidity));
    const decrease = seasonalValue(cell, COLUMN.vapourDecrease, season);
    pressureHpa += weight * groundHpa * Math.exp(logRatio);
    temperatureK += weight * (groundK + (seasonalValue(cell, COLUMN.lapseKPerKm, season) * riseM) / 1000);
    vapourPressureHpa += weight * groundVapourHpa * Math.exp(logRatio * (decrease + 1));
  }
  return { pressureHpa, temperatureK, vapourPressureHpa, tmK: tmOf(surroundings, season), undulationM };
}

/** The values at a height above sea level, with λ and the grid's ground. */
export function climateOf(surroundings: Surroundings, heightM: number, season: Season): Gpt3Climate {
  const { corners, undulationM, groundM } = surroundings;
  let vapourDecrease = corners.length > 0 ? 0 : NaN;
  for (const { cell, weight } of corners) vapourDecrease += weight * seasonalValue(cell, COLUMN.vapourDecrease, season);
  const { pressureHpa, temperatureK, vapourPressureHpa, tmK } = valuesOf(surroundings, heightM + undulationM, season);
  return { pressureHpa, temperatureK, vapourPressureHpa, tmK, undulationM, vapourDecrease, groundM };
}

/**
 * GPT3 (Landskron and Böhm 2018) at a height above the ellipsoid. Without a time it gives the annual mean.
 *
 * @example
 * gpt3At(readGpt3Grid(text), { latDeg: 48.2, lonDeg: 16.37, ellipsoidHeightM: 156 }, Date.UTC(2020, 7, 2)).tmK;
 */
export function gpt3At(grid: Gpt3Grid, { latDeg, lonDeg, ellipsoidHeightM }: Geodetic, timeMs?: number): Gpt3Values {
  const season = timeMs === undefined ? NO_SEASON : seasonAt(timeMs);
  return valuesOf(surroundingsOf(grid, latDeg, lonDeg), ellipsoidHeightM, season);
}
