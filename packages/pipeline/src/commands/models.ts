import { covers, PREDICTOR_NAMES } from "@wetdelay/core";
import { BRIEF_MODEL_TABLE, type ListedModel, MODEL_TABLE } from "@wetdelay/tables";
import type { Call } from "../call.js";
import { Catalogue, MODELS_OF_FILES } from "../models/catalogue.js";
import { openOutput, writeRows } from "../output/open-table.js";

export async function models(call: Call): Promise<ListedModel[]> {
  const { near, format } = call.settings;
  const catalogue = await Catalogue.open(call, []);
  const { chosen } = catalogue;
  const known = chosen.length > 0 ? chosen : catalogue.models;
  const listed: ListedModel[] = known.map(({ id, aliases, family, equation, coverage, source, needs }) => ({
    id,
    aliases,
    family,
    equation,
    coverage,
    source,
    needs: needs.map((name) => PREDICTOR_NAMES[name]).join(", "),
  }));
  for (const [id, needs] of chosen.length > 0 ? [] : Object.entries(MODELS_OF_FILES)) {
    if (!known.some((model) => model.id === id))
      listed.push({ id, family: "global", needs, source: { text: "", readIn: "" } });
  }
  const covering = listed.filter((model) => !near || covers(model, near));
  // Citations are too wide for a screen.
  writeRows(await openOutput(format === "table" ? BRIEF_MODEL_TABLE : MODEL_TABLE, call), covering);
  return covering;
}
