import { mean } from "simple-statistics";
import type { TmScore } from "../assess/rank.js";
import type { Sonde } from "../column/sonde.js";
import { DEFAULT_MODEL_ID } from "../defaults.js";
import type { TmModel } from "../models/tm-model.js";
import { iwvSharePerKelvin } from "../retrieve/uncertainty.js";
import type { Recommendation } from "./study.js";

/** A model within this share of the lowest error is as good, and the one that comes first is taken. */
const TIE_SHARE = 0.005;

/**
 * The model with the lowest error on unseen soundings, among those that answer at all of a station's soundings.
 * One that is far outside its coverage is taken only where all are. `models` is in order of preference, for ties.
 */
export function recommend(
  sonde: Sonde,
  ranking: readonly TmScore[],
  models: readonly TmModel[],
): Recommendation | undefined {
  const station = sonde.site.id;
  const whole = ranking.filter(
    (score) =>
      score.station === station &&
      score.period === "all" &&
      score.n === sonde.tmK.length &&
      !Number.isNaN(score.cvRmseK),
  );
  const covered = whole.filter(({ outsideCoverage }) => !outsideCoverage);
  const scores = covered.length > 0 ? covered : whole;
  const lowestK = Math.min(...scores.map(({ cvRmseK }) => cvRmseK));
  const tied = new Map(
    scores.filter(({ cvRmseK }) => cvRmseK <= lowestK * (1 + TIE_SHARE)).map((score) => [score.model, score]),
  );
  const model = models.find(({ id }) => tied.has(id));
  if (!model) return undefined;
  const iwvsKgm2 = Array.from(sonde.iwvKgm2).filter(Number.isFinite);
  return {
    station,
    model,
    rmseK: tied.get(model.id)?.cvRmseK ?? NaN,
    bevisRmseK: scores.find((score) => score.model === DEFAULT_MODEL_ID)?.rmseK ?? NaN,
    iwvPctPerK: 100 * iwvSharePerKelvin(mean(Array.from(sonde.tmK))),
    meanIwvKgm2: iwvsKgm2.length > 0 ? mean(iwvsKgm2) : NaN,
  };
}
