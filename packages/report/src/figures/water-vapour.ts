import { valueAt } from "@wetdelay/core";
import { type IwvLevel, meansOf } from "../data/iwv-levels.js";
import { longest, MONTH_MS, pointLimit, thinned } from "../data/reduce.js";
import { referenceOf, referenceOfAll } from "../data/reference.js";
import type { Comparison } from "../data/residuals.js";
import { tallyOf } from "../data/tally.js";
import { type Figure, type Panel, sentences } from "../page/block.js";
import { fixed, grouped } from "../page/words.js";
import { type ChartSpec, chart, domainOf } from "./chart.js";
import { GNSS_KEY, seriesPanel } from "./iwv-series.js";
import { dots, line } from "./marks.js";
import { COLOURS, dotKey, INK, lineKey, type Stroke } from "./style.js";

const ONE_TO_ONE: Stroke = { stroke: INK, strokeWidth: 1 };
/** A denser line is a smear. */
const MAX_LINE_POINTS = 1500;

const lineLimit = (stations: number): number => Math.min(MAX_LINE_POINTS, pointLimit(stations));

/** The heading of a comparison's panel. */
export const pairHeading = (comparison: Comparison): Pick<ChartSpec, "title" | "note"> => ({
  title: `${comparison.gnss.id} and ${referenceOf(comparison).named}`,
  note: `${comparison.inSample ? "In-sample" : "Model"}: ${comparison.model}`,
});

function launchesPanel(comparison: Comparison, limit: number): Panel {
  const { timeMs, iwvKgm2, sigmaKgm2, sondeIwvKgm2 } = comparison;
  const paired: IwvLevel = { stepMs: 0, timeMs, iwvKgm2, sigmaKgm2, referenceKgm2: sondeIwvKgm2 };
  const level = timeMs.length > limit ? meansOf(paired, MONTH_MS) : paired;
  const { title, note } = pairHeading(comparison);
  const isDetailed = level !== paired && timeMs.length <= 4 * limit;
  return seriesPanel(title, `${note}`, level, isDetailed ? paired : level, referenceOf(comparison).label);
}

function agreementPanel(comparison: Comparison, limit: number): Panel {
  const { sondeIwvKgm2, iwvKgm2, differenceKgm2 } = comparison;
  return chart(() => {
    const domain = domainOf([sondeIwvKgm2, iwvKgm2]);
    const { mean, rms, n } = tallyOf(differenceKgm2);
    const points = thinned(iwvKgm2.length, limit).map((index) => ({
      x: valueAt(sondeIwvKgm2, index),
      y: valueAt(iwvKgm2, index),
      colour: COLOURS.gnss,
    }));
    return {
      ...pairHeading(comparison),
      note: `Bias ${fixed(mean, 2).replace("-", "−")}, RMSE ${fixed(rms, 2)}, n = ${grouped(n)}${comparison.inSample ? ", in-sample" : ""}`,
      height: 350,
      x: { label: `${referenceOf(comparison).label} IWV (kg/m²)`, domain },
      y: { label: "GNSS IWV (kg/m²)", domain },
      under: (scales) => dots(points, scales),
      marks: [line(domain, domain, ONE_TO_ONE)],
    };
  });
}

/** GNSS IWV over the sonde's at each launch, and then the one against the other. */
export function comparisonFigures(all: readonly Comparison[]): Figure[] {
  const [comparisons, leftOut] = longest(all, ({ timeMs }) => timeMs.length);
  const [limit, dotLimit] = [lineLimit(comparisons.length), pointLimit(comparisons.length)];
  const { owner, label, moment, moments, records } = referenceOfAll(comparisons);
  const most = Math.max(...comparisons.map(({ timeMs }) => timeMs.length));
  return [
    {
      kind: "figure",
      name: "gnss-and-sonde-iwv",
      caption: sentences(
        `GNSS IWV at each ${moment}, with twice its standard uncertainty, σ, over ${owner} IWV.`,
        comparisons.some(({ inSample }) => inSample) && `An in-sample model was fitted to some of these ${records}.`,
        most > limit && `A series of over ${grouped(limit)} ${moments} is binned into monthly means.`,
        leftOut,
      ),
      legend: [GNSS_KEY, dotKey(`${label} IWV`, COLOURS.sonde)],
      columns: comparisons.length > 3 ? 2 : 1,
      panels: comparisons.map((comparison) => launchesPanel(comparison, limit)),
    },
    {
      kind: "figure",
      name: "gnss-against-sonde-iwv",
      caption: sentences(
        `GNSS IWV against ${owner}, with the models of the figure before. Bias and RMSE are in kg/m².`,
        most > dotLimit && `The points are thinned at random to ${grouped(dotLimit)} a panel; the scores are not.`,
        leftOut,
      ),
      legend: [dotKey("Pair", COLOURS.gnss), lineKey("1:1", ONE_TO_ONE)],
      columns: 2,
      panels: comparisons.map((comparison) => agreementPanel(comparison, dotLimit)),
    },
  ];
}
