import { DEFAULT_MODEL_ID, type Recommendation, type Study, type TmModel, worldModelAmong } from "@wetdelay/core";
import { fitById, isRegional } from "../data/models.js";
import { type ProfileWords, profileWords } from "../data/reference.js";
import { sentences } from "../page/block.js";
import { type Markup, markup } from "../page/markup.js";
import { counted, fixed, grouped, listed, siteText } from "../page/words.js";
import { usage } from "./usage.js";

/** A lead over Bevis's model of less than this share of its error is called small. */
const SMALL_GAIN_SHARE = 0.05;
/** About a month of launches. */
const FEW_SOUNDINGS = 60;

function originOf(study: Study, model: TmModel): string {
  const { id, family } = model;
  if (worldModelAmong([model])) return "wetdelay's worldwide model";
  const fit = fitById(study, id);
  if (!fit) return family === "local" ? "a model that was given to this study" : "a published model";
  const form = fit.equations[0].coefficients.length > 1 ? "a model" : "a line";
  return `${form} fitted to the ${profileWords(study).records} of ${isRegional(fit) ? `all ${fit.fittedTo.length} stations` : "this station"}`;
}

function errorSentences(
  { model, rmseK, bevisRmseK, iwvPctPerK, meanIwvKgm2 }: Recommendation,
  words: ProfileWords,
): string {
  const hasRival = model.id !== DEFAULT_MODEL_ID && Number.isFinite(bevisRmseK);
  const inIwv = (errorK: number): string => {
    const pct = errorK * iwvPctPerK;
    return `${fixed(pct, 2)}%${Number.isNaN(meanIwvKgm2) ? "" : ` (${fixed((pct * meanIwvKgm2) / 100, 2)} kg/m²)`}`;
  };
  return sentences(
    `On ${words.records} that it has not seen, its RMS error in Tm is ${fixed(rmseK, 2)} K${hasRival ? `, against ${fixed(bevisRmseK, 2)} K for Bevis's model` : ""}.`,
    `In water vapour${Number.isNaN(meanIwvKgm2) ? "" : `, at the mean IWV of ${fixed(meanIwvKgm2, 1)} kg/m²,`} that is ${inIwv(rmseK)}${hasRival ? `, against ${inIwv(bevisRmseK)}` : ""}.`,
    hasRival &&
      bevisRmseK - rmseK < SMALL_GAIN_SHARE * bevisRmseK &&
      "So small a difference may be chance, and Bevis's model serves about as well.",
  );
}

/** The answer at the stations that share one recommended model. */
export function recommendationText(study: Study, shared: readonly [Recommendation, ...Recommendation[]]): Markup {
  const words = profileWords(study);
  const [{ model }] = shared;
  const sondeOf = ({ station }: Recommendation) => study.sondes.find(({ site }) => site.id === station);
  const findings = shared.map((recommendation) => {
    const count = sondeOf(recommendation)?.tmK.length ?? 0;
    const hasFit = study.fits.some(({ fittedTo }) =>
      fittedTo.some(({ station }) => station === recommendation.station),
    );
    return sentences(
      errorSentences(recommendation, words),
      !fitById(study, model.id) &&
        (hasFit ? `No fit to these ${words.records} does better.` : "No model could be fitted here."),
      count < FEW_SOUNDINGS && `This rests on only ${counted(count, words.record)}, so take it as provisional.`,
    );
  });
  const places = listed(shared.map((own) => siteText(sondeOf(own)?.site ?? { id: own.station })));
  const lead = markup`<b>At ${places}, use ${model.id}</b>, ${originOf(study, model)}.`;
  const text =
    shared.length === 1
      ? markup`<p>${lead} ${findings}</p>`
      : markup`<p>${lead}</p><ul>${shared.map(({ station }, index) => markup`<li><i>${station}.</i> ${findings[index]}</li>`)}</ul>`;
  return markup`<div class="advice">${text}${usage(study, model)}</div>`;
}

/** The answer between the stations: the regional fit's error at held-out stations, beside Bevis's at the same ones. */
export function regionAdvice(study: Study, shown: readonly TmModel[]): { text: Markup; model?: TmModel } | undefined {
  const [fit] = study.fits
    .filter((own) => isRegional(own) && own.period === "all" && Number.isFinite(own.cvStationRmseK))
    .sort((a, b) => (a.cvStationRmseK as number) - (b.cvStationRmseK as number));
  const model = study.models.find(({ id }) => id === fit?.id);
  if (!fit || !model) return undefined;
  const errorK = fit.cvStationRmseK as number;
  const bevis = study.ranking.filter((score) => score.model === DEFAULT_MODEL_ID && score.period === "all");
  const soundings = bevis.reduce((total, { n }) => total + n, 0);
  const bevisK = Math.sqrt(bevis.reduce((total, { n, rmseK }) => total + n * rmseK ** 2, 0) / soundings);
  const errors = `At stations that were left out of the fit, its RMS error is ${fixed(errorK, 2)} K${Number.isNaN(bevisK) ? "" : `, against ${fixed(bevisK, 2)} K for Bevis's model`}.`;
  const lead = markup`<b>Between the ${grouped(fit.fittedTo.length)} stations</b>`;
  return errorK > (1 - SMALL_GAIN_SHARE) * bevisK
    ? { text: markup`<p>${lead}, the regional model ${fit.id} shows no clear gain. ${errors}</p>` }
    : {
        model,
        text: markup`<p>${lead}, the regional model is <b>${fit.id}</b>. ${errors}</p>${!shown.includes(model) && usage(study, model)}`,
      };
}
