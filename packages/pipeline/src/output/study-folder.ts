import { counted, type Fit, type Notice, type Provenance, type Study } from "@wetdelay/core";
import {
  ASSESSMENT_TABLE,
  assessmentRows,
  COLUMN_TABLE,
  FIT_TABLE,
  IWV_TABLE,
  RANK_TABLE,
  type Table,
  type TableWriter,
} from "@wetdelay/tables";
import type { Files } from "../host.js";
import type { Toolkit } from "../toolkit.js";
import { openTable, writeText } from "./open-table.js";
import { saveFits } from "./save-fits.js";

/** An earlier study's models may be the only copies, so they are left, and pointed out. */
function leftovers(files: Files, folder: string, written: readonly string[]): Notice[] {
  const left = files.namesIn(folder).filter((name) => !name.startsWith(".") && !written.includes(name));
  const message = `${folder} also holds ${counted(left.length, "file")} from before this study, such as ${left[0]}`;
  return left.length > 0 ? [{ severity: "warning", message }] : [];
}

/** Opens a study's folder before the work starts, so that one that cannot be written is refused early. */
export async function openStudyFolder(files: Files, out: string, inputs: readonly string[]) {
  const open = <Row>(table: Table<Row>, name: string): Promise<TableWriter<Row>> =>
    openTable(table, { output: files.join(out, name) }, files, inputs);
  const tables = {
    soundings: await open(COLUMN_TABLE, "soundings.csv"),
    fits: await open(FIT_TABLE, "fits.csv"),
    ranking: await open(RANK_TABLE, "ranking.csv"),
    iwv: await open(IWV_TABLE, "iwv.csv"),
    assessment: await open(ASSESSMENT_TABLE, "assessment.csv"),
  };

  /** Writes the rest, makes every file appear, and gives the warnings about the folder. */
  async function finish(
    study: Study,
    { renderReport, saveModel }: Pick<Toolkit, "renderReport" | "saveModel">,
    provenanceOf: (fit: Fit) => Promise<Provenance>,
  ): Promise<Notice[]> {
    const report = await renderReport?.(study);
    const [models, figures] = [files.join(out, "models"), files.join(out, "figures")];
    for (const fit of study.fits) tables.fits.add(fit);
    for (const score of study.ranking) tables.ranking.add(score);
    for (const row of study.assessments.flatMap(assessmentRows)) tables.assessment.add(row);
    if (saveModel) await saveFits(study.fits, { files, folder: models }, saveModel, provenanceOf);
    for (const { name, svg } of report?.figures ?? []) writeText(files, files.join(figures, `${name}.svg`), svg);
    for (const table of Object.values(tables)) table.end();
    if (report) writeText(files, files.join(out, "report.html"), report.html);
    return [
      ...leftovers(
        files,
        models,
        study.fits.map(({ id }) => `${id}.json`),
      ),
      ...leftovers(files, figures, report?.figures.map(({ name }) => `${name}.svg`) ?? []),
    ];
  }
  return { addColumn: tables.soundings.add, addWaterVapour: tables.iwv.add, finish };
}
