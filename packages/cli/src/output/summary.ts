import {
  type Assessment,
  answerText,
  counted,
  equationText,
  groupBy,
  LOCAL_FIT_QUESTION,
  QUESTIONS,
  type Recommendation,
  type Study,
} from "@wetdelay/core";
import type { StudyResult } from "@wetdelay/pipeline";
import { countLines } from "./count-lines.js";

/** A summary is short; the tables have the rest. */
const MAX_LINES = 8;

function section(heading: string, lines: readonly string[], maxLines = MAX_LINES): string[] {
  const shown =
    lines.length > maxLines + 1 ? [...lines.slice(0, maxLines), `… and ${lines.length - maxLines} more`] : lines;
  return lines.length === 0 ? [] : [heading, ...shown.map((line) => `  ${line}`)];
}

export function answerLines(
  { answers, localFitAnswers = [] }: Pick<Study, "answers" | "localFitAnswers">,
  maxLines = MAX_LINES,
): string[] {
  const local = localFitAnswers.map(
    (answer) => `${answer.station}: ${answerText(answer)} (${answer.localModel} against ${answer.worldModel})`,
  );
  const others = [...groupBy(answers, ({ question }) => question)].flatMap(([question, each]) =>
    section(
      QUESTIONS[question],
      each.map((answer) => `${answer.station}: ${answerText(answer)}`),
      maxLines,
    ),
  );
  return [...others, ...section(LOCAL_FIT_QUESTION, local, maxLines)];
}

export function assessmentLine({
  gnss,
  sonde,
  scores,
  sondeSigmaPct,
  reference = "sonde",
  borrowed = [],
}: Assessment): string {
  const [best] = scores;
  if (!best) return gnss.id;
  const result = `${best.model}${best.inSample ? ` (fitted to these ${reference === "sonde" ? "soundings" : "profiles"})` : ""}, RMSE ${best.rmseKgm2.toFixed(2)} kg/m²`;
  const within = `${best.withinTwoSigmaPct.toFixed(0)}% within two sigma, taking the ${reference === "sonde" ? "sonde" : "reference"}'s own error as ${sondeSigmaPct}%`;
  const against = reference === "sonde" || reference === sonde.id ? sonde.id : `${reference} at ${sonde.id}`;
  const lent = borrowed.includes("pressure") ? `, with the ${reference}'s pressure` : "";
  return `${gnss.id} against ${against}, ${counted(best.n, "pair")}${lent}: best is ${result}; ${within}`;
}

function recommendationLine({ station, model, rmseK, bevisRmseK, iwvPctPerK }: Recommendation): string {
  const beside = Number.isNaN(bevisRmseK) ? "" : `; Bevis has ${bevisRmseK.toFixed(2)} K`;
  return `${station}: ${model.id}, RMSE ${rmseK.toFixed(2)} K, which is ${(rmseK * iwvPctPerK).toFixed(2)}% of IWV${beside}`;
}

function whatIsMissing({ sondes, retrievals, assessments }: Study): string[] {
  if (retrievals.length === 0) {
    return [
      "IWV and its assessment need GNSS delays (SINEX_TRO, SuomiNet, COST-716, BUFR or CSV) with weather, from near a sonde.",
    ];
  }
  if (sondes.length === 0)
    return ["Fits, the ranking and the assessment need soundings (IGRA, Wyoming, TEMP, BUFR or CSV), or ERA5 files."];
  return assessments.length === 0 ? ["No GNSS station could be set against a sonde; the warnings say why."] : [];
}

/** What `study` ends with. */
export function studySummary(study: StudyResult): string[] {
  const fitted = study.fits.filter(
    ({ period, form, equations }) => period === "all" && (form === "linear" || equations.length > 1),
  );
  const paragraphs = [
    study.provenance?.title ? [study.provenance.title] : [],
    countLines(study.soundingCounts),
    section(
      "Fitted equations",
      fitted.map((fit) => `${fit.id}: ${equationText(fit.equations[0])} (held-out RMSE ${fit.cvRmseK.toFixed(2)} K)`),
      10,
    ),
    section(
      `Best model of Tm, on ${study.profileSource === "era5" ? "ERA5 profiles" : "soundings"} that it has not seen`,
      study.recommendations.map(recommendationLine),
    ),
    answerLines(study),
    countLines(study.epochCounts),
    section(
      `GNSS water vapour against ${study.profileSource === "era5" ? "ERA5" : "the sonde"}'s`,
      study.assessments.map(assessmentLine),
    ),
    whatIsMissing(study),
  ];
  return paragraphs.filter((lines) => lines.length > 0).flatMap((lines) => [...lines, ""]);
}
