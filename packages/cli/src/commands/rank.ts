import { answerQuestions, InputError, rankModels } from "@wetdelay/core";
import { RANK_TABLE } from "@wetdelay/tables";
import { readSondes } from "../input/read-sondes.js";
import { Catalogue } from "../models/catalogue.js";
import { comparedModels, ownFits } from "../models/comparison.js";
import { tell } from "../output/messages.js";
import { addRows, openTable } from "../output/open-table.js";
import { answerLines } from "../output/summary.js";
import type { Run } from "../run.js";

export async function rank(run: Run): Promise<void> {
  const catalogue = await Catalogue.open(run);
  const table = await openTable(RANK_TABLE, run.options, run.inputs);
  const intake = await readSondes(run);
  intake.counts.report();
  intake.counts.requireSome();
  const fits = await ownFits(intake, run);
  const scores = rankModels(intake.sondes, comparedModels(catalogue, intake, fits), { onNotice: run.messages.notice });
  if (scores.length === 0) throw new InputError("no model has an answer for these soundings");
  await addRows(table, scores);
  table.end();
  for (const line of answerLines(answerQuestions(intake.sondes, fits), Infinity)) tell(line);
}
