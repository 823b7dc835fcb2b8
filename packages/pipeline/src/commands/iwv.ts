import { DEFAULT_MODEL_ID, retrieve, UsageError, type WaterVapour, worldModelAmong } from "@wetdelay/core";
import { IWV_TABLE } from "@wetdelay/tables";
import type { Call } from "../call.js";
import { gnssNetwork } from "../intake/gnss-network.js";
import { Intake } from "../intake/intake.js";
import { openInputs } from "../intake/open-inputs.js";
import { Catalogue } from "../models/catalogue.js";
import { assessOptionsOf } from "../options/core-options.js";
import { openOutput } from "../output/open-table.js";
import { inBatches, type LongWork } from "../output/rows.js";
import { EpochTally } from "../progress/epoch-tally.js";

export async function iwv(call: Call): Promise<LongWork<WaterVapour>> {
  const { given, settings, messages, pace } = call;
  if (given.model.length > 1) throw new UsageError("iwv takes one --model; assess compares several");
  const writer = await openOutput(IWV_TABLE, call);
  const opened = await openInputs(call);
  const catalogue = await Catalogue.open(call, opened.survey.grids);
  const intake = new Intake(opened, { delays: true }, call);
  for await (const _ of intake.read());
  catalogue.addFields(intake.held.fields);
  const model = catalogue.get(given.model[0] ?? DEFAULT_MODEL_ID);
  const { weatherModels } = catalogue;
  const options = { ...assessOptionsOf(settings), weatherModels, onNotice: messages.notice };
  const tally = new EpochTally();
  return {
    writer,
    counts: tally.counts,
    async *batches() {
      for (const station of await gnssNetwork(intake, call, { weatherModels })) {
        for await (const batch of inBatches(retrieve(station, model, options), pace)) {
          for (const row of batch) tally.add(row);
          yield batch;
        }
      }
    },
    conclude() {
      tally.notices().forEach(messages.notice);
      if (given.model.length === 0 && tally.counts.ok > 0 && worldModelAmong(catalogue.models))
        messages.notice({
          severity: "note",
          message: `Tm is from ${DEFAULT_MODEL_ID}, the default; --model world is better`,
        });
    },
  };
}
