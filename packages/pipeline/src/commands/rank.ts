import {
  type Answer,
  answerLocalFit,
  answerQuestions,
  InputError,
  type LocalFitAnswer,
  rankModels,
  type TmScore,
} from "@wetdelay/core";
import { RANK_TABLE } from "@wetdelay/tables";
import type { Call } from "../call.js";
import { Intake } from "../intake/intake.js";
import { openInputs } from "../intake/open-inputs.js";
import { readSondes } from "../intake/read-sondes.js";
import { Catalogue } from "../models/catalogue.js";
import { comparedModels, ownFits } from "../models/comparison.js";
import { requireSomeOk } from "../nothing-to-do.js";
import { openOutput, writeRows } from "../output/open-table.js";
import type { Message } from "../progress/messages.js";

/** What `rank` gives. */
export interface RankResult {
  /** Each model's Tm against each station's soundings, from the best to the worst. */
  readonly ranking: readonly TmScore[];
  /** Whether site, day-and-night and fuller models are better. */
  readonly answers: readonly Answer[];
  /** Whether a local fit beats the worldwide model. */
  readonly localFitAnswers: readonly LocalFitAnswer[];
  /** The errors in inputs, the warnings and the notes. */
  readonly notices: readonly Message[];
}

export async function rank(call: Call): Promise<RankResult> {
  const { messages } = call;
  const writer = await openOutput(RANK_TABLE, call);
  const opened = await openInputs(call);
  const catalogue = await Catalogue.open(call, opened.survey.grids);
  const intake = new Intake(opened, { soundings: "columns" }, call);
  const { sondes, counts } = await readSondes(intake, call);
  call.onCounts(counts);
  requireSomeOk(counts);

  const fits = await ownFits(sondes, call);
  catalogue.addFields(intake.held.fields);
  const candidates = comparedModels(catalogue, intake.hasFieldProfiles, fits);
  const ranking = rankModels(sondes, candidates, { onNotice: messages.notice });
  if (ranking.length === 0) throw new InputError("no model has an answer for these soundings");
  messages.flush();
  writeRows(writer, ranking);
  const localFitAnswers = answerLocalFit(sondes, fits, catalogue.models);
  return { ranking, answers: answerQuestions(sondes, fits), localFitAnswers, notices: messages.told };
}
