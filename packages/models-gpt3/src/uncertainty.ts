import type { ModelledWeather } from "@wetdelay/core";

/** GPT3's standard uncertainties at one place. */
export type Sigmas = Pick<ModelledWeather, "pressureSigmaHpa" | "temperatureSigmaK" | "tmSigmaK">;

type Row = readonly [latDeg: number, pressureHpa: number, temperatureK: number, tmK: number];

/**
 * The RMS difference of the 5° grid from soundings, by latitude, smoothed; that of Tm is measured at 801 stations,
 * less the part that is due to height. GPT3 knows the seasons and not the
 * weather, so its error follows the storm tracks. For comparison, Zhu, Hu and Wang (2019,
 * doi:10.13203/j.whugis20170387) find 7.0 hPa, 3.6 K and 4.1 K for its forerunner GPT2w at 86 stations in China.
 */
const RMS_BY_LATITUDE: readonly Row[] = [
  [0, 3, 3, 1.8],
  [10, 3, 3, 1.8],
  [20, 4, 4, 2.8],
  [30, 6, 6, 3.6],
  [40, 8, 6.5, 4.2],
  [50, 10, 7, 4.5],
  [70, 11.5, 7.5, 4.5],
  [90, 11.5, 7.5, 4.5],
];

/** Tm falls by about this much with height, and GPT3 leaves that out. */
export const TM_LAPSE_K_PER_KM = 5;
/** Assumed: how far a day's lapse rate is from the grid's. */
const LAPSE_SIGMA_K_PER_KM = 2;
/** GPT3 reduces pressure through air of one temperature. At 6.5 K/km that is off by this much, times height². */
const ISOTHERMAL_ERROR_HPA_PER_KM2 = 1.2;

/** The uncertainties at a latitude, for a station `riseM` above the grid's ground. */
export function sigmasAt(latDeg: number, riseM: number): Sigmas {
  const fromEquatorDeg = Math.abs(latDeg);
  const above = Math.max(
    1,
    RMS_BY_LATITUDE.findIndex(([rowDeg]) => rowDeg >= fromEquatorDeg),
  );
  const low = RMS_BY_LATITUDE[above - 1] as Row;
  const high = RMS_BY_LATITUDE[above] as Row;
  const share = (fromEquatorDeg - low[0]) / (high[0] - low[0]);
  const rms = (column: 1 | 2 | 3): number => low[column] + share * (high[column] - low[column]);
  const riseKm = riseM / 1000;
  return {
    pressureSigmaHpa: Math.hypot(rms(1), ISOTHERMAL_ERROR_HPA_PER_KM2 * riseKm ** 2),
    temperatureSigmaK: Math.hypot(rms(2), LAPSE_SIGMA_K_PER_KM * riseKm),
    tmSigmaK: Math.hypot(rms(3), TM_LAPSE_K_PER_KM * riseKm),
  };
}
