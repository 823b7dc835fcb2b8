import { clamp } from "../statistics/range-of.js";
import type { TmModel } from "./tm-model.js";

/**
 * The uncertainty of a published line whose source states none. Bevis's line is 4.6 K RMS from the soundings at
 * Tucson, and other lines do no better away from home.
 */
export const UNSTATED_TM_SIGMA_K = 5;

/** A published line Tm = slope · Ts + intercept. */
export interface LinearModelSpec extends Pick<TmModel, "id" | "aliases" | "family" | "source" | "coverage"> {
  /** Kelvin of Tm for a kelvin of Ts. */
  readonly slope: number;
  /** Tm at Ts = 0 K. */
  readonly interceptK: number;
  /** Its RMS error, as its source states it or as measured in its area; {@link UNSTATED_TM_SIGMA_K} by default. */
  readonly sigmaK?: number;
  /**
   * Its RMS error from 0° to 15°, 15° to 30°, 30° to 45°, 45° to 60° and 60° to 90° from the equator. Where the latitude
   * is known this replaces `sigmaK`, and is interpolated between the bands' middles.
   */
  readonly sigmaByLatitudeK?: readonly [number, number, number, number, number];
}

const BAND_MIDDLES_DEG = [7.5, 22.5, 37.5, 52.5, 75];

function sigmaAtK(byBandK: readonly number[], latDeg: number): number {
  const band = Math.max(1, BAND_MIDDLES_DEG.slice(0, -1).filter((middleDeg) => middleDeg < Math.abs(latDeg)).length);
  const [fromDeg = NaN, toDeg = NaN] = BAND_MIDDLES_DEG.slice(band - 1);
  const [fromK = NaN, toK = NaN] = byBandK.slice(band - 1);
  return fromK + (toK - fromK) * clamp((Math.abs(latDeg) - fromDeg) / (toDeg - fromDeg), [0, 1]);
}

/**
 * Makes a model of a line.
 *
 * @example
 * linearModel({ id: "bevis-1992", family: "global", source, slope: 0.72, interceptK: 70.2 }).predict({ tsK: 300 });
 * // { tmK: 286.2, sigmaK: 5 }
 */
export function linearModel(spec: LinearModelSpec): TmModel {
  const { slope, interceptK, sigmaK = UNSTATED_TM_SIGMA_K, sigmaByLatitudeK, ...about } = spec;
  // A station's epochs come in a run.
  const last = { latDeg: NaN, sigmaK };
  return {
    ...about,
    needs: ["tsK"],
    equation: `Tm = ${slope}·Ts ${interceptK < 0 ? "−" : "+"} ${Math.abs(interceptK)}`,
    predict({ tsK = NaN, latDeg = NaN }) {
      const tmK = slope * tsK + interceptK;
      if (!sigmaByLatitudeK || Number.isNaN(latDeg)) return { tmK, sigmaK };
      if (latDeg !== last.latDeg) Object.assign(last, { latDeg, sigmaK: sigmaAtK(sigmaByLatitudeK, latDeg) });
      return { tmK, sigmaK: last.sigmaK };
    },
  };
}
