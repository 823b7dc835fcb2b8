import { DAY_MS, valueAt } from "@wetdelay/core";
import { HALVES, inHalf, type SondeRecord } from "../data/record.js";
import { longest, MONTH_MS, monthlyMeans, pointLimit, type Series } from "../data/reduce.js";
import type { ProfileWords } from "../data/reference.js";
import { type Figure, type Panel, sentences } from "../page/block.js";
import { grouped, siteText } from "../page/words.js";
import { chart, domainOf, timeAxis } from "./chart.js";
import { dots, halfColour, halfKeys, line } from "./marks.js";
import type { Zoom } from "./zoom.js";

function zoomOf(name: string, halves: readonly (Series & { half: number })[], isDots: boolean): Zoom {
  const traces = halves.map(({ half, ...series }) => ({
    ...series,
    label: ["Day", "Night"][half] ?? "No local time",
    colour: halfColour(half),
    maxGapMs: isDots ? undefined : 40 * DAY_MS,
  }));
  return { unit: "K", decimals: 1, levels: () => [{ name, stepMs: isDots ? 0 : MONTH_MS, traces }] };
}

function panelOf(record: SondeRecord, values: Float64Array, label: string, isBinned: boolean): Panel {
  const { timeMs, site } = record.sonde;
  return chart((width) => {
    const frame = { title: siteText(site), height: 230 };
    const halves = HALVES.flatMap((_, half) =>
      record.half.includes(half) ? { half, timeMs, values: inHalf(record, values, half) } : [],
    );
    if (!isBinned) {
      const points = Array.from(timeMs, (x, at) => ({
        x,
        y: valueAt(values, at),
        colour: halfColour(record.half[at]),
      }));
      return {
        ...frame,
        x: timeAxis(timeMs, width),
        y: { label, domain: domainOf([values]) },
        under: (scales) => dots(points, scales),
        zoom: zoomOf("", halves, true),
      };
    }
    const means = halves.map((own) => ({ ...own, ...monthlyMeans(own) }));
    return {
      ...frame,
      x: timeAxis(means[0]?.timeMs ?? timeMs, width),
      y: { label: `Monthly mean ${label}`, domain: domainOf(means.map((series) => series.values)) },
      zoom: zoomOf("Monthly means", means, false),
      marks: means.map((series) =>
        line(series.timeMs, series.values, { stroke: halfColour(series.half), strokeWidth: 1 }),
      ),
    };
  });
}

/** Ts and Tm through time at each station: Figure 2 of Musa et al. (2017). */
export function timeSeriesFigure(timed: readonly SondeRecord[], words: ProfileWords): Figure {
  const [records, leftOut] = longest(timed, ({ month }) => month.length);
  const limit = pointLimit(records.length);
  const isBinned = ({ month }: SondeRecord): boolean => month.length > limit;
  return {
    kind: "figure",
    name: "time-series",
    caption: sentences(
      `Surface temperature, Ts, and weighted mean temperature, Tm, from the ${words.records}. Day is 06:00 to 18:00 local mean solar time.`,
      records.some(isBinned) && `A record of over ${grouped(limit)} ${words.records} is binned into monthly means.`,
      leftOut,
    ),
    legend: halfKeys(records),
    columns: records.length === 1 ? 1 : 2,
    panels: records.flatMap((record) => [
      panelOf(record, record.sonde.tsK, "Ts (K)", isBinned(record)),
      panelOf(record, record.sonde.tmK, "Tm (K)", isBinned(record)),
    ]),
  };
}
