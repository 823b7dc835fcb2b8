import type { Sonde } from "../column/sonde.js";
import { modelOfFit } from "../fit/fit-model.js";
import type { TmModel } from "../models/tm-model.js";
import type { NoticeOptions } from "../records/notice.js";
import { valueAt } from "../records/value-at.js";
import type { Period } from "../stations/period.js";
import { isInPeriod, PERIODS } from "../stations/period.js";
import { ErrorTally } from "../statistics/error-tally.js";
import { type Candidates, fitsAt, givenModelsAt, periodsOf } from "./candidates.js";
import { errorsOf, type ModelErrors } from "./model-errors.js";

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
  /**
   * The RMS on soundings that the model has not seen: held out for a fit, `rmseK` for a model that saw none of them,
   * and scaled by {@link TrainingSpan.heldOutRatio} where a model gives that. NaN where unknown.
   */
  readonly cvRmseK: number;
  /** True where the model was far outside its coverage at some of these soundings; absent otherwise. */
  readonly outsideCoverage?: boolean;
}

function scoresOf(sonde: Sonde, model: TmModel, errors: ModelErrors, heldOutErrorK?: Float32Array): TmScore[] {
  return periodsOf(model).map((period) => {
    const own = new ErrorTally();
    const unseen = new ErrorTally();
    let inSample = false;
    let isOutside = false;
    errors.errorsK.forEach((errorK, index) => {
      if (!isInPeriod(period, valueAt(sonde.timeMs, index), sonde.site.lonDeg)) return;
      own.add(errorK);
      unseen.add((heldOutErrorK ?? errors.unseenErrorsK)[index] as number);
      inSample ||= errors.isInSample[index] === 1;
      isOutside ||= errors.isOutside[index] === 1;
    });
    // An error on only some of the soundings could not be set beside the other models' errors.
    const isUnseenKnown = heldOutErrorK !== undefined || unseen.n === own.n;
    return {
      model: model.id,
      station: sonde.site.id,
      period,
      n: own.n,
      biasK: own.bias,
      rmseK: own.rmse,
      inSample,
      cvRmseK: isUnseenKnown ? unseen.rmse : NaN,
      ...(isOutside ? { outsideCoverage: true } : {}),
    };
  });
}

function givenScores(sonde: Sonde, model: TmModel, isChosen: boolean, { onNotice }: NoticeOptions): TmScore[] {
  const errors = errorsOf(sonde, model);
  for (const message of [...errors.failures, isChosen && errors.coverageWarning]) {
    if (message) onNotice?.({ severity: "warning", message });
  }
  return scoresOf(sonde, model, errors);
}

/**
 * Scores models against each station's soundings, for all of them and for day and night. Within a station and
 * period the best comes first, by the error on soundings that it has not seen. A model far outside its coverage is
 * marked, and warned of only if it is among `candidates.models`, which the user chose.
 */
export function rankModels(sondes: readonly Sonde[], candidates: Candidates, options: NoticeOptions = {}): TmScore[] {
  const fairRmseK = ({ cvRmseK, rmseK }: TmScore): number => (Number.isNaN(cvRmseK) ? rmseK : cvRmseK);
  return sondes.flatMap((sonde) =>
    [
      ...fitsAt(candidates, sonde).flatMap((fit) => {
        const model = modelOfFit(fit);
        return scoresOf(sonde, model, errorsOf(sonde, model), fit.heldOutErrorK.get(sonde.site.id));
      }),
      ...givenModelsAt(candidates, sonde.site).flatMap((model) =>
        givenScores(sonde, model, candidates.models?.includes(model) ?? false, options),
      ),
    ]
      .filter(({ n }) => n > 0)
      .sort((a, b) => PERIODS.indexOf(a.period) - PERIODS.indexOf(b.period) || fairRmseK(a) - fairRmseK(b)),
  );
}
