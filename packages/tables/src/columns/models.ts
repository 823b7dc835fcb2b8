import type { Coverage, TmModel } from "@wetdelay/core";
import { type Table, text } from "../table.js";

/** A row of `models`. */
export interface ListedModel extends Pick<TmModel, "id" | "aliases" | "family" | "equation" | "coverage" | "source"> {
  /** What it needs, in words. */
  readonly needs: string;
}

const coverageText = (coverage: Coverage | undefined): string =>
  `${coverage?.region ?? "anywhere"}${coverage?.period && coverage.period !== "all" ? `, by ${coverage.period}` : ""}`;

/** The table of `models` for a screen, without the citations. */
export const BRIEF_MODEL_TABLE: Table<ListedModel> = [
  text("model", (model) => model.id),
  text("aliases", (model) => model.aliases?.join(" ") ?? ""),
  text("family", (model) => model.family),
  text("equation", (model) => model.equation ?? ""),
  text("needs", (model) => model.needs),
  text("coverage", (model) => coverageText(model.coverage)),
];

/** The table of `models`. */
export const MODEL_TABLE: Table<ListedModel> = [
  ...BRIEF_MODEL_TABLE,
  text("source", ({ source }) => source.text),
  text("doi", ({ source }) => source.doi ?? ""),
  text("read_in", ({ source }) => source.readIn ?? ""),
  text("note", ({ source }) => source.note ?? ""),
];
