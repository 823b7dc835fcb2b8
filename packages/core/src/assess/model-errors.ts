import { conditionsAt, type Sonde } from "../column/sonde.js";
import { coverageCheck } from "../models/coverage.js";
import { missingPredictor, PREDICTOR_NAMES } from "../models/missing-predictor.js";
import type { TmModel } from "../models/tm-model.js";
import { valueAt } from "../records/value-at.js";
import { isInPeriod } from "../stations/period.js";
import { trainingSpanFinder } from "./in-sample.js";

/** How one model does at each of one station's soundings. */
export interface ModelErrors {
  /** The model's Tm less the sounding's; NaN where it has no answer. */
  readonly errorsK: Float64Array;
  /** The same, as if the model had not been fitted to that sounding; NaN where that is unknown. */
  readonly unseenErrorsK: Float64Array;
  /** 1 where the model was fitted to the sounding. */
  readonly isInSample: Uint8Array;
  /** 1 where the model answered far outside its coverage. */
  readonly isOutside: Uint8Array;
  readonly coverageWarning: string | undefined;
  /** Why it had no answer at some soundings. */
  readonly failures: ReadonlySet<string>;
}

export function errorsOf(sonde: Sonde, model: TmModel): ModelErrors {
  const count = sonde.tmK.length;
  const outsideCoverage = coverageCheck(model, sonde.site);
  const spanAt = trainingSpanFinder(model, sonde.site);
  const period = model.coverage?.period ?? "all";
  const errorsK = new Float64Array(count).fill(NaN);
  const unseenErrorsK = errorsK.slice();
  const isInSample = new Uint8Array(count);
  const isOutside = new Uint8Array(count);
  const failures = new Set<string>();
  let coverageWarning: string | undefined;
  for (let index = 0; index < count; index++) {
    const timeMs = valueAt(sonde.timeMs, index);
    if (!isInPeriod(period, timeMs, sonde.site.lonDeg)) continue;
    const span = spanAt(timeMs);
    isInSample[index] = Number(span !== undefined);
    const conditions = conditionsAt(sonde, index);
    const missing = missingPredictor(model.needs, conditions);
    if (missing) {
      failures.add(`${model.id} is not scored where there is no ${PREDICTOR_NAMES[missing]}`);
      continue;
    }
    const { tmK, note } = model.predict(conditions);
    if (Number.isNaN(tmK)) {
      if (note) failures.add(note);
      continue;
    }
    const warning = outsideCoverage(conditions);
    coverageWarning ??= warning;
    isOutside[index] = Number(warning !== undefined);
    const errorK = tmK - valueAt(sonde.tmK, index);
    errorsK[index] = errorK;
    unseenErrorsK[index] = span ? errorK * (span.heldOutRatio ?? NaN) : errorK;
  }
  return { errorsK, unseenErrorsK, isInSample, isOutside, coverageWarning, failures };
}
