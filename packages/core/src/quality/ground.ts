import type { Profile } from "../records/profile.js";
import type { Site } from "../records/site.js";
import type { Sounding } from "../records/sounding.js";
import { valueAt } from "../records/value-at.js";
import type { QualityLimits } from "./limits.js";

/** A level this near the station's height is on the ground: both are rounded to whole metres. */
const ON_GROUND_M = 2;

/** Reports give these levels wherever the ground is, so one of them is seldom the true surface. */
const isStandardLevel = (pressureHpa: number): boolean =>
  pressureHpa === 1000 || pressureHpa === 925 || pressureHpa === 850 || pressureHpa === 700;

/**
 * The level that is the surface. Where the one given lies below the station, and the next that is no standard level
 * stands at the station's own height, it is that one.
 */
export function groundIndexOf(sounding: Sounding, limits: Required<QualityLimits>): number | undefined {
  const { surfaceIndex, site, heightM, pressureHpa, temperatureK } = sounding;
  if (surfaceIndex === undefined || site.heightM === undefined || limits.maxGroundOffsetM === Infinity) {
    return surfaceIndex;
  }
  if (!(valueAt(heightM, surfaceIndex) < site.heightM - ON_GROUND_M)) return surfaceIndex;
  for (let index = surfaceIndex + 1; index < pressureHpa.length; index++) {
    if (Number.isNaN(valueAt(pressureHpa, index) + valueAt(temperatureK, index))) continue;
    const depthM = site.heightM - valueAt(heightM, index);
    if (Math.abs(depthM) <= ON_GROUND_M) {
      // A sonde that reports every few metres passes the station's height whatever that is.
      const isFarBelow = site.heightM - valueAt(heightM, surfaceIndex) > limits.maxGroundOffsetM;
      return isFarBelow || isStandardLevel(valueAt(pressureHpa, surfaceIndex)) ? index : surfaceIndex;
    }
    if (!(depthM > 0 && isStandardLevel(valueAt(pressureHpa, index)))) break;
  }
  return surfaceIndex;
}

/** Whether a standard level above or below the station stands in for a surface that was not reported. */
export function isOffGround({ surface }: Profile, limits: Required<QualityLimits>, site: Site): boolean {
  if (!surface || !isStandardLevel(surface.pressureHpa)) return false;
  return Math.abs(surface.heightM - (site.heightM ?? NaN)) > limits.maxGroundOffsetM;
}
