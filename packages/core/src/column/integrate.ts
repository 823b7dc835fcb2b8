import { GAS_CONSTANT_DRY, GAS_CONSTANT_RATIO } from "../physics/constants.js";
import { EARTH_RADIUS_M, seaLevelGravity } from "../physics/gravity.js";
import { paperVapourPressureHpa, virtualTemperatureK } from "../physics/humidity.js";
import { tabulatedSaturationHpa } from "../physics/saturation-table.js";
import type { ProfileLevel } from "../records/profile.js";

/** The two integrals that give Tm, IWV and ZWD. */
interface VapourIntegrals {
  /** ∫ e/T dz, in hPa·m/K. */
  readonly overT: number;
  /** ∫ e/T² dz, in hPa·m/K². */
  readonly overTSquared: number;
}

/** Simpson's rule on slices this thin in ln p is exact to about a part in 100,000. */
const MAX_SLICE_LOG_P = 0.08;

/** Gravity at sea level over gravity at a height, to first order. */
const weakening = (heightM: number): number => 1 + (2 / EARTH_RADIUS_M) * heightM;

/** Tv/T of moist air. */
const lightness = (vapourHpa: number, pressureHpa: number): number =>
  pressureHpa / (pressureHpa - (1 - GAS_CONSTANT_RATIO) * vapourHpa);

/**
 * Integrates with temperature and relative humidity linear in ln p between levels, and thickness from the
 * hypsometric equation, so that ∫e/T dz = (Rd/g) ∫e·(Tv/T) d(−ln p). Reported heights are not used, since most
 * significant levels have none.
 */
export function integrateSmoothly(
  levels: readonly ProfileLevel[],
  latDeg: number,
  baseHeightM: number,
): VapourIntegrals {
  const seaLevelMPerK = GAS_CONSTANT_DRY / seaLevelGravity(latDeg);
  let heightM = baseHeightM;
  let overT = 0;
  let overTSquared = 0;
  let lower = levels[0] as ProfileLevel;
  // The two integrands at a slice's lower edge.
  const surfaceHpa = lower.saturationRatio * lower.saturationHpa;
  let edge = surfaceHpa * lightness(surfaceHpa, lower.pressureHpa);
  let edgeOverT = edge / lower.temperatureK;

  for (let index = 1; index < levels.length; index++) {
    const upper = levels[index] as ProfileLevel;
    const pressureRatio = upper.pressureHpa / lower.pressureHpa;
    const layerLogP = -Math.log(pressureRatio);
    const slices = layerLogP <= MAX_SLICE_LOG_P ? 1 : Math.ceil(layerLogP / MAX_SLICE_LOG_P);
    const halfStep = 0.5 / slices;
    const halfStepRatio = slices === 1 ? Math.sqrt(pressureRatio) : Math.exp(-layerLogP * halfStep);
    const halfStepK = (upper.temperatureK - lower.temperatureK) * halfStep;
    const halfStepHumidity = (upper.saturationRatio - lower.saturationRatio) * halfStep;
    const sliceLogP = 2 * halfStep * layerLogP;
    let { pressureHpa, temperatureK, saturationRatio } = lower;

    for (let slice = 1; slice <= slices; slice++) {
      const middleK = temperatureK + halfStepK;
      const middleHpa = (saturationRatio + halfStepHumidity) * tabulatedSaturationHpa(middleK);
      const middleLightness = lightness(middleHpa, pressureHpa * halfStepRatio);
      const middle = middleHpa * middleLightness;

      pressureHpa *= halfStepRatio * halfStepRatio;
      saturationRatio += 2 * halfStepHumidity;
      temperatureK += 2 * halfStepK;
      const topHpa = saturationRatio * (slice === slices ? upper.saturationHpa : tabulatedSaturationHpa(temperatureK));
      const top = topHpa * lightness(topHpa, pressureHpa);
      const topOverT = top / temperatureK;

      const virtualK = middleK * middleLightness;
      const scaleMPerK = seaLevelMPerK * sliceLogP * weakening(heightM + 0.5 * seaLevelMPerK * sliceLogP * virtualK);
      overT += scaleMPerK * (edge + 4 * middle + top);
      overTSquared += scaleMPerK * (edgeOverT + (4 * middle) / middleK + topOverT);
      heightM += scaleMPerK * virtualK;
      edge = top;
      edgeOverT = topOverT;
    }
    lower = upper;
  }
  return { overT: overT / 6, overTSquared: overTSquared / 6 };
}

/** A level's vapour pressure by Eq. 4 of the paper; without a dew point, relative humidity times Eq. 4 at T. */
export function paperVapourHpa({ dewPointK, saturationRatio, temperatureK }: ProfileLevel): number {
  return Number.isNaN(dewPointK)
    ? saturationRatio * paperVapourPressureHpa(temperatureK)
    : paperVapourPressureHpa(dewPointK);
}

/**
 * Eq. 3 of Musa et al. (2017): sums of each layer's mean e and mean T, weighted by its thickness. The paper prints
 * the sum of the two heights where it means their difference. Thickness is hypsometric here too.
 */
export function integrateAsPaper(
  levels: readonly ProfileLevel[],
  latDeg: number,
  baseHeightM: number,
): VapourIntegrals {
  const gravityAtSea = seaLevelGravity(latDeg);
  let heightM = baseHeightM;
  let overT = 0;
  let overTSquared = 0;
  for (let index = 1; index < levels.length; index++) {
    const lower = levels[index - 1] as ProfileLevel;
    const upper = levels[index] as ProfileLevel;
    const meanHpa = (paperVapourHpa(lower) + paperVapourHpa(upper)) / 2;
    const meanK = (lower.temperatureK + upper.temperatureK) / 2;
    const virtualK = virtualTemperatureK(meanK, meanHpa, Math.sqrt(lower.pressureHpa * upper.pressureHpa));
    const thicknessM =
      (GAS_CONSTANT_DRY / gravityAtSea) *
      weakening(heightM) *
      virtualK *
      Math.log(lower.pressureHpa / upper.pressureHpa);
    overT += (meanHpa / meanK) * thicknessM;
    overTSquared += (meanHpa / meanK ** 2) * thicknessM;
    heightM += thicknessM;
  }
  return { overT, overTSquared };
}
