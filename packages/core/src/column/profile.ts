import { tabulatedSaturationHpa } from "../physics/saturation-table.js";
import type { Profile, ProfileLevel } from "../records/profile.js";
import type { Sounding } from "../records/sounding.js";

/** Three kilometres of air with this vapour pressure hold under 0.1 kg/m². */
const NEGLIGIBLE_VAPOUR_HPA = 0.02;

/** Levels are used again from sounding to sounding: making new ones took a sixth of the time of `tm`. */
const levelPool: ProfileLevel[] = [];

function levelAt(sounding: Sounding, index: number): ProfileLevel | undefined {
  const pressureHpa = sounding.pressureHpa[index] as number;
  const temperatureK = sounding.temperatureK[index] as number;
  if (Number.isNaN(pressureHpa + temperatureK)) return undefined;
  const dewPointK = sounding.dewPointK[index] as number;
  const saturationHpa = tabulatedSaturationHpa(temperatureK);
  const ratio = Number.isNaN(dewPointK)
    ? (sounding.relativeHumidityPct[index] as number) / 100
    : tabulatedSaturationHpa(dewPointK) / saturationHpa;
  while (levelPool.length <= index) {
    levelPool.push({
      pressureHpa: NaN,
      heightM: NaN,
      temperatureK: NaN,
      dewPointK: NaN,
      saturationHpa: NaN,
      saturationRatio: NaN,
    });
  }
  const level = levelPool[index] as ProfileLevel;
  level.pressureHpa = pressureHpa;
  level.heightM = sounding.heightM[index] as number;
  level.temperatureK = temperatureK;
  level.dewPointK = dewPointK;
  level.saturationHpa = saturationHpa;
  // Sensors lag in the cold near the tropopause. Too little vapour to matter is no reason to reject a sounding.
  level.saturationRatio = ratio > 1 && ratio * saturationHpa < NEGLIGIBLE_VAPOUR_HPA ? 1 : ratio;
  return level;
}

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
  const surface = surfaceIndex === undefined ? undefined : levelAt(sounding, surfaceIndex);
  const levels: ProfileLevel[] = surface ? [surface] : [];
  let lowestHpa = surface ? surface.pressureHpa : Infinity;
  let reversalHpa = 0;
  let isOrdered = true;
  let hasRepeats = false;
  for (let index = 0; index < sounding.pressureHpa.length; index++) {
    const level = index === surfaceIndex ? undefined : levelAt(sounding, index);
    if (!level || (surface && level.pressureHpa > surface.pressureHpa)) continue;
    hasRepeats ||= level.pressureHpa === lowestHpa;
    if (level.pressureHpa > lowestHpa) {
      isOrdered = false;
      if (level.pressureHpa > VAPOUR_CEILING_HPA) reversalHpa = Math.max(reversalHpa, level.pressureHpa - lowestHpa);
    } else lowestHpa = level.pressureHpa;
    levels.push(level);
  }
  if (!isOrdered) levels.sort((a, b) => b.pressureHpa - a.pressureHpa);

  const repeatConflictK = hasRepeats || !isOrdered ? mergeRepeats(levels) : 0;
  const isHumid = (level: ProfileLevel): boolean => !Number.isNaN(level.saturationRatio);
  return {
    levels,
    humid: levels.every(isHumid) ? levels : levels.filter(isHumid),
    surface,
    reversalHpa,
    repeatConflictK,
  };
}
