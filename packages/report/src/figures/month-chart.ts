import * as Plot from "@observablehq/plot";
import { MONTHS } from "../data/record.js";
import type { Tally } from "../data/tally.js";
import { type ChartSpec, domainOf } from "./chart.js";
import { band, edgesOf, line } from "./marks.js";
import { MUTED, type Stroke } from "./style.js";

/** A quantity in each of the twelve months. */
interface Cycle {
  readonly months: readonly Tally[];
  readonly stroke: Stroke;
}

const EACH_MONTH = MONTHS.map((_, month) => month);

/** What stands over the cycle of a record that lacks some months. */
export const partCycleNote = (months: number): string => `Only ${months} of 12 months: not a whole cycle`;

/** Monthly means, each with a band of one standard deviation. */
export function monthChart(
  width: number,
  { label, hasZero, ...heading }: Pick<ChartSpec, "title" | "note"> & { label: string; hasZero?: boolean },
  cycles: readonly Cycle[],
): ChartSpec {
  const drawn = cycles.map(({ months, stroke }) => ({
    means: months.map(({ mean }) => mean),
    spreads: months.map(({ sd }) => sd),
    stroke,
  }));
  const extremes = drawn.flatMap(({ means, spreads }) => [means, ...edgesOf(means, spreads)]);
  return {
    ...heading,
    height: 250,
    x: {
      label: "Month",
      domain: [-0.5, 11.5],
      ticks: EACH_MONTH,
      format: (month) => MONTHS[month]?.slice(0, width > 500 ? 3 : 1) ?? "",
    },
    y: { label, domain: domainOf([...extremes, hasZero ? [0] : []]) },
    marks: [
      hasZero ? Plot.ruleY([0], { stroke: MUTED, strokeWidth: 0.8 }) : undefined,
      drawn.map(({ means, spreads, stroke }) => band(EACH_MONTH, means, spreads, stroke.stroke)),
      drawn.map(({ means, stroke }) => [
        line(EACH_MONTH, means, stroke),
        Plot.dot(EACH_MONTH, { x: EACH_MONTH, y: means, r: 2.2, fill: stroke.stroke }),
      ]),
    ],
  };
}
