import type { TmModel, TrainingSpan } from "../models/tm-model.js";
import type { Site } from "../records/site.js";
import { distanceKm } from "../stations/distance.js";
import { stationKey } from "../stations/station-key.js";
import { groupBy } from "../statistics/group-by.js";

/** Lists differ by several kilometres on where a sonde is, and two sondes this near sample the same air. */
const SAME_PLACE_KM = 20;
const SAME_PLACE_LAT_DEG = 0.2;

/** A worldwide model has thousands of spans, and is asked at every station. */
const indexes = new WeakMap<readonly TrainingSpan[], ReadonlyMap<string, readonly TrainingSpan[]>>();

function spansAt(fittedTo: readonly TrainingSpan[], site: Site): TrainingSpan[] {
  const byKey = indexes.get(fittedTo) ?? groupBy(fittedTo, ({ station }) => stationKey(station));
  indexes.set(fittedTo, byKey);
  const isHere = (span: TrainingSpan): boolean =>
    Math.abs((span.latDeg ?? NaN) - (site.latDeg ?? NaN)) <= SAME_PLACE_LAT_DEG &&
    distanceKm(span, site) <= SAME_PLACE_KM;
  return [
    ...[site.id, ...(site.aliases ?? [])].flatMap((id) => byKey.get(stationKey(id)) ?? []),
    ...fittedTo.filter(isHere),
  ];
}

/** Makes a search for the span of a model's training that holds a station's sounding at some time. */
export function trainingSpanFinder({ fittedTo }: TmModel, site: Site): (timeMs: number) => TrainingSpan | undefined {
  const spans = fittedTo ? spansAt(fittedTo, site) : [];
  return (timeMs) => spans.find(({ fromMs = -Infinity, toMs = Infinity }) => !(timeMs < fromMs || timeMs > toMs));
}

/** Makes a test of whether a station's sounding at some time is among those that a model was fitted to. */
export function inSampleTest(model: TmModel, site: Site): (timeMs: number) => boolean {
  const spanAt = trainingSpanFinder(model, site);
  return (timeMs) => spanAt(timeMs) !== undefined;
}
