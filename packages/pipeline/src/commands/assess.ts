import {
  type Assessment,
  type AssessOptions,
  assessAgainstReference,
  assessStation,
  type GnssStation,
  InputError,
  type Sonde,
  stationKey,
} from "@wetdelay/core";
import { ASSESSMENT_TABLE, assessmentRows } from "@wetdelay/tables";
import type { Call } from "../call.js";
import { gnssNetwork } from "../intake/gnss-network.js";
import { Intake } from "../intake/intake.js";
import { type OpenInputs, openInputs } from "../intake/open-inputs.js";
import { placedSondes } from "../intake/place-sondes.js";
import { readReferences } from "../intake/read-references.js";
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

/** The inputs, read, and how a station among them is scored. */
interface Scoring {
  readonly intake: Intake;
  readonly sondes: readonly Sonde[];
  score(station: GnssStation, options: AssessOptions): Assessment | undefined;
}

function requireDelays({ held }: Intake): void {
  if (held.delays.length === 0)
    throw new NothingToDo("the inputs hold no GNSS delays to assess, or none within the dates given");
}

async function againstSondes(opened: OpenInputs, catalogue: Catalogue, call: Call): Promise<Scoring> {
  const intake = new Intake(opened, { soundings: "columns", delays: true }, call);
  const { sondes: read, counts } = await readSondes(intake, call);
  call.onCounts(counts);
  requireSomeOk(counts);
  requireDelays(intake);
  const sondes = await placedSondes(read, call);
  const fits = call.given.model.length > 0 ? [] : await ownFits(sondes, call);
  catalogue.addFields(intake.held.fields);
  const candidates = comparedModels(catalogue, intake.hasFieldProfiles, fits);
  function score(station: GnssStation, options: AssessOptions): Assessment | undefined {
    const assessment = assessStation(station, sondes, candidates, options);
    return assessment && intake.withReference(assessment);
  }
  return { intake, sondes, score };
}

async function againstTables(opened: OpenInputs, catalogue: Catalogue, call: Call): Promise<Scoring> {
  const references = await readReferences(opened.survey.directory, call);
  const intake = new Intake(opened, { delays: true }, call);
  for await (const _ of intake.read());
  requireDelays(intake);
  catalogue.addFields(intake.held.fields);
  const candidates = comparedModels(catalogue, false, []);
  const isOnlyStation = new Set(intake.held.delays.map(({ site }) => stationKey(site.id))).size === 1;
  return {
    intake,
    sondes: [],
    score: (station, options) => assessAgainstReference(station, references, candidates, { ...options, isOnlyStation }),
  };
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
  const { intake, sondes, score } = await (given.reference.length > 0 ? againstTables : againstSondes)(
    opened,
    catalogue,
    call,
  );
  const { weatherModels } = catalogue;
  const options = { ...assessOptionsOf(settings), weatherModels, onNotice: messages.notice };
  const assessments: Assessment[] = [];
  for (const station of await gnssNetwork(intake, call, { weatherModels, sondes })) {
    const assessment = score(station, options);
    if (assessment) assessments.push(withBestResults(assessment));
    await pace.breathe();
  }
  if (assessments.length === 0) throw new InputError("no GNSS station could be assessed");
  messages.flush();
  writeRows(writer, assessments.flatMap(assessmentRows));
  return { assessments, notices: messages.told };
}
