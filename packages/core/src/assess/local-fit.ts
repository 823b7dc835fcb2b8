import type { Sonde } from "../column/sonde.js";
import type { ValidatedFit } from "../fit/fit.js";
import { seasonOf } from "../models/coverage.js";
import type { TmModel } from "../models/tm-model.js";
import { worldModelAmong } from "../models/world-model.js";
import { rootMeanSquare } from "../statistics/error-tally.js";
import { fitsAt } from "./candidates.js";
import { errorsOf } from "./model-errors.js";
import { type Answer, contestAt } from "./questions.js";

/** The question that {@link answerLocalFit} answers, as a sentence. */
export const LOCAL_FIT_QUESTION = "Is a local fit worth it here?";

/** The best local fit at one station against the worldwide model. The gain and the verdict are the local fit's. */
export interface LocalFitAnswer extends Omit<Answer, "question"> {
  /** The id of the fit with the lowest held-out error here. */
  readonly localModel: string;
  /** That error, on held-out blocks of time. */
  readonly localRmseK: number;
  /** The id of the worldwide model. */
  readonly worldModel: string;
  /** Its error on the same soundings. */
  readonly worldRmseK: number;
  /** Whether it was trained on some of them. Its errors there are then scaled up to those with the station held out. */
  readonly inSample: boolean;
  /** Whether the soundings span only part of a year, so that the answer holds for that season alone. */
  readonly isSeasonal: boolean;
}

function answerAt(sonde: Sonde, fits: readonly ValidatedFit[], world: TmModel): LocalFitAnswer[] {
  const { unseenErrorsK, isInSample } = errorsOf(sonde, world);
  const [best] = fitsAt({ fits }, sonde)
    .filter(({ period }) => period === "all")
    .map((fit) => {
      const errorsK = fit.heldOutErrorK.get(sonde.site.id) as Float32Array;
      return { fit, errorsK, rmseK: rootMeanSquare(errorsK.filter((_, index) => !Number.isNaN(unseenErrorsK[index]))) };
    })
    .filter(({ rmseK }) => !Number.isNaN(rmseK))
    .sort((a, b) => a.rmseK - b.rmseK);
  const contest = best && contestAt(sonde, unseenErrorsK, best.errorsK);
  if (!contest) return [];
  return [
    {
      ...contest,
      localModel: best.fit.id,
      localRmseK: best.rmseK,
      worldModel: world.id,
      worldRmseK: best.rmseK + contest.gainK,
      inSample: isInSample.includes(1),
      isSeasonal: seasonOf(best.fit.fittedTo) !== undefined,
    },
  ];
}

/**
 * Answers "Is a local fit worth it here?" at each station that has a fit and five blocks of time or more.
 * There is no answer where `models` has no worldwide model. {@link answerText} puts an answer in words.
 *
 * @example
 * answerLocalFit(sondes, [...studyFits(sondes)], registry.models)[0].verdict; // "better"
 */
export function answerLocalFit(
  sondes: readonly Sonde[],
  fits: readonly ValidatedFit[],
  models: readonly TmModel[],
): LocalFitAnswer[] {
  const world = worldModelAmong(models);
  return world ? sondes.flatMap((sonde) => answerAt(sonde, fits, world)) : [];
}
