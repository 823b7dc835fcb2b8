import type { Sonde } from "../column/sonde.js";
import { pressureAfterRiseHpa } from "../physics/barometry.js";
import { virtualTemperatureK } from "../physics/humidity.js";
import { valueAt } from "../records/value-at.js";
import { SIGMA_HPA_PER_KM } from "./weather-record.js";

/** A sounding's surface pressure is often rounded to 1 hPa, and read some minutes before the launch. */
const SURFACE_SIGMA_HPA = 0.5;

/** A sounding's surface pressure, `riseM` higher up. */
export function sondePressureHpa(sonde: Sonde, sounding: number, riseM: number): number {
  const psHpa = valueAt(sonde.psHpa, sounding);
  const virtualK = virtualTemperatureK(valueAt(sonde.tsK, sounding), valueAt(sonde.esHpa, sounding) || 0, psHpa);
  return pressureAfterRiseHpa(psHpa, virtualK, riseM);
}

/** What a sounding, and its distance, add to a barometer's uncertainty. */
export function sondePressureSigmaHpa(distanceKm: number): number {
  return Math.hypot(SURFACE_SIGMA_HPA, SIGMA_HPA_PER_KM * distanceKm);
}
