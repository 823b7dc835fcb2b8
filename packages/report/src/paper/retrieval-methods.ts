import { addCount, groupBy, type Retrieval, type Study, type UncertaintyBudget, worldModelAmong } from "@wetdelay/core";
import { hasResults, spanOfAll } from "../data/gnss-record.js";
import { fitById, isRegional, modelById } from "../data/models.js";
import { profileWords } from "../data/reference.js";
import { sum } from "../data/tally.js";
import { sentences } from "../page/block.js";
import { counted, datesText, fixed, grouped, listed, spanText } from "../page/words.js";
import { type Bibliography, workOf } from "./bibliography.js";
import { WORKS, type Work } from "./works.js";

const MAX_NOTES = 3;
const CONSTANTS = new Map<string, Work>([
  ["bevis-1994", WORKS.bevis1994],
  ["thayer-1974", WORKS.thayer],
  ["rueger-2002", WORKS.rueger],
]);
/** The temperature beside these is as it was recorded. */
const REDUCED_PRESSURES = ["altimeter", "sea-level"];
const SOURCES = new Map<string, readonly [words: string, work?: Work]>([
  ["measured", ["weather records at or near the station"]],
  ["altimeter", ["altimeter settings, turned back into station pressure"]],
  ["sea-level", ["records of sea-level pressure"]],
  ["file", ["the delay files"]],
  ["era5", ["ERA5", WORKS.era5]],
  ["gpt3", ["the GPT3 climatology", WORKS.gpt3]],
  ["standard-atmosphere", ["the standard atmosphere"]],
]);

/** "ERA5 (…)", or "the delay files (80% of results) and ERA5 (…) (20%)". */
function sourcesText(counts: ReadonlyMap<string, number>, total: number, works: Bibliography): string {
  const parts = [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([source, n]) => {
      const [words, work] = SOURCES.get(source) ?? [`the weather model ${source}`];
      const pct = (100 * n) / total;
      const share = pct < 1 ? "under 1%" : pct > 99 ? "over 99%" : `${fixed(pct, 0)}%`;
      return sentences(words, work && works.cited(work), n < total && `for ${share} of the results`);
    });
  return parts.join(", and from ");
}

const fromPressure = (works: Bibliography): string =>
  `computed from surface pressure ${works.cited(WORKS.saastamoinen, WORKS.davis)}`;

function weatherSentences(study: Study, retrievals: readonly Retrieval[], works: Bibliography): string {
  const [pressures, temperatures] = [new Map<string, number>(), new Map<string, number>()];
  for (const { totals, model } of retrievals) {
    const usesTs = modelById(study, model)?.needs.includes("tsK");
    for (const [source, n] of Object.entries(totals?.weatherSources ?? {})) {
      const [pressure = "", temperature = pressure] = source.split("+");
      addCount(pressures, pressure, n);
      if (usesTs) addCount(temperatures, REDUCED_PRESSURES.includes(temperature) ? "measured" : temperature, n);
    }
  }
  const total = sum([...pressures.values()]);
  const riseM = Math.max(...retrievals.map(({ totals }) => totals?.maxHeightCorrectionM ?? 0));
  if (total === 0) return "The zenith wet delay is the total delay less the hydrostatic delay.";
  const isFilesAlone = pressures.get("file") === total;
  return sentences(
    isFilesAlone
      ? `The zenith wet delay was the delay files' own or, where they give none, the total delay less a hydrostatic delay ${fromPressure(works)} in those files.`
      : `The zenith wet delay is the total delay less a hydrostatic delay ${fromPressure(works)}. Pressure came from ${sourcesText(pressures, total, works)}.`,
    !isFilesAlone &&
      pressures.has("file") &&
      "Where a delay file gave the wet delay and there was no barometer, that wet delay was used.",
    riseM >= 1 && `Pressure was reduced to the antenna's height, over at most ${grouped(Math.round(riseM))} m.`,
    temperatures.size > 0 && `Surface temperature came from ${sourcesText(temperatures, total, works)}.`,
  );
}

function modelText(study: Study, id: string, works: Bibliography): string {
  const [model, fit] = [modelById(study, id), fitById(study, id)];
  const equation = model?.equation ? `, ${model.equation}` : "";
  if (fit)
    return `the model fitted here to the ${profileWords(study).records} of ${isRegional(fit) ? "all stations" : fit.station} (${id})${equation}`;
  if (id === "from-file") return "the delay files";
  if (id === "era5") return `ERA5's profiles ${works.cited(WORKS.era5)}`;
  if (model && worldModelAmong([model]))
    return `wetdelay's unpublished worldwide model ${id}${id.includes("gpt3") ? `, which draws on GPT3 ${works.cited(WORKS.gpt3)}` : ""}`;
  const work = model && workOf(model.source);
  if (work) return `the model of ${works.named(work)}${equation}`;
  return `the model ${id}${model ? ` (${model.source.text.replace(/\.$/, "")})` : ""}${equation}`;
}

function tmSentence(study: Study, retrievals: readonly Retrieval[], works: Bibliography): string {
  const groups = [...groupBy(retrievals, ({ model }) => model)];
  const fitted = groups.filter(([id]) => fitById(study, id));
  const isSummed = fitted.length > 2;
  const parts = groups
    .filter((group) => !(isSummed && fitted.includes(group)))
    .map(([id, own]) => {
      const where = own.length > 3 ? counted(own.length, "station") : listed(own.map(({ site }) => site.id));
      return `${modelText(study, id, works)}${groups.length > 1 ? `, at ${where}` : ""}`;
    });
  if (isSummed)
    parts.unshift(
      `models fitted here, each chosen on nearby ${profileWords(study).records}, at ${counted(sum(fitted.map(([, own]) => own.length)), "station")}`,
    );
  return `Tm came from ${parts.join("; and from ")}.`;
}

/** What the models said of their own answers, such as that they lacked humidity. */
function noteSentences(retrievals: readonly Retrieval[]): string[] {
  const counts = new Map<string, number>();
  for (const [note, n] of retrievals.flatMap(({ totals }) => Object.entries(totals?.notes ?? {})))
    addCount(counts, note, n);
  const commonest = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MAX_NOTES);
  return commonest.map(([note, n]) => `At ${counted(n, "epoch")}, ${note.replace(/\.$/, "")}.`);
}

function uncertaintySentence(retrievals: readonly Retrieval[], works: Bibliography): string | false {
  const budgets = retrievals.flatMap(({ totals }) => totals?.budget ?? []);
  const span = (part: keyof UncertaintyBudget, unit: string): string =>
    spanText(
      budgets.map((budget) => budget[part]),
      ` ${unit}`,
      1,
    );
  return (
    budgets.length > 0 &&
    `Standard uncertainties of ${span("ztdSigmaMm", "mm")} in the total delay, ${span("pressureSigmaHpa", "hPa")} in pressure and ${span("tmSigmaK", "K")} in Tm were assumed and, with those of the constants ${works.cited(WORKS.bevis1994)}, propagated as independent, which gives ${span("totalKgm2", "kg/m²")} for a single epoch.`
  );
}

function conversionSentence(study: Study, works: Bibliography): string {
  const { id, k1, k2Prime, k3 } = study.refractivity;
  const constants = CONSTANTS.get(id);
  return `The wet delay was converted to IWV through the weighted mean temperature, Tm ${works.cited(WORKS.askne, WORKS.bevis1992)}, with ${constants ? `the refractivity constants of ${works.named(constants)}` : `k₁ = ${k1} K/hPa, k₂′ = ${k2Prime} K/hPa and k₃ = ${k3} K²/hPa`}.`;
}

/** How this study turned delays into water vapour; nothing where it has none. */
export function retrievalMethods(study: Study, works: Bibliography): string | false {
  const retrievals = study.retrievals.filter(hasResults);
  if (retrievals.length === 0) {
    // A station without weather of its own can still have results at the times that it is compared.
    return (
      study.assessments.length > 0 &&
      `GNSS integrated water vapour (IWV) was retrieved only at the times that were compared. The zenith wet delay is the total delay less a hydrostatic delay ${fromPressure(works)}. ${conversionSentence(study, works)}`
    );
  }
  const epochs = sum(study.retrievals.flatMap(({ statuses }) => Object.values(statuses)));
  const results = sum(retrievals.map(({ statuses }) => statuses.ok ?? 0));
  const names = retrievals.length > 6 ? "" : ` (${listed(retrievals.map(({ site }) => site.id))})`;
  const without = study.retrievals.length - retrievals.length;
  return sentences(
    `Integrated water vapour (IWV) was retrieved from the zenith delays of ${counted(retrievals.length, "GNSS station")}${names}, ${datesText(spanOfAll(retrievals))}.`,
    results < epochs
      ? `Of ${counted(epochs, "epoch")}${without > 0 ? `, including those of ${counted(without, "further station")} with no result` : ""}, ${grouped(results)} had the inputs needed and passed quality control.`
      : `Quality control rejected none of the ${counted(epochs, "epoch")}.`,
    weatherSentences(study, retrievals, works),
    conversionSentence(study, works),
    tmSentence(study, retrievals, works),
    ...noteSentences(retrievals),
    uncertaintySentence(retrievals, works),
  );
}
