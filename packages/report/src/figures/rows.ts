import type { Panel } from "../page/block.js";
import { type Content, markup } from "../page/markup.js";
import { grouped } from "../page/words.js";
import { type ChartSpec, chart, MARGINS, type Scales } from "./chart.js";
import { shortened, textWidth } from "./style.js";

const ROWS_PER_PANEL = 25;
/** What fits on one sheet. */
const MAX_ROWS = 150;
const MAX_NAME_WIDTH = 84;
/** The room above and below a bar, as a share of its row. */
const PADDING = 0.14;

/** Where one row's bar goes, in pixels. */
export interface Bar {
  readonly top: number;
  readonly height: number;
  readonly x: Scales["x"];
}

/** A rectangle, as part of a path. */
export function boxPath(left: number, top: number, width: number, height: number): string {
  const [x, y, across, down] = [left, top, width, height].map((pixels) => Number(pixels.toFixed(1)));
  return `M${x} ${y}h${across}v${down}h-${across}z`;
}

/** A sentence where there are too many rows to draw. */
export const rowsLeftOut = ({ length }: readonly unknown[]): string | false =>
  length > MAX_ROWS && `The first ${MAX_ROWS} stations of ${grouped(length)} are drawn.`;

/** Panels with one named bar for each station. */
export function rowPanels<Row extends { readonly name: string }>(
  all: readonly Row[],
  specOf: (rows: readonly Row[], width: number) => Pick<ChartSpec, "title" | "x" | "zoom">,
  draw: (row: Row, bar: Bar) => Content,
): Panel[] {
  const shown = all.slice(0, MAX_ROWS);
  const perPanel = Math.ceil(shown.length / Math.ceil(shown.length / ROWS_PER_PANEL));
  const nameWidth = Math.min(MAX_NAME_WIDTH, Math.max(...shown.map(({ name }) => textWidth(name))));
  const marginLeft = Math.max(MARGINS.marginLeft, Math.ceil(nameWidth) + 8);
  return Array.from({ length: Math.ceil(shown.length / ROWS_PER_PANEL) }, (_, panel) => {
    const rows = shown.slice(panel * perPanel, (panel + 1) * perPanel);
    const rowHeight = shown.length > 4 ? 19 : 36;
    return chart((width) => ({
      ...specOf(rows, width),
      marginLeft,
      height: MARGINS.marginTop + MARGINS.marginBottom + rowHeight * rows.length,
      y: { label: "", domain: [rows.length, 0], ticks: [] },
      under: ({ x, y }) =>
        rows.map((row, at) => draw(row, { x, top: y(at + PADDING), height: rowHeight * (1 - 2 * PADDING) })),
      over: ({ y }) =>
        rows.map(
          ({ name }, at) => markup`<text x="${marginLeft - 5}" y="${(y(at + 0.5) + 4).toFixed(1)}" font-size="11"
            text-anchor="end">${shortened(name, MAX_NAME_WIDTH)}</text>`,
        ),
    }));
  });
}
