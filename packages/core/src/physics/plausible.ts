import type { Range } from "../records/range.js";

/** What occurs on Earth, with a margin. A value outside is a fault or is in another unit. */
export const PLAUSIBLE = {
  /** At a station, from a high summit to below sea level in a Siberian high. */
  surfacePressureHpa: [400, 1100] as Range,
  /** The records are −89 and 57 °C. */
  surfaceTemperatureK: [180, 333] as Range,
  /** Anywhere that a balloon goes. */
  airTemperatureK: [160, 333] as Range,
  /** The weighted mean temperature. */
  tmK: [190, 325] as Range,
  /** Zenith total delay. */
  ztdMm: [900, 3100] as Range,
  /** Zenith wet delay. Noise takes a dry one below zero. */
  zwdMm: [-50, 650] as Range,
} as const;

/** Whether a value is inside a range. NaN is not. */
export function isWithin(value: number, range: Range): boolean {
  return value >= range[0] && value <= range[1];
}
