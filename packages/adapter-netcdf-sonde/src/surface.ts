import type { Levels } from "@wetdelay/core";

/** A sensor can miss its first seconds. This is about 17 m of air, and under 1% of the vapour. */
const MAX_LATE_START_HPA = 2;

/** The lowest level with pressure and temperature, or one just above it where only that has humidity; −1 for none. */
export function lowestLevelOf({ pressureHpa, temperatureK, dewPointK, relativeHumidityPct }: Levels): number {
  let lowest = -1;
  for (let index = 0; index < pressureHpa.length; index++) {
    const hpa = pressureHpa[index] as number;
    if (Number.isNaN(hpa + (temperatureK[index] as number))) continue;
    if (lowest < 0) lowest = index;
    if ((pressureHpa[lowest] as number) - hpa > MAX_LATE_START_HPA) break;
    if (!Number.isNaN(dewPointK[index]) || !Number.isNaN(relativeHumidityPct[index])) return index;
  }
  return lowest;
}

/** A level further than this above the first record is not the surface: below it is 2% of the vapour. */
const MAX_ABOVE_START = { hpa: 6, metres: 50 };
/** A dropsonde reports until it hits the sea. */
const MAX_ABOVE_GROUND_M = 30;

/** What else is known of a flight. */
interface Circumstances {
  readonly isDescent: boolean;
  /** Whether the heights are a fixed grid, which may start below the ground. */
  readonly hasHeightGrid: boolean;
  /** The same for the pressures. */
  readonly hasPressureGrid: boolean;
  readonly groundM: number | undefined;
}

/** Why the lowest level is not the surface, as a phrase; undefined where it is. */
export function whyNoSurface(
  levels: Levels,
  lowest: number,
  { isDescent, hasHeightGrid, hasPressureGrid, groundM = 0 }: Circumstances,
): string | undefined {
  const heightM = levels.heightM.subarray(lowest).find(Number.isFinite) ?? NaN;
  if (isDescent) {
    const hasLanded = heightM - groundM <= MAX_ABOVE_GROUND_M;
    return hasLanded ? undefined : "it is a descent that is not known to have reached the ground or the sea";
  }
  const startHpa = hasPressureGrid ? NaN : (levels.pressureHpa.find(Number.isFinite) ?? NaN);
  // A record of 0 m can be a receiver with no fix.
  const startM = hasHeightGrid ? NaN : (levels.heightM.find((each) => Number.isFinite(each) && each !== 0) ?? NaN);
  const startsLate =
    startHpa - (levels.pressureHpa[lowest] as number) > MAX_ABOVE_START.hpa ||
    heightM - startM > MAX_ABOVE_START.metres;
  return startsLate ? "its pressure or temperature starts well above its first record" : undefined;
}
