import { conditionsAt, type Sonde } from "../column/sonde.js";
import { modelOfFit } from "../fit/fit-model.js";
import { coverageCheck } from "../models/coverage.js";
import { missingPredictor, PREDICTOR_NAMES } from "../models/missing-predictor.js";
import type { TmModel } from "../models/tm-model.js";
import type { NoticeOptions } from "../records/notice.js";
import { valueAt } from "../records/value-at.js";
import type { Period } from "../stations/period.js";
import { isInPeriod, PERIODS } from "../stations/period.js";
import { ErrorTally } from "../statistics/error-tally.js";
import { type Candidates, fitsAt, givenModelsAt, periodsOf } from "./candidates.js";
import { inSampleTest } from "./in-sample.js";

/** How near one model's Tm is to one station's soundings: a row of `wetdelay rank`. */
export interface TmScore {
  /** The model's id. */
  readonly model: string;
  /** The station's identifier. */
  readonly station: string;
  /** Which soundings. */
  readonly period: Period;
  /** How many. */
  readonly n: number;
  /** The mean of the model's Tm less the sounding's. */
  readonly biasK: number;
  /** The RMS of that difference. */
  readonly rmseK: number;
  /** Whether the model was fitted to some of these soundings, which flatters `rmseK`. */
  readonly inSample: boolean;
  /** The RMS on soundings that the model has not seen: held out for a fit, `rmseK` otherwise. NaN where unknown. */
  readonly cvRmseK: number;
}

function errorsOf(sonde: Sonde, model: TmModel, { onNotice }: NoticeOptions): Float64Array {
  const outsideCoverage = coverageCheck(model, sonde.site);
  const period = model.coverage?.period ?? "all";
  const messages = new Set<string>();
  const errorsK = sonde.tmK.map((tmK, index) => {
    if (!isInPeriod(period, valueAt(sonde.timeMs, index), sonde.site.lonDeg)) return NaN;
    const conditions = conditionsAt(sonde, index);
    const missing = missingPredictor(model.needs, conditions);
    if (missing) {
      messages.add(`${model.id} is not scored where there is no ${PREDICTOR_NAMES[missing]}`);
      return NaN;
    }
    const estimate = model.predict(conditions);
    const warning = Number.isNaN(estimate.tmK) ? estimate.note : outsideCoverage(conditions);
    if (warning) messages.add(warning);
    return estimate.tmK - tmK;
  });
  for (const message of messages) onNotice?.({ severity: "warning", message });
  return errorsK;
}

function scoresOf(
  sonde: Sonde,
  model: TmModel,
  heldOutErrorK: Float32Array | undefined,
  options: NoticeOptions,
): TmScore[] {
  const errorsK = errorsOf(sonde, model, options);
  const wasFitted = inSampleTest(model, sonde.site);
  return periodsOf(model).map((period) => {
    const own = new ErrorTally();
    const heldOut = new ErrorTally();
    let inSample = false;
    errorsK.forEach((errorK, index) => {
      const timeMs = valueAt(sonde.timeMs, index);
      if (!isInPeriod(period, timeMs, sonde.site.lonDeg)) return;
      own.add(errorK);
      heldOut.add(heldOutErrorK?.[index] ?? NaN);
      inSample ||= model.fittedTo !== undefined && wasFitted(timeMs);
    });
    const cvRmseK = inSample ? heldOut.rmse : own.rmse;
    return {
      model: model.id,
      station: sonde.site.id,
      period,
      n: own.n,
      biasK: own.bias,
      rmseK: own.rmse,
      inSample,
      cvRmseK,
    };
  });
}

/**
 * Scores models against each station's soundings, for all of them and for day and night. Within a station and
 * period the best comes first, by the error on soundings that it has not seen.
 */
export function rankModels(sondes: readonly Sonde[], candidates: Candidates, options: NoticeOptions = {}): TmScore[] {
  const fairRmseK = ({ cvRmseK, rmseK }: TmScore): number => (Number.isNaN(cvRmseK) ? rmseK : cvRmseK);
  return sondes.flatMap((sonde) =>
    [
      ...fitsAt(candidates, sonde).flatMap((fit) =>
        scoresOf(sonde, modelOfFit(fit), fit.heldOutErrorK.get(sonde.site.id), {}),
      ),
      ...givenModelsAt(candidates, sonde.site).flatMap((model) => scoresOf(sonde, model, undefined, options)),
    ]
      .filter(({ n }) => n > 0)
      .sort((a, b) => PERIODS.indexOf(a.period) - PERIODS.indexOf(b.period) || fairRmseK(a) - fairRmseK(b)),
  );
}
