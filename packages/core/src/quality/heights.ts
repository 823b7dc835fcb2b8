import { GAS_CONSTANT_DRY, STANDARD_GRAVITY } from "../physics/constants.js";
import { virtualTemperatureK } from "../physics/humidity.js";
import type { Profile, ProfileLevel } from "../records/profile.js";
import type { Site } from "../records/site.js";
import type { QualityLimits } from "./limits.js";

/** Archives interpolate other heights from those of the standard levels, so only these are independent evidence. */
const CHECKED_HPA = [1000, 925, 850, 700, 500, 400, 300];
/** A station list gives one height for all years, and stations move. */
const LISTED_HEIGHT_SLACK = 2;

/** The height of the ground that each checked level implies. It is used again for every sounding. */
const groundsM = new Float64Array(CHECKED_HPA.length);

/** A level's virtual temperature; one without humidity counts as dry. */
const virtualK = (level: ProfileLevel): number =>
  virtualTemperatureK(level.temperatureK, level.saturationRatio * level.saturationHpa || 0, level.pressureHpa);

/** The hypsometric equation: Δz = (Rd/g) · mean Tv · ln(p₁/p₂), in geopotential metres. */
export const thicknessM = (lower: ProfileLevel, upper: ProfileLevel): number =>
  (GAS_CONSTANT_DRY / STANDARD_GRAVITY) *
  ((virtualK(lower) + virtualK(upper)) / 2) *
  Math.log(lower.pressureHpa / upper.pressureHpa);

/** Fills `groundsM` in rising order, from the heights at the checked pressures or else next above, and gives the count. */
function findGrounds(levels: readonly ProfileLevel[], isExact: boolean): number {
  let count = 0;
  let riseM = 0;
  for (let index = 1, next = 0; index < levels.length && next < CHECKED_HPA.length; index++) {
    const level = levels[index] as ProfileLevel;
    if (level.pressureHpa < 250) break;
    riseM += thicknessM(levels[index - 1] as ProfileLevel, level);
    if (level.pressureHpa > (CHECKED_HPA[next] as number) || Number.isNaN(level.heightM)) continue;
    while (next < CHECKED_HPA.length && (CHECKED_HPA[next] as number) >= level.pressureHpa) next++;
    if (isExact && level.pressureHpa !== CHECKED_HPA[next - 1]) continue;
    const groundM = level.heightM - riseM;
    let at = count++;
    for (; at > 0 && (groundsM[at - 1] as number) > groundM; at--) groundsM[at] = groundsM[at - 1] as number;
    groundsM[at] = groundM;
  }
  return count;
}

/**
 * Whether the reported heights contradict the pressures and temperatures. Each height, less the thickness below it,
 * should give the height of the ground. One that does not is a slip in that height, which no result uses.
 */
export function hasInconsistentHeights(
  { levels, surface }: Profile,
  { maxHeightErrorM }: Required<QualityLimits>,
  site: Site,
): boolean {
  if (!surface) return false;
  let count = findGrounds(levels, true);
  // A sonde that reports every second has no standard levels.
  if (count < 2) count = findGrounds(levels, false);
  if (count < 2) return false;
  const spreadWithoutLowestM = (groundsM[count - 1] as number) - (groundsM[1] as number);
  const spreadWithoutHighestM = (groundsM[count - 2] as number) - (groundsM[0] as number);
  if (Math.min(spreadWithoutLowestM, spreadWithoutHighestM) > maxHeightErrorM) return true;

  // Heights that agree with each other, but not with the ground, mean a wrong surface pressure.
  const isListed = Number.isNaN(surface.heightM);
  const stationM = isListed ? (site.heightM ?? NaN) : surface.heightM;
  const limitM = maxHeightErrorM * (isListed ? LISTED_HEIGHT_SLACK : 1);
  const lowerMedianM = groundsM[(count - 1) >> 1] as number;
  const upperMedianM = groundsM[count >> 1] as number;
  return lowerMedianM - stationM > limitM || stationM - upperMedianM > limitM;
}
