import type { Retrieval } from "@wetdelay/core";
import { PARTS } from "../data/remedy.js";
import { type Figure, sentences } from "../page/block.js";
import { markup } from "../page/markup.js";
import { fixed } from "../page/words.js";
import { boxPath, rowPanels, rowsLeftOut } from "./rows.js";
import { boxKey, COLOURS } from "./style.js";

const PART_COLOURS = {
  ztdKgm2: COLOURS.gnss,
  pressureKgm2: COLOURS.day,
  tmKgm2: COLOURS.green,
  constantsKgm2: COLOURS.unknown,
};

/** Each station's uncertainty as a bar, shared out among its causes. */
export function budgetFigure(retrievals: readonly Retrieval[]): Figure {
  const rows = retrievals.flatMap(({ site, totals }) => (totals ? { name: site.id, ...totals.budget } : []));
  const largestKgm2 = Math.max(...rows.map(({ totalKgm2 }) => totalKgm2));
  return {
    kind: "figure",
    name: "gnss-uncertainty",
    caption: sentences(
      "The uncertainty budget. A bar's length is the standard uncertainty of one epoch's IWV. The parts add as squares, so each has its share of the variance.",
      rowsLeftOut(rows),
    ),
    legend: PARTS.map(([part, label]) => boxKey(label, PART_COLOURS[part])),
    columns: 1,
    panels: rowPanels(
      rows,
      () => ({
        title: "Uncertainty budget",
        x: { label: "Standard uncertainty (kg/m²)", domain: [0, 1.2 * largestKgm2] },
      }),
      (row, { x, top, height }) => {
        let left = x(0);
        const parts = PARTS.map(([part]) => {
          const width = x(row[part] ** 2 / row.totalKgm2) - x(0);
          left += width;
          return markup`<path fill="${PART_COLOURS[part]}" d="${boxPath(left - width, top, width, height)}"/>`;
        });
        return markup`${parts}<text x="${fixed(x(row.totalKgm2) + 4, 1)}" y="${fixed(top + height / 2 + 4, 1)}"
          font-size="11">${fixed(row.totalKgm2, 2)}</text>`;
      },
    ),
  };
}
