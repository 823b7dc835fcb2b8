import type { TmModel } from "../models/tm-model.js";
import type { GnssStation } from "./gnss-station.js";
import { type RetrievalOptions, Retriever } from "./retriever.js";
import { UnphysicalIwv } from "./unphysical-iwv.js";
import type { WaterVapour } from "./water-vapour.js";

export type { RetrievalOptions };

/** A copy of a result that is about to be overwritten. */
const kept = (result: WaterVapour): WaterVapour => ({
  ...result,
  uncertainty: result.uncertainty && { ...result.uncertainty },
});

/** Makes the function that gives the result at one of a station's epochs. */
export function retrieverOf(
  station: GnssStation,
  model: TmModel,
  options: RetrievalOptions,
): (epoch: number) => WaterVapour {
  const retriever = new Retriever(station, model, options);
  return (epoch) => kept(retriever.resultAt(epoch));
}

/**
 * Water vapour at each of a station's epochs: ZWD = ZTD − ZHD(P), and IWV = ZWD · Π(Tm).
 * An epoch without a result has a status, and is still given.
 *
 * @example
 * for (const { timeMs, iwvKgm2, status } of retrieve(station, registry.get("bevis-1992"))) console.log(iwvKgm2);
 */
export function* retrieve(
  station: GnssStation,
  model: TmModel,
  options: RetrievalOptions = {},
): Generator<WaterVapour> {
  for (const result of retrieveInPlace(station, model, options)) yield kept(result);
}

/**
 * The results of {@link retrieve}, sooner, for a caller who keeps none: every epoch overwrites the same object.
 *
 * @example
 * const days = [...iwvMeans(station, retrieveInPlace(station, model), { lengthMs: DAY_MS })];
 */
export function* retrieveInPlace(
  station: GnssStation,
  model: TmModel,
  options: RetrievalOptions = {},
): Generator<WaterVapour> {
  const retriever = new Retriever(station, model, options);
  const unphysical = new UnphysicalIwv();
  for (let epoch = 0; epoch < station.timeMs.length; epoch++) {
    const result = retriever.resultAt(epoch);
    unphysical.add(result);
    yield result;
  }
  for (const warning of unphysical.warnings(station)) options.onNotice?.(warning);
}
