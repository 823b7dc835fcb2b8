import { type Coverage, covers, PREDICTOR_NAMES, type TmModel } from "@wetdelay/core";
import { type Table, text } from "@wetdelay/tables";
import { Catalogue, MODELS_OF_FILES } from "../models/catalogue.js";
import { addRows, openTable } from "../output/open-table.js";
import type { Run } from "../run.js";

type Listed = Omit<TmModel, "predict" | "needs"> & { readonly needs: string };

const coverageText = (coverage: Coverage | undefined): string =>
  `${coverage?.region ?? "anywhere"}${coverage?.period && coverage.period !== "all" ? `, by ${coverage.period}` : ""}`;

const BRIEF_TABLE: Table<Listed> = [
  text("model", (model) => model.id),
  text("aliases", (model) => model.aliases?.join(" ") ?? ""),
  text("family", (model) => model.family),
  text("equation", (model) => model.equation ?? ""),
  text("needs", (model) => model.needs),
  text("coverage", (model) => coverageText(model.coverage)),
];

const FULL_TABLE: Table<Listed> = [
  ...BRIEF_TABLE,
  text("source", ({ source }) => source.text),
  text("doi", ({ source }) => source.doi ?? ""),
  text("read_in", ({ source }) => source.readIn ?? ""),
  text("note", ({ source }) => source.note ?? ""),
];

export async function models(run: Run): Promise<void> {
  const { near, format, output } = run.options;
  const catalogue = await Catalogue.open(run);
  const { chosen } = catalogue;
  const known = chosen.length > 0 ? chosen : catalogue.models;
  const listed: Listed[] = known.map((model) => ({
    ...model,
    needs: model.needs.map((name) => PREDICTOR_NAMES[name]).join(", "),
  }));
  for (const [id, needs] of chosen.length > 0 ? [] : Object.entries(MODELS_OF_FILES)) {
    if (!known.some((model) => model.id === id))
      listed.push({ id, family: "global", needs, source: { text: "", readIn: "" } });
  }
  // Citations are too wide for a screen.
  const isForScreen = format === "table" || (format === undefined && output === undefined && process.stdout.isTTY);
  const table = await openTable(isForScreen ? BRIEF_TABLE : FULL_TABLE, run.options, run.inputs);
  await addRows(
    table,
    listed.filter((model) => !near || covers(model, near)),
  );
  table.end();
}
