import { assessStation, InputError } from "@wetdelay/core";
import { ASSESSMENT_TABLE, assessmentRows } from "@wetdelay/tables";
import { NothingToDo } from "../errors.js";
import { gnssNetwork } from "../input/gnss-network.js";
import { readSondes } from "../input/read-sondes.js";
import { Catalogue } from "../models/catalogue.js";
import { comparedModels, ownFits } from "../models/comparison.js";
import { assessSettings } from "../options/settings.js";
import { tell } from "../output/messages.js";
import { addRows, openTable } from "../output/open-table.js";
import { assessmentLine } from "../output/summary.js";
import type { Run } from "../run.js";

export async function assess(run: Run): Promise<void> {
  const catalogue = await Catalogue.open(run);
  const table = await openTable(ASSESSMENT_TABLE, run.options, run.inputs);
  const intake = await readSondes(run, { delays: true });
  intake.counts.report();
  intake.counts.requireSome();
  if (intake.delays.length === 0)
    throw new NothingToDo("the inputs hold no GNSS delays to assess, or none within the dates given");
  const candidates = comparedModels(catalogue, intake, run.options.model ? [] : await ownFits(intake, run));
  const settings = {
    ...assessSettings(run.options),
    weatherModels: catalogue.weatherModels,
    onNotice: run.messages.notice,
  };
  const lines: string[] = [];
  for (const station of await gnssNetwork(intake, run)) {
    const assessment = assessStation(station, intake.sondes, candidates, settings);
    if (!assessment) continue;
    await addRows(table, assessmentRows(assessment));
    lines.push(assessmentLine(assessment));
  }
  if (lines.length === 0) throw new InputError("no GNSS station could be assessed");
  table.end();
  for (const line of lines) tell(line);
}
