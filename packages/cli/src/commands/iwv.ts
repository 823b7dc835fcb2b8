import { DEFAULT_MODEL_ID, retrieve, UsageError } from "@wetdelay/core";
import { IWV_TABLE } from "@wetdelay/tables";
import { gnssNetwork } from "../input/gnss-network.js";
import { takeIn } from "../input/intake.js";
import { Catalogue } from "../models/catalogue.js";
import { assessSettings } from "../options/settings.js";
import { EpochTally } from "../output/epoch-tally.js";
import { addRows, openTable } from "../output/open-table.js";
import type { Run } from "../run.js";

export async function iwv(run: Run): Promise<void> {
  const [name = DEFAULT_MODEL_ID, ...others] = run.options.model ?? [];
  if (others.length > 0) throw new UsageError("iwv takes one --model; assess compares several");
  const catalogue = await Catalogue.open(run);
  const table = await openTable(IWV_TABLE, run.options, run.inputs);
  const intake = await takeIn(run, { delays: true });
  catalogue.addFields(intake.fields);
  const model = catalogue.get(name);
  const settings = {
    ...assessSettings(run.options),
    weatherModels: catalogue.weatherModels,
    onNotice: run.messages.notice,
  };
  const tally = new EpochTally();
  const counting = tally.before(table);
  for (const station of await gnssNetwork(intake, run)) await addRows(counting, retrieve(station, model, settings));
  if (tally.counts.total > 0) table.end();
  tally.tellNotes(run.messages);
  tally.counts.report();
  tally.counts.requireSome();
}
