import { answerText, LOCAL_FIT_QUESTION, type LocalFitAnswer, type Study } from "@wetdelay/core";
import { type ProfileWords, profileWords } from "../data/reference.js";
import { type Block, sentences } from "../page/block.js";
import { markup } from "../page/markup.js";
import { numberColumn, table, textColumn } from "../page/table.js";
import { fixed, listed, MAX_TOLD, withMinusSigns } from "../page/words.js";
import { VERDICTS, verdictSentences } from "./fits.js";

function caveats(answers: readonly LocalFitAnswer[], words: ProfileWords): string {
  const world = answers[0]?.worldModel;
  const at = (own: readonly LocalFitAnswer[]): string =>
    own.length < answers.length ? ` at ${listed(own.map(({ station }) => station))}` : "";
  const [trained, seasonal] = [
    answers.filter(({ inSample }) => inSample),
    answers.filter(({ isSeasonal }) => isSeasonal),
  ];
  return sentences(
    trained.length > 0 &&
      `${world} was trained on some of the ${words.records}${at(trained)}, so its errors there are scaled up to those with the station held out.`,
    seasonal.length > 0 &&
      `The ${words.records}${at(seasonal)} span part of a year: in other seasons, prefer ${world}.`,
  );
}

const stationText = (answer: LocalFitAnswer): string =>
  `At ${answer.station}, ${withMinusSigns(answerText(answer))}. The RMS error is ${fixed(answer.localRmseK, 2)} K for ${answer.localModel}, against ${fixed(answer.worldRmseK, 2)} K for ${answer.worldModel}.`;

/** Whether the best local fit beats the worldwide model, which needs no local data. */
export function localFitAnswer(study: Study): Block[] {
  const { localFitAnswers: answers = [] } = study;
  if (answers.length === 0) return [];
  const isTold = answers.length <= MAX_TOLD;
  const texts = isTold ? answers.map(stationText) : [verdictSentences(answers)];
  return [
    markup`<h3 id="local-fit">${LOCAL_FIT_QUESTION}</h3>${texts.map((text) => markup`<p>${text}</p>`)}<p class="small">The best
      local fit is set against wetdelay's worldwide model, which needs no local data. ${caveats(answers, profileWords(study))}</p>`,
    !isTold &&
      table(answers, {
        name: "local-fits",
        caption: `The best local fit against ${answers[0]?.worldModel}: the held-out RMSE of Tm, and the local fit's gain with its 95% interval.`,
        columns: [
          textColumn("Station", ({ station }) => station),
          textColumn("Local fit", ({ localModel }) => localModel),
          textColumn("Worth it?", ({ verdict }) => VERDICTS[verdict]),
          numberColumn("Local (K)", 3, ({ localRmseK }) => localRmseK),
          numberColumn("Worldwide (K)", 3, ({ worldRmseK }) => worldRmseK),
          numberColumn("Gain (K)", 3, ({ gainK }) => gainK),
          numberColumn("From (K)", 3, ({ intervalK }) => intervalK[0]),
          numberColumn("To (K)", 3, ({ intervalK }) => intervalK[1]),
        ],
      }),
  ];
}
