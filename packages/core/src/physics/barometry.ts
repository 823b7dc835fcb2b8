import { GAS_CONSTANT_DRY, STANDARD_GRAVITY, STANDARD_LAPSE_K_PER_M } from "./constants.js";

/** Sea-level pressure in the standard atmosphere. */
export const STANDARD_PRESSURE_HPA = 1013.25;
/** Sea-level temperature in the standard atmosphere. */
export const STANDARD_TEMPERATURE_K = 288.15;

/**
 * The temperature `riseM` higher up, at the standard 6.5 K/km.
 *
 * @example
 * temperatureAfterRiseK(288.15, 1000); // 281.65
 */
export function temperatureAfterRiseK(temperatureK: number, riseM: number): number {
  return temperatureK - STANDARD_LAPSE_K_PER_M * riseM;
}

/**
 * The pressure `riseM` higher up: p · (1 − Γ·Δh/T)^(g/(Rd·Γ)), the barometric formula with Γ = 6.5 K/km.
 * Give the virtual temperature where humidity is known.
 *
 * @example
 * pressureAfterRiseHpa(1013.25, 288.15, 1000); // 898.7
 */
export function pressureAfterRiseHpa(pressureHpa: number, temperatureK: number, riseM: number): number {
  const exponent = STANDARD_GRAVITY / (GAS_CONSTANT_DRY * STANDARD_LAPSE_K_PER_M);
  return pressureHpa * (temperatureAfterRiseK(temperatureK, riseM) / temperatureK) ** exponent;
}

/**
 * The pressure of the standard atmosphere at a height above sea level.
 *
 * @example
 * standardPressureHpa(2000); // 794.95
 */
export function standardPressureHpa(heightM: number): number {
  return pressureAfterRiseHpa(STANDARD_PRESSURE_HPA, STANDARD_TEMPERATURE_K, heightM);
}

/**
 * Station pressure from an altimeter setting (QNH). The setting is defined by the standard atmosphere alone: it is
 * the standard pressure at the station's pressure altitude less its elevation, so this is exact.
 *
 * @example
 * pressureOfAltimeterHpa(1020, 1000); // 904.9
 */
export function pressureOfAltimeterHpa(altimeterHpa: number, heightM: number): number {
  return standardPressureHpa(standardHeightM(altimeterHpa) + heightM);
}

/**
 * The height above sea level at which the standard atmosphere has this pressure.
 *
 * @example
 * standardHeightM(898.75); // 1000
 */
export function standardHeightM(pressureHpa: number): number {
  const exponent = (GAS_CONSTANT_DRY * STANDARD_LAPSE_K_PER_M) / STANDARD_GRAVITY;
  return (STANDARD_TEMPERATURE_K / STANDARD_LAPSE_K_PER_M) * (1 - (pressureHpa / STANDARD_PRESSURE_HPA) ** exponent);
}
