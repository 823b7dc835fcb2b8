import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { counted, InputError, runStudy, type Study } from "@wetdelay/core";
import {
  ASSESSMENT_TABLE,
  assessmentRows,
  COLUMN_TABLE,
  FIT_TABLE,
  IWV_TABLE,
  printable,
  RANK_TABLE,
} from "@wetdelay/tables";
import { NothingToDo } from "../errors.js";
import { gnssNetwork } from "../input/gnss-network.js";
import type { InputPath } from "../input/list-files.js";
import { readSondes } from "../input/read-sondes.js";
import { Catalogue } from "../models/catalogue.js";
import { ownFits } from "../models/comparison.js";
import { provenanceOf, saveFits } from "../models/save-fits.js";
import { assessSettings } from "../options/settings.js";
import { EpochTally } from "../output/epoch-tally.js";
import { addRows, openTable } from "../output/open-table.js";
import { standardOutput, writeWholeFile } from "../output/sink.js";
import { studySummary } from "../output/summary.js";
import type { Run } from "../run.js";

/** The files that options name, whose checksums belong in the record too. */
function optionFiles({ options }: Run): InputPath[] {
  const paths = [options.gpt3, ...(options.model ?? []), ...(options.plugin ?? [])].filter(
    (path) => path !== undefined,
  );
  return paths.flatMap((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? [{ name: path, path, bytes: stats.size, isNamed: true }] : [];
  });
}

/** An earlier study's models may be the only copies, so they are left, and pointed out. */
function warnOfLeftovers(folder: string, written: readonly string[], { messages }: Run): void {
  const leftovers = existsSync(folder)
    ? readdirSync(folder).filter((name) => !name.startsWith(".") && !written.includes(name))
    : [];
  if (leftovers.length === 0) return;
  messages.notice({
    severity: "warning",
    message: `${folder} also holds ${counted(leftovers.length, "file")} from before this study, such as ${leftovers[0]}`,
  });
}

export async function study(run: Run): Promise<void> {
  const { options, messages } = run;
  const { out = "." } = options;
  const catalogue = await Catalogue.open(run, true);
  const tables = {
    soundings: await openTable(COLUMN_TABLE, { output: join(out, "soundings.csv") }, run.inputs),
    fits: await openTable(FIT_TABLE, { output: join(out, "fits.csv") }, run.inputs),
    ranking: await openTable(RANK_TABLE, { output: join(out, "ranking.csv") }, run.inputs),
    iwv: await openTable(IWV_TABLE, { output: join(out, "iwv.csv") }, run.inputs),
    assessment: await openTable(ASSESSMENT_TABLE, { output: join(out, "assessment.csv") }, run.inputs),
  };
  const intake = await readSondes(run, { delays: true, onColumn: tables.soundings.add });
  if (intake.counts.total + intake.delays.length === 0) {
    throw new NothingToDo("the inputs hold no soundings and no GNSS delays, or none within the dates given");
  }
  catalogue.addFields(intake.fields);
  const { chosen } = catalogue;
  const { published, models } = catalogue.usual(intake.hasFieldProfiles);

  const tally = new EpochTally();
  const counting = tally.before(tables.iwv);
  const results = await runStudy(
    {
      sondes: intake.sondes,
      fits: await ownFits(intake, run, { onNotice: messages.notice }),
      stations: await gnssNetwork(intake, run),
      published,
      models: [...new Set([...models, ...chosen])],
      defaultModel: chosen[0],
    },
    {
      ...assessSettings(options),
      weatherModels: catalogue.weatherModels,
      onNotice: messages.notice,
      onWaterVapour: (rows) => addRows(counting, rows),
    },
  );
  tally.tellNotes(messages);
  const provenance = await provenanceOf([...intake.used, ...optionFiles(run)], run);
  const whole: Study = { ...results, notices: [...messages.notices], provenance };
  const { html, figures } = await (await import("@wetdelay/report")).renderReport(whole);

  await addRows(tables.fits, whole.fits);
  await addRows(tables.ranking, whole.ranking);
  await addRows(tables.assessment, whole.assessments.flatMap(assessmentRows));
  await saveFits(whole.fits, join(out, "models"), intake, run);
  for (const { name, svg } of figures) writeWholeFile(join(out, "figures", `${name}.svg`), svg);
  for (const table of Object.values(tables)) table.end();
  writeWholeFile(join(out, "report.html"), html);
  warnOfLeftovers(
    join(out, "models"),
    whole.fits.map(({ id }) => `${id}.json`),
    run,
  );
  warnOfLeftovers(
    join(out, "figures"),
    figures.map(({ name }) => `${name}.svg`),
    run,
  );

  const lines = [
    ...studySummary(whole, intake.counts, tally.counts),
    `The results are in ${out}; start with ${join(out, "report.html")}`,
  ];
  standardOutput().write(`${lines.map(printable).join("\n")}\n`);
  if (intake.counts.ok + tally.counts.ok === 0) throw new InputError("no sounding and no epoch has a result");
}
