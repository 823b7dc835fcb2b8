import { type Assessment, DEFAULT_MODEL_ID, EPOCH_STATUSES, groupBy, type Retrieval, type Study } from "@wetdelay/core";
import {
  commonestFailure,
  coveredPct,
  epochSigmaKgm2,
  hasResults,
  meanIwvKgm2,
  shortRecords,
  spanOfAll,
} from "../data/gnss-record.js";
import { referenceOf, referenceOfAll } from "../data/reference.js";
import { remedyText } from "../data/remedy.js";
import { sum } from "../data/tally.js";
import { type Block, sentences } from "../page/block.js";
import { type Markup, markup } from "../page/markup.js";
import { counted, datesText, fixed, listed, MAX_TOLD, signed, siteText, spanText } from "../page/words.js";

/** A record with results for less of its time than this says so beside its mean. */
const FULL_RECORD_PCT = 95;

function stationText(retrieval: Retrieval): Markup {
  const { site, model, dayMs, totals } = retrieval;
  const covered = coveredPct(retrieval);
  const rest = sentences(
    totals &&
      `It ranges from ${signed(totals.minKgm2, 1)} to ${signed(totals.maxKgm2, 1)}${totals.minKgm2 < 0 ? "; values below zero are errors of the inputs, and are kept" : ""}.`,
    covered < FULL_RECORD_PCT &&
      `The mean is of the ${covered < 1 ? "under 1" : fixed(covered, 0)}% of the record's time that has a result.`,
    `With Tm from ${model}, one epoch's standard uncertainty is ±${fixed(epochSigmaKgm2(retrieval), 1)} kg/m².`,
    totals && remedyText(totals.budget),
  );
  return markup`<p><b>At ${siteText(site)}, IWV averages ${signed(meanIwvKgm2(retrieval), 1)} kg/m²</b> over
    ${counted(dayMs.length, "day")}, ${datesText(spanOfAll([retrieval]))}. ${rest}</p>`;
}

function networkText(retrievals: readonly Retrieval[], total: number): Markup {
  const short = shortRecords(retrievals);
  const byMean = retrievals.toSorted((a, b) => meanIwvKgm2(a) - meanIwvKgm2(b));
  const [driest, wettest] = [byMean[0], byMean.at(-1)].map(
    (own) =>
      own &&
      `${signed(meanIwvKgm2(own), 1)} kg/m² at ${own.site.id}${short.has(own) ? ` (over only ${counted(own.dayMs.length, "day")})` : ""}`,
  );
  const bySigma = retrievals.toSorted((a, b) => epochSigmaKgm2(a) - epochSigmaKgm2(b));
  const typical = bySigma[Math.floor(bySigma.length / 2)];
  const remedy = typical?.totals && remedyText(typical.totals.budget).replace(/^./, (first) => first.toLowerCase());
  const count = retrievals.length < total ? `${retrievals.length} of ${total}` : total;
  return markup`<p><b>At ${count} GNSS stations, mean IWV runs from ${driest} to ${wettest}</b>, ${datesText(spanOfAll(retrievals))}.
    One epoch's standard uncertainty is ${spanText(retrievals.map(epochSigmaKgm2), " kg/m²", 1)}.
    ${remedy && `At ${typical.site.id}, in the middle of that range, ${remedy}`}</p>`;
}

/** Which stations have no result, and the commonest cause at each. */
function failureTexts(failed: readonly Retrieval[], assessments: readonly Assessment[]): Markup[] {
  return [...groupBy(failed, (retrieval) => commonestFailure(retrieval) ?? "")].map(([status, own]) => {
    const where = own.length > MAX_TOLD ? counted(own.length, "station") : listed(own.map(({ site }) => site.id));
    const isCompared = own.some(({ site }) => assessments.some(({ gnss }) => gnss.id === site.id));
    const cause = status && ` (${status})`;
    return markup`<p>At ${where}, no epoch has a result${isCompared && " apart from the comparisons"}${cause}. ${Object.hasOwn(EPOCH_STATUSES, status) && EPOCH_STATUSES[status]}</p>`;
  });
}

function assessmentText(assessment: Assessment): string {
  const { gnss, distanceKm, scores, results, borrowed = [] } = assessment;
  const scoreOf = (id?: string) => scores.find(({ model, period }) => model === id && period === "all");
  const [shown] = results.keys();
  const [score, bevis] = [scoreOf(shown), scoreOf(DEFAULT_MODEL_ID)];
  if (!score) return "";
  const { named, owner, short } = referenceOf(assessment);
  const place =
    short === "ERA5" ? "" : distanceKm >= 0 ? `, ${fixed(distanceKm, 1)} km from ${named}` : `, against ${named}`;
  return sentences(
    `At ${gnss.id}${place}, GNSS IWV with ${score.model} differs from ${owner} by ${fixed(score.rmseKgm2, 2)} kg/m² RMS, with a bias of ${signed(score.biasKgm2, 2)} kg/m², in ${counted(score.n, "pair")}${score.inSample ? " (in-sample)" : ""}.`,
    bevis &&
      bevis !== score &&
      `With Bevis's model it is ${fixed(bevis.rmseKgm2, 2)} kg/m² RMS${bevis.rmseKgm2 < score.rmseKgm2 - 0.005 ? ", which is nearer" : ""}.`,
    borrowed.length > 0 && `For this comparison the station took ${owner} surface ${listed(borrowed)}.`,
  );
}

function assessmentTexts(assessments: readonly Assessment[]): string[] {
  if (assessments.length <= MAX_TOLD) return assessments.map(assessmentText).filter(Boolean);
  const scores = assessments.flatMap(({ scores, results }) =>
    scores.filter(({ model, period }) => results.has(model) && period === "all"),
  );
  const { owner } = referenceOfAll(assessments);
  const borrowers = assessments.filter(({ borrowed }) => borrowed?.includes("pressure")).length;
  return [
    sentences(
      `At the ${scores.length} stations that were compared, GNSS IWV differs from ${owner} by ${spanText(
        scores.map(({ rmseKgm2 }) => rmseKgm2),
        " kg/m²",
      )} RMS, in ${counted(sum(scores.map(({ n }) => n)), "pair")}${scores.some(({ inSample }) => inSample) ? " (some or all in-sample)" : ""}.`,
      borrowers > 0 && `For this comparison ${counted(borrowers, "station")} took ${owner} surface pressure.`,
    ),
  ];
}

/** How much vapour there is, how well that is known, and how it compares. */
export function gnssAnswer({ retrievals, assessments }: Study): Block[] {
  const retrieved = retrievals.filter(hasResults);
  return [
    ...(retrieved.length > MAX_TOLD ? [networkText(retrieved, retrievals.length)] : retrieved.map(stationText)),
    ...assessmentTexts(assessments).map((text) => markup`<p>${text}</p>`),
    ...failureTexts(
      retrievals.filter((retrieval) => !hasResults(retrieval)),
      assessments,
    ),
  ];
}
