import { type Answer, QUESTIONS, type Study } from "@wetdelay/core";
import type { SondeRecord } from "../data/record.js";
import { profileWords } from "../data/reference.js";
import { regionScatterFigure, siteScatterFigure } from "../figures/scatter.js";
import { type Block, needs, type Section, sentences } from "../page/block.js";
import { numberColumn, table, textColumn } from "../page/table.js";
import { counted, listed, MAX_TOLD, spanText } from "../page/words.js";
import { fitTables } from "./fit-tables.js";
import { NEEDS_SOUNDINGS } from "./temperatures.js";

/** Each verdict, as an answer to its question. */
export const VERDICTS: Readonly<Record<Answer["verdict"], string>> = {
  better: "yes",
  unclear: "no clear gain",
  worse: "no, it is worse",
};

/** One question's answers at several stations, in a few sentences. */
export function verdictSentences(answers: readonly Omit<Answer, "question">[]): string {
  const verdicts = Object.entries(VERDICTS).flatMap(([verdict, words]) => {
    const stations = answers.filter((answer) => answer.verdict === verdict).map(({ station }) => station);
    const where = stations.length > MAX_TOLD ? counted(stations.length, "station") : listed(stations);
    return stations.length > 0 ? `At ${where}, ${words}.` : [];
  });
  return sentences(
    ...verdicts,
    `The gain in held-out RMSE is ${spanText(
      answers.map(({ gainK }) => gainK),
      " K",
    )}.`,
  );
}

function answersTable({ answers }: Study): Block {
  return table(answers, {
    name: "gains",
    caption:
      "What each refinement gains: the fall in the held-out RMSE of Tm, with its 95% interval from resampling blocks of time. A negative gain is a loss. Site, region, and day and night are compared as straight lines.",
    columns: [
      textColumn("Station", ({ station }) => station),
      textColumn("Question", ({ question }) => QUESTIONS[question], "prose"),
      textColumn("Answer", ({ verdict }) => VERDICTS[verdict]),
      numberColumn("Gain (K)", 3, ({ gainK }) => gainK),
      numberColumn("From (K)", 3, ({ intervalK }) => intervalK[0]),
      numberColumn("To (K)", 3, ({ intervalK }) => intervalK[1]),
      numberColumn("Gain (% of IWV)", 3, ({ gainIwvPct }) => gainIwvPct),
    ],
  });
}

/** Figures 3 and 4 and Table 6 of Musa et al. (2017), and the fuller forms. */
export function fitsSection(study: Study, records: readonly SondeRecord[]): Section {
  const words = profileWords(study);
  const tables =
    study.fits.length > 0
      ? [...fitTables(study), answersTable(study)]
      : [needs(`A fit needs at least 10 accepted ${words.records}, with some spread in Ts.`)];
  const blocks = [
    siteScatterFigure(study, records),
    records.length > 1
      ? regionScatterFigure(study, records)
      : needs(`A regional model needs accepted ${words.records} from two or more stations.`),
    ...tables,
  ];
  return { id: "fits", heading: "Fitted models", blocks: records.length > 0 ? blocks : [NEEDS_SOUNDINGS] };
}
