import type { Coverage, TmModel } from "@wetdelay/core";
import { publishedModels } from "../api/published-models.js";
import { code, escaped, markdownTable } from "./markdown-table.js";

function coverageText(coverage: Coverage | undefined): string {
  if (!coverage) return "anywhere";
  const { region, latDeg, lonDeg, tsK, period = "all" } = coverage;
  const degrees = (range: readonly number[], positive: string, negative: string): string =>
    range.map((value) => `${Number(Math.abs(value).toFixed(1))}°${value < 0 ? negative : positive}`).join("–");
  const limits = [
    latDeg && degrees(latDeg, "N", "S"),
    lonDeg && degrees(lonDeg, "E", "W"),
    tsK && `Ts ${tsK.map(Math.round).join("–")} K`,
  ].filter(Boolean);
  return `${escaped(region)}${period === "all" ? "" : `, by ${period}`}${limits.length ? ` (${limits.join(", ")})` : ""}`;
}

/** A plain line is kept from wrapping. */
function equationText(equation: string): string {
  const text = escaped(equation.replace(/^Tm = /, ""));
  return text.split(" ").length <= 3 ? text.replaceAll(" ", "\u00a0") : text;
}

const sentencesOf = ({ source }: TmModel): string[] =>
  source.note?.split(/(?<=[^.]{3}\.)(?<!\bet al\.|\bEq\.) (?=[A-Z])/) ?? [];

/** One source's citation, and under it its caveats. A sentence stands once, with the models that it is about. */
function sourceItem(models: readonly TmModel[], number: number): string {
  const { text, doi } = (models[0] as TmModel).source;
  const link = doi ? ` [doi:${escaped(doi)}](<https://doi.org/${encodeURI(doi)}>)` : "";
  const caveats = new Map<string, string[]>();
  for (const sentence of new Set(models.flatMap(sentencesOf))) {
    const about = models.filter((model) => sentencesOf(model).includes(sentence));
    const label = about.length === models.length ? "" : `${about.map(({ id }) => code(id)).join(", ")}: `;
    caveats.set(label, [...(caveats.get(label) ?? []), escaped(sentence)]);
  }
  const bullets = [...caveats].map(([label, sentences]) => `    - ${label}${sentences.join(" ")}`);
  return [`${number}. ${escaped(text)}${link}`, ...bullets].join("\n");
}

/** For each package, a table of its models and a list of their sources. */
export async function modelsSection(): Promise<string> {
  const sections = (await publishedModels()).map(({ name, models }) => {
    const sources = [...new Set(models.map(({ source }) => source.text))];
    const rows = models.map(({ id, aliases = [], equation = "no short formula", coverage, source }) => [
      [id, ...aliases].map(code).join("<br>"),
      equationText(equation),
      coverageText(coverage),
      `\\[${sources.indexOf(source.text) + 1}\\], read in ${escaped(source.readIn)}`,
    ]);
    const items = sources.map((text, index) =>
      sourceItem(
        models.filter(({ source }) => source.text === text),
        index + 1,
      ),
    );
    return [`### ${name}`, markdownTable(["Id and aliases", "Tm", "Coverage", "Source"], rows), items.join("\n")];
  });
  return sections.flat().join("\n\n");
}
