import { eachFit, type Fit, InputError, UsageError } from "@wetdelay/core";
import { FIT_TABLE } from "@wetdelay/tables";
import type { Call } from "../call.js";
import { filesFor } from "../intake/inputs.js";
import { Intake } from "../intake/intake.js";
import { openInputs } from "../intake/open-inputs.js";
import { readSondes } from "../intake/read-sondes.js";
import { collectFits } from "../models/comparison.js";
import { requireSomeOk } from "../nothing-to-do.js";
import { RECORDED_DEFAULTS } from "../options/record.js";
import { openOutput, writeRows } from "../output/open-table.js";
import { recorderOf } from "../output/provenance.js";
import { saveFits } from "../output/save-fits.js";
import type { Message } from "../progress/messages.js";

/** What `fit` gives. */
export interface FitResult {
  /** The fitted models. `modelOfFit` makes one ready to use. */
  readonly fits: readonly Fit[];
  /** The errors in inputs, the warnings and the notes. */
  readonly notices: readonly Message[];
}

export async function fit(call: Call): Promise<FitResult> {
  const { settings, toolkit, host, messages, pace } = call;
  const { by, form, outlierSigmas, out } = settings;
  const { saveModel } = toolkit;
  const place = out === undefined ? undefined : { files: filesFor(out, host.files), folder: out };
  if (place && !saveModel) throw new UsageError("this pipeline was handed no saveModel, so it cannot save a fit");
  const writer = await openOutput(FIT_TABLE, call);
  const { sondes, counts, inputsOf } = await readSondes(
    new Intake(await openInputs(call), { soundings: "columns" }, call),
    call,
  );
  call.onCounts(counts);
  requireSomeOk(counts);

  const each = eachFit(sondes, { by, form, outlierSigmas, onNotice: messages.notice });
  const fits = await collectFits(each, sondes, form === "best" ? 2 : 4, pace);
  if (fits.length === 0) throw new InputError("no model could be fitted");
  const record = recorderOf(call, RECORDED_DEFAULTS.fit);
  if (place && saveModel) await saveFits(fits, place, saveModel, (made) => record(inputsOf(made)));
  messages.flush();
  writeRows(writer, fits);
  return { fits, notices: messages.told };
}
