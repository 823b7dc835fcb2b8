import { counted, eachFit, InputError } from "@wetdelay/core";
import { FIT_TABLE } from "@wetdelay/tables";
import { readSondes } from "../input/read-sondes.js";
import { collectFits } from "../models/collect-fits.js";
import { saveFits } from "../models/save-fits.js";
import { tell } from "../output/messages.js";
import { addRows, openTable } from "../output/open-table.js";
import type { Run } from "../run.js";

export async function fit(run: Run): Promise<void> {
  const { by, form, outlierSigmas, out } = run.options;
  const table = await openTable(FIT_TABLE, run.options, run.inputs);
  const intake = await readSondes(run);
  intake.counts.report();
  intake.counts.requireSome();
  const each = eachFit(intake.sondes, { by, form, outlierSigmas, onNotice: run.messages.notice });
  const fits = await collectFits(each, intake.sondes, form === "best" ? 2 : 4);
  if (fits.length === 0) throw new InputError("no model could be fitted");
  if (out !== undefined) await saveFits(fits, out, intake, run);
  await addRows(table, fits);
  table.end();
  tell(
    `${counted(fits.length, "model")} fitted${out === undefined ? "; --out DIR saves them" : `, and saved in ${out}`}`,
  );
}
