import { DEFAULT_MODEL_ID, valueAt } from "@wetdelay/core";
import { monthOf } from "../data/record.js";
import { longest } from "../data/reduce.js";
import { type ProfileWords, referenceOfAll } from "../data/reference.js";
import type { Comparison, TmResiduals } from "../data/residuals.js";
import { tallyBy } from "../data/tally.js";
import { type Figure, sentences } from "../page/block.js";
import { chart } from "./chart.js";
import { monthChart } from "./month-chart.js";
import { COLOURS, INK, lineKey, type Stroke } from "./style.js";
import { pairHeading } from "./water-vapour.js";

const RECOMMENDED: Stroke = { stroke: INK, strokeWidth: 1.5 };
const BEVIS: Stroke = { stroke: COLOURS.purple, strokeWidth: 1.5, strokeDasharray: "7 4" };
const DIFFERENCE: Stroke = { stroke: COLOURS.gnss, strokeWidth: 1.5 };

/** The error of Tm by month at each station, from the recommended model's residuals and then Bevis's. */
export function tmResidualFigure(all: readonly (readonly TmResiduals[])[], words: ProfileWords): Figure {
  const [stations, leftOut] = longest(all, ([own]) => own?.score.n ?? 0);
  return {
    kind: "figure",
    name: "tm-residuals",
    caption: sentences(
      `Model Tm less the ${words.record}'s, by calendar month: the mean, with a band of one standard deviation.`,
      stations.some(([own]) => own?.score.inSample) &&
        `An in-sample model was fitted to these ${words.records}, which flatters it.`,
      leftOut,
    ),
    legend: [
      lineKey("Recommended model", RECOMMENDED, true),
      ...(stations.some(({ length }) => length > 1) ? [lineKey(DEFAULT_MODEL_ID, BEVIS, true)] : []),
    ],
    panels: stations.map((residuals) => {
      const { station = "", model, inSample } = residuals[0]?.score ?? {};
      const note = `${inSample ? "In-sample" : "Model"}: ${model}`;
      const cycles = residuals.map(({ months }, index) => ({ months, stroke: index === 0 ? RECOMMENDED : BEVIS }));
      return chart((width) =>
        monthChart(
          width,
          { title: station, note, label: `Model − ${words.short} Tm (K)`, hasZero: true },
          cycles.toReversed(),
        ),
      );
    }),
  };
}

/** GNSS IWV less the sonde's by month, for each pair of stations. */
export function iwvResidualFigure(all: readonly Comparison[]): Figure {
  const [comparisons, leftOut] = longest(all, ({ timeMs }) => timeMs.length);
  const { owner, short } = referenceOfAll(comparisons);
  return {
    kind: "figure",
    name: "iwv-residuals",
    caption: sentences(
      `GNSS IWV less ${owner}, by calendar month: the mean, with a band of one standard deviation.`,
      leftOut,
    ),
    legend: [lineKey(`GNSS less ${short}`, DIFFERENCE, true)],
    panels: comparisons.map((comparison) => {
      const months = tallyBy(comparison.differenceKgm2, 12, (index) => monthOf(valueAt(comparison.timeMs, index)));
      const heading = { ...pairHeading(comparison), label: `GNSS − ${short} (kg/m²)`, hasZero: true };
      return chart((width) => monthChart(width, heading, [{ months, stroke: DIFFERENCE }]));
    }),
  };
}
