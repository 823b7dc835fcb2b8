import type { ModelledWeather } from "@wetdelay/core";
import { BASE_SIGMA, quadrature } from "../weather.js";
import { vapourHpaOf } from "./air-levels.js";
import type { Ascent } from "./ascent.js";

/**
 * Added in quadrature for each km to the nearest level, since a thick layer hides inversions. A January in the Alps
 * with no level between 1000 and 700 hPa is 0.4 hPa and 9 K from ERA5's own surface, at about 1.1 km.
 */
const SIGMA_PER_KM = { pressureHpa: 0.5, temperatureK: 8, tmK: 1.5 };
/** Without geopotential a station's place among the levels is unsure by 10 hPa of weather, which is 85 m. */
const UNKNOWN_HEIGHT_SIGMA_K = 0.6;

/** The weather at the foot of an ascent, at one of the file's times. */
export function weatherOf({ surface, reachM }: Ascent, tmK: number, hasHeights: boolean): ModelledWeather {
  const sigma = (name: keyof typeof BASE_SIGMA): number =>
    quadrature(BASE_SIGMA[name], (SIGMA_PER_KM[name] * reachM) / 1000);
  const heightSigmaK = hasHeights ? 0 : UNKNOWN_HEIGHT_SIGMA_K;
  return {
    pressureHpa: hasHeights ? surface.pressureHpa : NaN,
    pressureSigmaHpa: hasHeights ? sigma("pressureHpa") : NaN,
    temperatureK: surface.temperatureK,
    temperatureSigmaK: quadrature(sigma("temperatureK"), heightSigmaK),
    vapourPressureHpa: vapourHpaOf(surface),
    tmK,
    tmSigmaK: Number.isNaN(tmK) ? NaN : quadrature(sigma("tmK"), heightSigmaK),
  };
}
