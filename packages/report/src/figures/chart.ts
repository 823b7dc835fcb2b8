import * as Plot from "@observablehq/plot";
import { DAY_MS, HOUR_MS, isoTime, type Range, rangeOf } from "@wetdelay/core";
import { parseHTML } from "linkedom";
import { MONTHS, monthOf } from "../data/record.js";
import type { Panel } from "../page/block.js";
import { type Content, Markup, markup } from "../page/markup.js";
import { compact } from "./compact.js";
import { INK, MUTED, shortened } from "./style.js";
import { packed, type Zoom } from "./zoom.js";

/** One axis of a chart. */
export interface Axis {
  /** With its unit. Empty where the ticks say it all. */
  readonly label: string;
  readonly domain: Range;
  readonly isTime?: boolean;
  readonly ticks?: readonly number[];
  readonly format?: (value: number) => string;
}

/** From data to pixels. */
export interface Scales {
  readonly x: (value: number) => number;
  readonly y: (value: number) => number;
}

/** What a chart shows. Users' text goes through `markup` alone, never through Plot. */
export interface ChartSpec {
  readonly title: string;
  /** A second line above the frame, where it can cover no data. */
  readonly note?: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly height: number;
  /** More room than the usual, for the names of rows. */
  readonly marginLeft?: number;
  /** What the page shows when the reader zooms into time, or points at it. */
  readonly zoom?: Zoom;
  readonly marks?: Plot.Markish[];
  /** Drawn beneath the grid and the marks. */
  readonly under?: (scales: Scales) => Content;
  readonly over?: (scales: Scales) => Content;
}

/** The room about a chart's frame, without a note. */
export const MARGINS = { marginTop: 28, marginRight: 22, marginBottom: 48, marginLeft: 54 } as const;
export const UNLABELLED_MARGIN_BOTTOM = 26;
const NOTE_HEIGHT = 16;

/** The range of some columns, a little widened, and no narrower than `minSpan`. */
export function domainOf(columns: readonly ArrayLike<number>[], minSpan = 2): Range {
  const [low, high] = rangeOf(columns.flatMap((column) => rangeOf(column) ?? [])) ?? [0, 0];
  const margin = Math.max(0.04 * (high - low), (minSpan - (high - low)) / 2);
  return [low - margin, high + margin];
}

/** Hours as ticks, with the date at midnight. */
function hoursAxis(domain: Range, firstMs: number, width: number): Axis {
  const hours = [0.5, 1, 2, 3, 6, 12].find((step) => (domain[1] - domain[0]) / (step * HOUR_MS) < width / 75) ?? 24;
  const stepMs = hours * HOUR_MS;
  const first = Math.ceil(domain[0] / stepMs);
  return {
    label: `Time from ${isoTime(firstMs).slice(0, 10)} (UTC)`,
    domain,
    ticks: Array.from({ length: Math.floor(domain[1] / stepMs) - first + 1 }, (_, at) => (first + at) * stepMs),
    format: (timeMs) =>
      timeMs % DAY_MS === 0
        ? `${new Date(timeMs).getUTCDate()} ${MONTHS[monthOf(timeMs)]}`
        : isoTime(timeMs).slice(11, 16),
  };
}

/** An axis that holds these times, in a panel of this width. */
export function timeAxis(timeMs: ArrayLike<number>, width: number): Axis {
  const [firstMs, lastMs] = rangeOf(timeMs) ?? [0, 0];
  if (lastMs - firstMs < 8 * DAY_MS) return hoursAxis(domainOf([timeMs], 2 * HOUR_MS), firstMs, width);
  // The ticks of a short record are days, which name no year.
  const years = new Set([firstMs, lastMs].map((time) => new Date(time).getUTCFullYear()));
  const label = lastMs - firstMs < 180 * DAY_MS ? `Date in ${[...years].join("–")} (UTC)` : "Date (UTC)";
  return { label, domain: domainOf([timeMs]), isTime: true };
}

const plainNumber = (value: number): string => String(Number(value.toFixed(6))).replace("-", "−");

function scaleOptions({ domain, isTime, ticks, format }: Axis, tickSpacing: number): Plot.ScaleOptions {
  const tickFormat = format ?? (isTime ? undefined : plainNumber);
  return { type: isTime ? "utc" : "linear", domain, ticks, tickFormat, tickSpacing, tickSize: 4, label: null };
}

/**
 * A panel, drawn by Observable Plot. Its marks are taken out of Plot's own root, whose style sheet journals' tools
 * may not read. No mark may use `clip`: Plot numbers its clip paths with a counter that lasts as long as the process.
 */
export function chart(specAt: (width: number) => ChartSpec): Panel {
  return (width, letter) => {
    const { title, note, x, y, height, marks = [], under, over, zoom, marginLeft = MARGINS.marginLeft } = specAt(width);
    const { marginRight } = MARGINS;
    const marginBottom = x.label ? MARGINS.marginBottom : UNLABELLED_MARGIN_BOTTOM;
    const marginTop = MARGINS.marginTop + (note === undefined ? 0 : NOTE_HEIGHT);
    const plot = Plot.plot({
      document: parseHTML("<html></html>").document,
      marginLeft,
      marginRight,
      marginTop,
      marginBottom,
      width,
      height,
      x: scaleOptions(x, x.isTime ? 62 : 56),
      y: scaleOptions(y, 36),
      marks: [
        Plot.gridY({ ticks: y.ticks, tickSpacing: 36, strokeOpacity: 0.08 }),
        ...marks,
        Plot.frame({ stroke: MUTED, strokeWidth: 0.8 }),
      ],
    });
    plot.querySelector("style")?.remove();
    const drawn = compact(plot.innerHTML)
      .replace(/ aria-(?:label|hidden)="[^"]*"/g, "")
      .replaceAll("currentColor", INK);
    const [xScale, yScale] = [plot.scale("x"), plot.scale("y")];
    const scales: Scales = { x: (value) => xScale?.apply(value), y: (value) => yScale?.apply(value) };
    const room = width - marginLeft - 4;
    const heading = shortened(letter ? `(${letter}) ${title}` : title, room / 1.06);
    const svg = markup`<svg width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-size="12"
      fill="${INK}" role="img" aria-label="${note ? `${title}. ${note}` : title}"><g class="still">${under?.(scales)}<g text-anchor="middle"
      font-size="11">${new Markup(drawn)}</g>${note && markup`<text x="${marginLeft}" y="36">${shortened(note, room)}</text>`}<text
      text-anchor="middle" x="${(marginLeft + width - marginRight) / 2}" y="${height - (x.isTime ? 4 : 13)}">${x.label}</text></g>${over?.(scales)}<text
      x="${marginLeft}" y="20" font-weight="bold">${heading}</text><text
      text-anchor="middle" transform="translate(13,${(marginTop + height - marginBottom) / 2}) rotate(-90)">${y.label}</text></svg>`;
    const margins = [marginLeft, marginTop, marginRight, marginBottom];
    return { height, svg, zoom: zoom && (() => ({ margins, x: x.domain, y: y.domain, ...packed(zoom) })) };
  };
}
