import type { Case } from "./trainer.js";

/** The mean of a value over soundings, with each station counted once. */
export function stationMean(soundings: readonly Case[], valueAt: (sounding: Case) => number): number {
  let sum = 0;
  let total = 0;
  for (const sounding of soundings) {
    sum += sounding.share * valueAt(sounding);
    total += sounding.share;
  }
  return sum / total;
}

/** The RMS error of a way to get Tm, with each station counted once. */
export const rmseK = (soundings: readonly Case[], tmOf: (sounding: Case) => number): number =>
  Math.sqrt(stationMean(soundings, (sounding) => (tmOf(sounding) - sounding.tmK) ** 2));

export const stationCount = (soundings: readonly Case[]): number =>
  new Set(soundings.map(({ station }) => station)).size;
