import { type AssessOptions, assessStation } from "../assess/assess.js";
import type { Assessment } from "../assess/assessment.js";
import type { Candidates } from "../assess/candidates.js";
import { answerLocalFit } from "../assess/local-fit.js";
import { answerQuestions } from "../assess/questions.js";
import { rankModels } from "../assess/rank.js";
import type { Sonde } from "../column/sonde.js";
import { DEFAULT_MODEL_ID } from "../defaults.js";
import type { ValidatedFit } from "../fit/fit.js";
import { eachFit, type FitAllOptions } from "../fit/fit-all.js";
import { modelOfFit } from "../fit/fit-model.js";
import { MIN_SAMPLES } from "../fit/line.js";
import { fromFileModel } from "../models/from-file.js";
import type { TmModel } from "../models/tm-model.js";
import { worldModelAmong } from "../models/world-model.js";
import { BEVIS_1994 } from "../physics/refractivity.js";
import type { Notice } from "../records/notice.js";
import { InputError } from "../records/problem.js";
import type { GnssStation } from "../retrieve/gnss-station.js";
import { retrieve, retrieverOf } from "../retrieve/retrieve.js";
import type { WaterVapour } from "../retrieve/water-vapour.js";
import { nearest } from "../stations/distance.js";
import { DailyMeans } from "./daily-means.js";
import { recommend } from "./recommend.js";
import type { Retrieval, Study } from "./study.js";

/** What a study is made from. */
export interface StudyInputs extends Candidates {
  /** Those of {@link studyFits}, where the caller has made them already. */
  readonly fits?: readonly ValidatedFit[];
  /** The radiosonde stations. */
  readonly sondes: readonly Sonde[];
  /** For GNSS stations that have no sonde near. Otherwise the worldwide model, or `bevis-1992`, where those are among the models. */
  readonly defaultModel?: TmModel;
  /** The GNSS stations. They are taken one at a time, so they need not all be in memory. */
  readonly stations?: Iterable<GnssStation>;
}

/** How a study is run. */
export interface StudyOptions extends AssessOptions, Pick<FitAllOptions, "outlierSigmas"> {
  /** Takes each station's results, which the study does not keep. It must go through them all. */
  readonly onWaterVapour?: (results: Iterable<WaterVapour>) => void | Promise<void>;
}

/** A sonde's model serves GNSS stations this far away. */
const MODEL_REACH_KM = 300;
const TRIAL_EPOCHS = 50;

/** The paper's lines for each site, the region, and day and night; then the best form of each site and the region. */
export function* studyFits(
  sondes: readonly Sonde[],
  options: Omit<FitAllOptions, "form" | "by"> = {},
): Generator<ValidatedFit> {
  yield* eachFit(sondes, options);
  yield* eachFit(sondes, { ...options, form: "best" });
}

/** The first model that gives a result at some of a spread of the station's epochs; failing that, the first. */
function firstThatWorks(station: GnssStation, models: readonly TmModel[], options: StudyOptions): TmModel {
  const stride = Math.ceil(station.timeMs.length / TRIAL_EPOCHS);
  const works = (model: TmModel): boolean => {
    const resultAt = retrieverOf(station, model, { ...options, onNotice: undefined });
    return station.timeMs.some((_, epoch) => epoch % stride === 0 && resultAt(epoch).status === "ok");
  };
  return models.find(works) ?? (models[0] as TmModel);
}

/**
 * Fits, ranks, retrieves and assesses. Each GNSS station's IWV uses the model recommended at the nearest sonde,
 * else the default, else the worldwide model, else Bevis's, else the delay file's own Tm. With soundings alone, or delays alone, it does that part.
 *
 * @example
 * const study = await runStudy({ sondes: collector.sondes(), stations: gnssStations(records), published: registry.models });
 */
export async function runStudy(inputs: StudyInputs, given: StudyOptions = {}): Promise<Study> {
  const { sondes, stations = [], published = [], models: chosen = [] } = inputs;
  const notices = new Map<string, Notice>();
  const onNotice = (notice: Notice): void => {
    if (!notices.has(notice.message)) given.onNotice?.(notice);
    notices.set(notice.message, notice);
  };
  const options = { ...given, onNotice };
  const fits = inputs.fits ?? [...studyFits(sondes, options)];
  const clash = chosen.find(({ id }) => fits.some((fit) => fit.id === id));
  if (clash)
    throw new InputError(`the model "${clash.id}" has the id of one of this study's own fits; give it another`);
  const candidates = { published, models: chosen, fits };
  const models = [...new Set([...fits.map((fit) => modelOfFit(fit)), ...published, ...chosen])];
  const ranking = rankModels(sondes, candidates, options);
  const advised = sondes.flatMap((sonde) => {
    const recommendation = recommend(sonde, ranking, models);
    return recommendation ? [{ site: sonde.site, count: sonde.tmK.length, recommendation }] : [];
  });
  const world = worldModelAmong(models);
  // On a handful of soundings, some line of the many always wins by luck.
  const trusted = advised.filter(({ count }) => !world || count >= MIN_SAMPLES);

  const retrievals: Retrieval[] = [];
  const assessments: Assessment[] = [];
  for (const station of stations) {
    const assessment = sondes.length > 0 ? assessStation(station, sondes, candidates, options) : undefined;
    const local =
      trusted.find(({ site }) => site === assessment?.sonde) ?? nearest(station.site, trusted, MODEL_REACH_KM);
    const preferred = [
      local?.recommendation.model,
      inputs.defaultModel,
      world,
      models.find(({ id }) => id === DEFAULT_MODEL_ID),
      fromFileModel,
    ];
    const model = firstThatWorks(
      station,
      preferred.filter((candidate) => candidate !== undefined),
      options,
    );
    if (!models.includes(model)) models.push(model);

    const means = new DailyMeans();
    const results = means.watch(retrieve(station, model, options));
    if (given.onWaterVapour) await given.onWaterVapour(results);
    else while (!results.next().done);
    retrievals.push({ site: station.site, model: model.id, ...means.summary() });

    if (assessment) {
      const shown = [local?.recommendation.model.id, assessment.scores[0]?.model].find(
        (id) => id && assessment.results.has(id),
      );
      assessments.push({ ...assessment, results: new Map([...assessment.results].filter(([id]) => id === shown)) });
    }
  }

  const usedIds = new Set(
    [...ranking, ...retrievals, ...assessments.flatMap(({ scores }) => scores)].map(({ model }) => model),
  );
  return {
    sondes,
    fits: fits.map(({ heldOutErrorK: _, ...fit }) => fit),
    models: models.filter(({ id }) => usedIds.has(id)),
    ranking,
    answers: answerQuestions(sondes, fits),
    localFitAnswers: answerLocalFit(sondes, fits, models),
    recommendations: advised.map(({ recommendation }) => recommendation),
    retrievals,
    assessments,
    refractivity: given.refractivity ?? BEVIS_1994,
    notices: [...notices.values()],
  };
}
