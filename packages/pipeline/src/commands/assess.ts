import { type Assessment, assessStation, InputError } from "@wetdelay/core";
import { ASSESSMENT_TABLE, assessmentRows } from "@wetdelay/tables";
import type { Call } from "../call.js";
import { gnssNetwork } from "../intake/gnss-network.js";
import { Intake } from "../intake/intake.js";
import { openInputs } from "../intake/open-inputs.js";
import { readSondes } from "../intake/read-sondes.js";
import { Catalogue } from "../models/catalogue.js";
import { comparedModels, ownFits } from "../models/comparison.js";
import { NothingToDo, requireSomeOk } from "../nothing-to-do.js";
import { assessOptionsOf } from "../options/core-options.js";
import { openOutput, writeRows } from "../output/open-table.js";
import type { Message } from "../progress/messages.js";

/** What `assess` gives. */
export interface AssessResult {
  /** Each paired GNSS station. Its `results` are kept for the best model alone. */
  readonly assessments: readonly Assessment[];
  /** The errors in inputs, the warnings and the notes. */
  readonly notices: readonly Message[];
}

const withBestResults = (assessment: Assessment): Assessment => ({
  ...assessment,
  results: new Map([...assessment.results].filter(([id]) => id === assessment.scores[0]?.model)),
});

export async function assess(call: Call): Promise<AssessResult> {
  const { given, settings, messages, pace } = call;
  const writer = await openOutput(ASSESSMENT_TABLE, call);
  const opened = await openInputs(call);
  const catalogue = await Catalogue.open(call, opened.survey.grids);
  const intake = new Intake(opened, { soundings: "columns", delays: true }, call);
  const { sondes, counts } = await readSondes(intake, call);
  call.onCounts(counts);
  requireSomeOk(counts);
  if (intake.held.delays.length === 0)
    throw new NothingToDo("the inputs hold no GNSS delays to assess, or none within the dates given");

  const fits = given.model.length > 0 ? [] : await ownFits(sondes, call);
  catalogue.addFields(intake.held.fields);
  const candidates = comparedModels(catalogue, intake.hasFieldProfiles, fits);
  const { weatherModels } = catalogue;
  const options = { ...assessOptionsOf(settings), weatherModels, onNotice: messages.notice };
  const assessments: Assessment[] = [];
  for (const station of await gnssNetwork(intake, call, { weatherModels, sondes })) {
    const assessment = assessStation(station, sondes, candidates, options);
    if (assessment) assessments.push(withBestResults(assessment));
    await pace.breathe();
  }
  if (assessments.length === 0) throw new InputError("no GNSS station could be assessed");
  messages.flush();
  writeRows(writer, assessments.flatMap(assessmentRows));
  return { assessments, notices: messages.told };
}
