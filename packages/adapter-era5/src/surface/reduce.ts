import {
  GAS_CONSTANT_DRY,
  isWithin,
  type ModelledWeather,
  PLAUSIBLE,
  pressureAfterRiseHpa,
  STANDARD_GRAVITY,
  STANDARD_LAPSE_K_PER_M,
  STANDARD_TEMPERATURE_K,
  saturationPressureHpa,
  standardPressureHpa,
  temperatureAfterRiseK,
  virtualTemperatureK,
} from "@wetdelay/core";
import type { Corner } from "../area.js";
import { SURFACE_LEVEL } from "../block.js";
import type { Cube } from "../cube.js";
import { BASE_SIGMA, quadrature } from "../weather.js";

/** A grid point near a station. */
interface Footing {
  /** The point alone, with a weight of 1. */
  readonly point: readonly Corner[];
  readonly weight: number;
  readonly groundM: number;
  /** From its ground up to the station. */
  readonly riseM: number;
}

/**
 * How far the mean temperature of the air between the ground and the station may be from that worked out from the 2 m
 * temperature, which misses inversions. It gives about 3 hPa for each km. Both it and INVERSION are set to match a
 * January in the Alps, carried up to 3000 m, and so are generous for well-mixed air.
 */
const LAYER_SIGMA_K = 8;
/** The same where there is no temperature, and the standard atmosphere's is used. */
const STANDARD_LAYER_SIGMA_K = 15;
/** An inversion is shallow, so most of the temperature's error comes in the first few hundred metres. */
const INVERSION = { sigmaK: 10, depthM: 300 };
/** Further from the standard atmosphere's than this, a pressure does not belong to that ground. */
const MAX_PRESSURE_OFFSET_HPA = 100;

/**
 * Carries each grid point's surface weather to the station's height, at 6.5 K/km and constant relative humidity, and
 * takes the weighted mean of the points that have values. From p ∝ exp(−g·Δh/(Rd·T)), the reduction adds
 * σp = p·g/(Rd·T) · √((Δh·σT/T)² + σh²).
 */
export function reducer(
  { variables }: Cube,
  footings: readonly Footing[],
  groundSigmaM: number,
): (timeMs: number) => ModelledWeather | undefined {
  const [sp, t2m, d2m] = (["sp", "t2m", "d2m"] as const).map((name) => variables.get(name)?.get(SURFACE_LEVEL));
  return (timeMs) => {
    let total = 0;
    let pressureHpa = 0;
    let temperatureK = 0;
    let vapourHpa = 0;
    let reachM = 0;
    for (const { point, weight, groundM, riseM } of footings) {
      const groundHpa = sp ? sp(timeMs, point) / 100 : NaN;
      const groundK = t2m ? t2m(timeMs, point) : temperatureAfterRiseK(STANDARD_TEMPERATURE_K, groundM);
      const isPlausible = !sp || Math.abs(groundHpa - standardPressureHpa(groundM)) <= MAX_PRESSURE_OFFSET_HPA;
      if (!isPlausible || !isWithin(groundK, PLAUSIBLE.surfaceTemperatureK)) continue;
      const dewPointK = d2m && t2m ? d2m(timeMs, point) : NaN;
      // Packing can take the dew point a little above the temperature.
      const isDewPoint = dewPointK > PLAUSIBLE.airTemperatureK[0] && dewPointK < groundK + 2;
      const groundVapourHpa = isDewPoint ? saturationPressureHpa(Math.min(dewPointK, groundK)) : NaN;
      const stationK = temperatureAfterRiseK(groundK, riseM);
      total += weight;
      pressureHpa +=
        weight * pressureAfterRiseHpa(groundHpa, virtualTemperatureK(groundK, groundVapourHpa || 0, groundHpa), riseM);
      temperatureK += weight * stationK;
      vapourHpa += (weight * groundVapourHpa * saturationPressureHpa(stationK)) / saturationPressureHpa(groundK);
      reachM += weight * Math.abs(riseM);
    }
    if (total === 0) return undefined;
    pressureHpa /= total;
    temperatureK /= total;
    reachM /= total;
    const hpaPerM = (pressureHpa * STANDARD_GRAVITY) / (GAS_CONSTANT_DRY * temperatureK);
    const sigmaM = quadrature((reachM * (t2m ? LAYER_SIGMA_K : STANDARD_LAYER_SIGMA_K)) / temperatureK, groundSigmaM);
    const reductionK = quadrature(
      INVERSION.sigmaK * (1 - Math.exp(-reachM / INVERSION.depthM)),
      STANDARD_LAPSE_K_PER_M * groundSigmaM,
    );
    return {
      pressureHpa,
      pressureSigmaHpa: quadrature(BASE_SIGMA.pressureHpa, hpaPerM * sigmaM),
      temperatureK: t2m ? temperatureK : NaN,
      temperatureSigmaK: t2m ? quadrature(BASE_SIGMA.temperatureK, reductionK) : NaN,
      vapourPressureHpa: vapourHpa / total,
      tmK: NaN,
      tmSigmaK: NaN,
    };
  };
}
