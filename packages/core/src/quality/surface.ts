import { pressureAfterRiseHpa, temperatureAfterRiseK } from "../physics/barometry.js";
import { ZERO_CELSIUS_K } from "../physics/constants.js";
import type { Profile, ProfileLevel } from "../records/profile.js";
import type { Site } from "../records/site.js";
import type { QualityLimits } from "./limits.js";

/** Rd/cp: dry air that rises cools as p to this power. */
const POISSON_EXPONENT = 0.2857;

/** The temperature that a level's air would have at another pressure, if it moved there dry. */
export const adiabaticK = (level: ProfileLevel, pressureHpa: number): number =>
  level.temperatureK * (pressureHpa / level.pressureHpa) ** POISSON_EXPONENT;

/** The air just above the ground. */
const LOW_AIR_HPA = 100;
/** A deeper inversion can be stronger, up to this depth. */
const INVERSION = { kPerHpa: 0.3, fullDepthHpa: 50 };
/** So can one under frosty air, as over the snow of Siberia or the Antarctic plateau. */
const INVERSION_K_PER_K_OF_FROST = 0.5;
/** Above the shallow layer that sunlit ground overheats. */
const MIXED_AIR_HPA = 20;

/** Whether the air just above is warmer than the surface by more than any real inversion. */
export function isSurfaceTooCold({ levels, surface }: Profile, limits: Required<QualityLimits>): boolean {
  for (let index = 1; surface && index < levels.length; index++) {
    const { pressureHpa, temperatureK } = levels[index] as ProfileLevel;
    const depthHpa = surface.pressureHpa - pressureHpa;
    const allowedK =
      limits.maxSurfaceInversionK +
      INVERSION.kPerHpa * Math.min(depthHpa, INVERSION.fullDepthHpa) +
      INVERSION_K_PER_K_OF_FROST * Math.max(0, ZERO_CELSIUS_K - temperatureK);
    if (temperatureK - surface.temperatureK > allowedK) return true;
    if (depthHpa >= LOW_AIR_HPA) break;
  }
  return false;
}

/** Whether the surface is far warmer than the air above would be on sinking to it, however many levels lie between. */
export function isSurfaceTooWarm({ levels, surface }: Profile, limits: Required<QualityLimits>): boolean {
  for (let index = 1; surface && index < levels.length; index++) {
    const level = levels[index] as ProfileLevel;
    if (surface.pressureHpa - level.pressureHpa < MIXED_AIR_HPA) continue;
    return surface.temperatureK - adiabaticK(level, surface.pressureHpa) > limits.maxSurfaceExcessK;
  }
  return false;
}

// Envelopes round the records of weather: 5 °C in the deep tropics, −19 °C in Texas, 38 °C on the Arctic Circle.
const coldestAtSeaLevelK = (latDeg: number): number => 278 - 1.6 * Math.max(0, Math.abs(latDeg) - 15);
const warmestK = (latDeg: number): number => 330 - 0.7 * Math.max(0, Math.abs(latDeg) - 40);
/** Only cold air makes a strong high: 1035 hPa at 25 °C, and 1060 hPa at freezing. */
const highestAtSeaLevelHpa = (temperatureK: number): number => 1035 + Math.max(0, 298 - temperatureK);

/** Whether the surface is outside all weather at its latitude and height. A low pressure may be a cyclone's. */
export function isUnlikeClimate({ surface }: Profile, limits: Required<QualityLimits>, site: Site): boolean {
  if (!surface) return false;
  const { pressureHpa, temperatureK } = surface;
  const latDeg = site.latDeg ?? NaN;
  const heightM = Number.isNaN(surface.heightM) ? (site.heightM ?? NaN) : surface.heightM;
  const seaLevelHpa = pressureAfterRiseHpa(pressureHpa, temperatureK, -heightM);
  return (
    coldestAtSeaLevelK(latDeg) - temperatureAfterRiseK(temperatureK, -heightM) > limits.maxClimateExcessK ||
    temperatureK - warmestK(latDeg) > limits.maxClimateExcessK ||
    seaLevelHpa - highestAtSeaLevelHpa(temperatureK) > limits.maxClimateExcessHpa
  );
}
