import { type Answer, answerText, groupBy, QUESTIONS, type Study } from "@wetdelay/core";
import { hasResults } from "../data/gnss-record.js";
import { fitById, modelById } from "../data/models.js";
import { profileWords } from "../data/reference.js";
import { type Block, needs, type Section, sentences } from "../page/block.js";
import { type Markup, markup } from "../page/markup.js";
import { numberColumn, table, textColumn } from "../page/table.js";
import { listed, MAX_TOLD, spanText, withMinusSigns } from "../page/words.js";
import { verdictSentences } from "./fits.js";
import { gnssAnswer } from "./gnss-answer.js";
import { localFitAnswer } from "./local-fit.js";
import { warningsPointer } from "./notices.js";
import { recommendationText, regionAdvice } from "./recommendation.js";
import { finePrint, modelArguments, usage } from "./usage.js";

function manyStations(study: Study): Block[] {
  const rows = study.recommendations;
  const fitted = rows.filter(({ model }) => fitById(study, model.id)).length;
  const bevisK = rows.map(({ bevisRmseK }) => bevisRmseK).filter(Number.isFinite);
  const text = sentences(
    fitted === 0
      ? "That is an existing model at every one."
      : `That is one of this study's fits at ${fitted === rows.length ? "every one" : `${fitted}, and an existing model at the other ${rows.length - fitted}`}.`,
    `On ${profileWords(study).records} that they have not seen, their RMS error in Tm is ${spanText(
      rows.map(({ rmseK }) => rmseK),
      " K",
    )}${bevisK.length > 0 ? `, against ${spanText(bevisK, " K")} for Bevis's model` : ""}.`,
    `That is ${spanText(
      rows.map(({ rmseK, iwvPctPerK }) => rmseK * iwvPctPerK),
      "%",
    )} of IWV.`,
  );
  return [
    markup`<p><b>At each of the ${rows.length} stations, use the model in the table.</b> ${text} Take MODEL from the
      table:</p><p class="command"><code>wetdelay iwv PATH… --model MODEL</code></p>`,
    table(rows, {
      name: "recommendations",
      caption: `The model to use at each station, and its error on ${profileWords(study).records} that it has not seen. The equations are in the tables of fitted and of existing models.`,
      columns: [
        textColumn("Station", ({ station }) => station),
        textColumn("Model", ({ model }) => modelArguments(study, model)),
        numberColumn("Held-out RMSE (K)", 3, ({ rmseK }) => rmseK),
        numberColumn("Bevis RMSE (K)", 3, ({ bevisRmseK }) => bevisRmseK),
        numberColumn("Error (% of IWV)", 2, ({ rmseK, iwvPctPerK }) => rmseK * iwvPctPerK),
        numberColumn("Error (kg/m²)", 3, (row) => (row.rmseK * row.iwvPctPerK * row.meanIwvKgm2) / 100),
      ],
    }),
  ];
}

function questionText(answers: readonly [Answer, ...Answer[]]): Markup {
  const [first] = answers;
  const text = answers.length === 1 ? `At ${first.station}, ${answerText(first)}.` : verdictSentences(answers);
  return markup`<li><i>${QUESTIONS[first.question]}</i> ${withMinusSigns(text)}</li>`;
}

function noRecommendation(study: Study): Block[] {
  const used = modelById(study, study.retrievals.find(hasResults)?.model ?? "");
  return [
    needs("No model can be recommended: that needs accepted soundings, and a model to set against them."),
    used &&
      markup`<p>The water vapour here is from <b>${used.id}</b>, which this study could not test.</p>${usage(study, used)}${finePrint(study, [used])}`,
  ];
}

/** What the study found, in sentences. */
export function answerSection(study: Study): Section {
  const { recommendations, answers, sondes } = study;
  const unanswered = sondes
    .map(({ site }) => site.id)
    .filter((id) => !recommendations.some(({ station }) => station === id));
  const models = recommendations.map(({ model }) => model);
  const region = regionAdvice(study, models.length > MAX_TOLD ? [] : models);
  const lacksIwv = study.retrievals.length > 0 && !study.retrievals.some(hasResults);
  return {
    id: "answer",
    heading: "Which model to use",
    blocks: [
      lacksIwv &&
        needs(
          markup`No GNSS station has a series of water vapour${study.assessments.length > 0 && ", only values at the times that were compared"}. <a href="#gnss-answer">See why.</a>`,
        ),
      ...(recommendations.length === 0 ? noRecommendation(study) : []),
      ...(recommendations.length > MAX_TOLD
        ? manyStations(study)
        : [...groupBy(recommendations, ({ model }) => model.id).values()].map((own) => recommendationText(study, own))),
      recommendations.length > 0 &&
        unanswered.length > 0 &&
        markup`<p>No model is recommended at ${listed(unanswered)}, for want of accepted ${profileWords(study).records} to test one on.</p>`,
      region?.text,
      finePrint(study, region?.model ? [...models, region.model] : models),
      ...localFitAnswer(study),
      answers.length > 0 &&
        markup`<h3>What a finer model gains</h3><p class="small">Site, region, and day and night are compared as straight lines.</p><ul>${[...groupBy(answers, ({ question }) => question).values()].map(questionText)}</ul>`,
      study.retrievals.length > 0 && markup`<h3 id="gnss-answer">GNSS water vapour</h3>`,
      ...gnssAnswer(study),
      warningsPointer(study),
    ],
  };
}
