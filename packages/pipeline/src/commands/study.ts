import { type Notice, runStudy, type Study, type WaterVapour } from "@wetdelay/core";
import { type Call, pathsOf } from "../call.js";
import { gnssNetwork } from "../intake/gnss-network.js";
import { filesFor } from "../intake/inputs.js";
import { Intake } from "../intake/intake.js";
import { openInputs } from "../intake/open-inputs.js";
import { placedSondes } from "../intake/place-sondes.js";
import { readSondes } from "../intake/read-sondes.js";
import { Catalogue } from "../models/catalogue.js";
import { ownFits } from "../models/comparison.js";
import { NothingToDo } from "../nothing-to-do.js";
import { assessOptionsOf } from "../options/core-options.js";
import { RECORDED_DEFAULTS } from "../options/record.js";
import { recorderOf } from "../output/provenance.js";
import { inBatches } from "../output/rows.js";
import { openStudyFolder } from "../output/study-folder.js";
import { EpochTally } from "../progress/epoch-tally.js";
import type { Message } from "../progress/messages.js";
import type { StatusCounts } from "../progress/status-counts.js";

/** What `study` gives. */
export interface StudyResult extends Study {
  /** How many soundings had each status. */
  readonly soundingCounts: StatusCounts;
  /** How many GNSS epochs had each status. */
  readonly epochCounts: StatusCounts;
  /** The inputs that are cut or could not be read. They stand among the `notices` too, as warnings. */
  readonly errors: readonly Message[];
}

const asNotice = ({ severity, message }: Message): Notice => ({
  severity: severity === "note" ? "note" : "warning",
  message,
});

export async function study(call: Call): Promise<StudyResult> {
  const { given, settings, toolkit, host, messages, pace } = call;
  const { out } = settings;
  const folder = out === undefined ? undefined : await openStudyFolder(filesFor(out, host.files), out, pathsOf(given));
  const opened = await openInputs(call);
  const catalogue = await Catalogue.open(call, opened.survey.grids, true);
  const intake = new Intake(opened, { soundings: "columns", delays: true }, call);
  const { sondes: read, counts, inputsOf } = await readSondes(intake, call, folder?.addColumn);
  if (counts.total + intake.held.delays.length === 0)
    throw new NothingToDo("the inputs hold no soundings and no GNSS delays, or none within the dates given");
  const sondes = intake.held.delays.length > 0 ? await placedSondes(read, call) : read;
  catalogue.addFields(intake.held.fields);
  const { chosen, weatherModels } = catalogue;
  const { published, models } = catalogue.usual(intake.hasFieldProfiles);

  const tally = new EpochTally();
  async function onWaterVapour(rows: Iterable<WaterVapour>): Promise<void> {
    for await (const batch of inBatches(rows, pace)) {
      for (const row of batch) {
        tally.add(row);
        folder?.addWaterVapour(row);
      }
    }
  }
  const results = await runStudy(
    {
      sondes,
      fits: await ownFits(sondes, call, { onNotice: messages.notice }),
      stations: await gnssNetwork(intake, call, { weatherModels, sondes }),
      published,
      models: [...new Set([...models, ...chosen])],
      defaultModel: chosen[0],
    },
    { ...assessOptionsOf(settings), weatherModels, onNotice: messages.notice, onWaterVapour },
  );
  tally.notices().forEach(messages.notice);
  messages.flush();

  const record = recorderOf(call, RECORDED_DEFAULTS.study);
  const provenance = await record([...intake.held.used, ...catalogue.files]);
  const assessments = results.assessments.map((each) => intake.withReference(each));
  const whole: Study = {
    ...results,
    assessments,
    profileSource: intake.hasFieldProfiles ? "era5" : undefined,
    notices: messages.told.map(asNotice),
    provenance,
  };
  (await folder?.finish(whole, toolkit, (fit) => record(inputsOf(fit))))?.forEach(messages.notice);
  const errors = messages.told.filter(({ severity }) => severity === "error");
  return { ...whole, soundingCounts: counts, epochCounts: tally.counts, errors };
}
