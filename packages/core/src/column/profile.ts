import { tabulatedSaturationHpa } from "../physics/saturation-table.js";
import type { Profile, ProfileLevel } from "../records/profile.js";
import type { Sounding } from "../records/sounding.js";

/** Three kilometres of air with this vapour pressure hold under 0.1 kg/m². */
const NEGLIGIBLE_VAPOUR_HPA = 0.02;

/** Levels are used again from sounding to sounding: making new ones took a sixth of the time of `tm`. */
const levelPool: ProfileLevel[] = [];

function pooledLevel(position: number): ProfileLevel {
  if (position === levelPool.length) {
    levelPool.push({
      pressureHpa: NaN,
      heightM: NaN,
      temperatureK: NaN,
      dewPointK: NaN,
      saturationHpa: NaN,
      saturationRatio: NaN,
    });
  }
  return levelPool[position] as ProfileLevel;
}

const isUsable = (sounding: Sounding, index: number): boolean =>
  !Number.isNaN((sounding.pressureHpa[index] as number) + (sounding.temperatureK[index] as number));

/** Gives one of the pool's levels the values at an index of a sounding. */
function filledLevel(position: number, sounding: Sounding, index: number): ProfileLevel {
  const temperatureK = sounding.temperatureK[index] as number;
  const dewPointK = sounding.dewPointK[index] as number;
  const saturationHpa = tabulatedSaturationHpa(temperatureK);
  const ratio = Number.isNaN(dewPointK)
    ? (sounding.relativeHumidityPct[index] as number) / 100
    : tabulatedSaturationHpa(dewPointK) / saturationHpa;
  const level = pooledLevel(position);
  level.pressureHpa = sounding.pressureHpa[index] as number;
  level.heightM = sounding.heightM[index] as number;
  level.temperatureK = temperatureK;
  level.dewPointK = dewPointK;
  level.saturationHpa = saturationHpa;
  // Sensors lag in the cold near the tropopause. Too little vapour to matter is no reason to reject a sounding.
  level.saturationRatio = ratio > 1 && ratio * saturationHpa < NEGLIGIBLE_VAPOUR_HPA ? 1 : ratio;
  return level;
}

const isHumid = (level: ProfileLevel): boolean => !Number.isNaN(level.saturationRatio);

/** Levels above this hold no vapour that matters, so their order and repeats are not held against a sounding. */
const VAPOUR_CEILING_HPA = 100;

/** Keeps the first of the levels at each pressure, and gives the largest disagreement in temperature among them. */
function mergeRepeats(levels: ProfileLevel[]): number {
  let conflictK = 0;
  let kept = 0;
  for (const level of levels) {
    const first = kept > 0 ? levels[kept - 1] : undefined;
    if (first?.pressureHpa !== level.pressureHpa) levels[kept++] = level;
    else if (level.pressureHpa > VAPOUR_CEILING_HPA) {
      conflictK = Math.max(conflictK, Math.abs(level.temperatureK - first.temperatureK));
      if (Number.isNaN(first.saturationRatio)) {
        first.saturationRatio = level.saturationRatio;
        first.dewPointK = level.dewPointK;
      }
    }
  }
  levels.length = kept;
  return conflictK;
}

/**
 * Picks a sounding's usable levels. Wind-only and below-ground levels are left out; of repeats, the first stays.
 * The profile is valid until the next call.
 */
export function profileOf(sounding: Sounding, surfaceIndex = sounding.surfaceIndex): Profile {
  const hasSurface = surfaceIndex !== undefined && isUsable(sounding, surfaceIndex);
  const surface = hasSurface ? filledLevel(0, sounding, surfaceIndex) : undefined;
  const surfaceHpa = surface ? surface.pressureHpa : Infinity;
  let count = surface ? 1 : 0;
  let lowestHpa = surfaceHpa;
  let reversalHpa = 0;
  let isOrdered = true;
  let hasRepeats = false;
  for (let index = 0; index < sounding.pressureHpa.length; index++) {
    const pressureHpa = sounding.pressureHpa[index] as number;
    if (!isUsable(sounding, index) || index === surfaceIndex || pressureHpa > surfaceHpa) continue;
    filledLevel(count++, sounding, index);
    hasRepeats ||= pressureHpa === lowestHpa;
    if (pressureHpa > lowestHpa) {
      isOrdered = false;
      if (pressureHpa > VAPOUR_CEILING_HPA) reversalHpa = Math.max(reversalHpa, pressureHpa - lowestHpa);
    } else lowestHpa = pressureHpa;
  }
  const levels = levelPool.slice(0, count);
  if (!isOrdered) levels.sort((a, b) => b.pressureHpa - a.pressureHpa);

  const repeatConflictK = hasRepeats || !isOrdered ? mergeRepeats(levels) : 0;
  return {
    levels,
    humid: levels.every(isHumid) ? levels : levels.filter(isHumid),
    surface,
    reversalHpa,
    repeatConflictK,
  };
}
