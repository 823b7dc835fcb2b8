import {
  GAS_CONSTANT_DRY,
  isWithin,
  PLAUSIBLE,
  relativeHumidityOfVapourPct,
  STANDARD_GRAVITY,
  saturationPressureHpa,
  standardHeightM,
  vapourOfSpecificHumidityHpa,
  virtualTemperatureK,
} from "@wetdelay/core";
import type { Corner } from "../area.js";
import { mixedPhaseSaturationHpa } from "./mixed-phase.js";
import type { Storey } from "./stack.js";

/** The air at one level above a place. */
export interface AirLevel {
  readonly pressureHpa: number;
  /** Geopotential height. */
  readonly heightM: number;
  readonly temperatureK: number;
  /** Over liquid water; NaN is missing. */
  readonly relativeHumidityPct: number;
}

/** Packing takes dry air below zero, and interpolation takes cloud past saturation. Beyond this it is a fault. */
const ROUNDING_PCT = 20;
/** Weather moves a level by under 1.5 km from its standard height, up to this pressure. */
const MAX_HEIGHT_OFFSET_M = 2500;
const CHECKED_TO_HPA = 200;

/** A level's vapour pressure; NaN where it has no humidity. */
export const vapourHpaOf = (level: AirLevel): number =>
  (level.relativeHumidityPct / 100) * saturationPressureHpa(level.temperatureK);

/** A level's virtual temperature, taking it as dry where it has no humidity. */
export const virtualKOf = (level: AirLevel): number =>
  virtualTemperatureK(level.temperatureK, vapourHpaOf(level) || 0, level.pressureHpa);

function humidityPct(storey: Storey, corners: readonly Corner[], timeMs: number, temperatureK: number): number {
  const { specificHumidity, relativeHumidity, pressureHpa } = storey;
  const vapourHpa = specificHumidity
    ? vapourOfSpecificHumidityHpa(specificHumidity(timeMs, corners), pressureHpa)
    : ((relativeHumidity?.(timeMs, corners) ?? NaN) / 100) * mixedPhaseSaturationHpa(temperatureK);
  const pct = relativeHumidityOfVapourPct(vapourHpa, temperatureK);
  return isWithin(pct, [-ROUNDING_PCT, 100 + ROUNDING_PCT]) ? Math.min(100, Math.max(0, pct)) : NaN;
}

/** Without geopotential: the hypsometric equation, upward from the standard height of the lowest level. */
function assumedHeightM(level: AirLevel, below: AirLevel | undefined): number {
  if (!below) return standardHeightM(level.pressureHpa);
  const meanK = (virtualKOf(below) + virtualKOf(level)) / 2;
  return (
    below.heightM + (GAS_CONSTANT_DRY / STANDARD_GRAVITY) * meanK * Math.log(below.pressureHpa / level.pressureHpa)
  );
}

/** The file's levels above a place at one of its times, from the lowest up, less those that are missing or impossible. */
export function airLevelsOf(stack: readonly Storey[], corners: readonly Corner[], timeMs: number): AirLevel[] {
  const levels: AirLevel[] = [];
  for (const storey of stack) {
    const { pressureHpa, geopotential } = storey;
    const temperatureK = storey.temperatureK(timeMs, corners);
    if (!isWithin(temperatureK, PLAUSIBLE.airTemperatureK)) continue;
    const relativeHumidityPct = humidityPct(storey, corners, timeMs, temperatureK);
    const level = { pressureHpa, heightM: NaN, temperatureK, relativeHumidityPct };
    const below = levels.at(-1);
    level.heightM = geopotential ? geopotential(timeMs, corners) / STANDARD_GRAVITY : assumedHeightM(level, below);
    const isAstray =
      pressureHpa >= CHECKED_TO_HPA && Math.abs(level.heightM - standardHeightM(pressureHpa)) > MAX_HEIGHT_OFFSET_M;
    if (!isAstray && Number.isFinite(level.heightM) && level.heightM > (below?.heightM ?? -Infinity))
      levels.push(level);
  }
  return levels;
}
