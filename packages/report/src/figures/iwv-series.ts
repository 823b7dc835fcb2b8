import { DAY_MS, type Retrieval, rangeOf, valueAt } from "@wetdelay/core";
import { finestLevel, type IwvLevel, levelName, maxGapMs } from "../data/iwv-levels.js";
import { brokenAtGaps, longest, MAX_GNSS_DRAWN } from "../data/reduce.js";
import { type Figure, type Panel, sentences } from "../page/block.js";
import { siteText } from "../page/words.js";
import { chart, domainOf, timeAxis } from "./chart.js";
import { band, dots, edgesOf, line } from "./marks.js";
import { COLOURS, lineKey, type Stroke } from "./style.js";
import type { ZoomLevel } from "./zoom.js";

const GNSS: Stroke = { stroke: COLOURS.gnss, strokeWidth: 0.9 };
export const GNSS_KEY = lineKey("GNSS IWV, ±2σ", GNSS, true);
/** A denser line is a smear. Hours swing more than days, and smear sooner. */
const MAX_HOURS_DRAWN = 800;
const MAX_DAYS_DRAWN = 1500;
/** How many values are drawn, and how many the page holds for zooming, over all stations. */
const VALUES_DRAWN = 48_000;
const ZOOM_VALUES = 110_000;

const noteOf = (stepMs: number, note: string): string => [levelName(stepMs), note].filter(Boolean).join(" · ");

function zoomLevel(level: IwvLevel, note: string, referenceLabel: string): ZoomLevel {
  const { stepMs, timeMs, iwvKgm2, sigmaKgm2, referenceKgm2 } = level;
  const halves = sigmaKgm2.map((sigma) => 2 * sigma);
  const traces = [
    { label: "GNSS", colour: COLOURS.gnss, timeMs, values: iwvKgm2, halves, maxGapMs: maxGapMs(level) },
    ...(referenceKgm2 ? [{ label: referenceLabel, colour: COLOURS.sonde, timeMs, values: referenceKgm2 }] : []),
  ];
  return { name: noteOf(stepMs, note), stepMs, traces };
}

/** IWV with a band of two sigma, over any reference's. `drawn` is printed, and zooming shows `detail`. */
export function seriesPanel(
  title: string,
  note: string,
  drawn: IwvLevel,
  detail: IwvLevel,
  referenceLabel = "",
): Panel {
  return chart((width) => {
    const gapMs = maxGapMs(drawn);
    const broken = (values: ArrayLike<number>) =>
      brokenAtGaps({ timeMs: drawn.timeMs, values: new Float64Array(values) }, gapMs);
    const { timeMs, values } = broken(drawn.iwvKgm2);
    const twoSigma = broken(drawn.sigmaKgm2).values.map((sigma) => 2 * sigma);
    const reference = drawn.referenceKgm2 ?? [];
    const points = Array.from(reference, (y, index) => ({ x: valueAt(drawn.timeMs, index), y, colour: COLOURS.sonde }));
    const isAlone = (index: number): boolean =>
      Number.isNaN(valueAt(values, index - 1)) && Number.isNaN(valueAt(values, index + 1));
    const lone = values.map((value, index) => (isAlone(index) ? value : NaN));
    const levels = detail.stepMs === drawn.stepMs ? [drawn] : [drawn, detail];
    return {
      title,
      note: noteOf(drawn.stepMs, note),
      height: 270,
      x: timeAxis(
        levels.flatMap((level) => rangeOf(level.timeMs) ?? []),
        width,
      ),
      y: { label: "IWV (kg/m²)", domain: domainOf([...edgesOf(values, twoSigma), reference]) },
      under: (scales) => points.length > 0 && dots(points, scales),
      marks: [
        band(timeMs, values, twoSigma, GNSS.stroke),
        line(timeMs, values, GNSS),
        line(timeMs, lone, { ...GNSS, strokeWidth: 3 }),
      ],
      zoom: { unit: "kg/m²", decimals: 2, levels: () => levels.map((level) => zoomLevel(level, note, referenceLabel)) },
    };
  });
}

/** Each GNSS station's IWV through time, as finely as a panel can show it. */
export function iwvSeriesFigure(all: readonly Retrieval[]): Figure {
  const [retrievals, leftOut] = longest(all, ({ dayMs }) => dayMs.length, MAX_GNSS_DRAWN);
  const columns = retrievals.length > 3 ? 2 : 1;
  const share = VALUES_DRAWN / retrievals.length;
  const stations = retrievals.map((retrieval) => {
    const drawn = finestLevel(retrieval, Math.min(MAX_HOURS_DRAWN, share), Math.min(MAX_DAYS_DRAWN, share));
    return { retrieval, drawn, detail: finestLevel(retrieval, ZOOM_VALUES / retrievals.length) };
  });
  return {
    kind: "figure",
    name: "gnss-iwv",
    caption: sentences(
      "Integrated water vapour (IWV) from GNSS.",
      stations.some(({ drawn }) => drawn.stepMs === 0) && "A panel that names no means shows each epoch.",
      "The band is twice the standard uncertainty, σ, of a single epoch.",
      stations.some(({ drawn }) => drawn.stepMs > 0) &&
        "It is not narrowed for means, since errors last from one epoch to the next.",
      stations.some(({ drawn }) => drawn.stepMs >= DAY_MS) && "A daily mean is of whatever epochs that UTC day has.",
      leftOut,
    ),
    legend: [GNSS_KEY],
    columns,
    panels: stations.map(({ retrieval, drawn, detail }) =>
      seriesPanel(siteText(retrieval.site), `Model: ${retrieval.model}`, drawn, detail),
    ),
  };
}
