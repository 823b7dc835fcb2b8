import { MONTHS, type SondeRecord } from "../data/record.js";
import { longest } from "../data/reduce.js";
import type { ProfileWords } from "../data/reference.js";
import { tallyBy } from "../data/tally.js";
import { type Figure, type Panel, sentences } from "../page/block.js";
import { siteText } from "../page/words.js";
import { chart } from "./chart.js";
import { monthChart, partCycleNote } from "./month-chart.js";
import { COLOURS, INK, lineKey, type Stroke } from "./style.js";

const TS: Stroke = { stroke: COLOURS.sonde, strokeWidth: 1.5, strokeDasharray: "5 4" };
const TM: Stroke = { stroke: INK, strokeWidth: 1.5 };
const IWV: Stroke = { stroke: COLOURS.gnss, strokeWidth: 1.5 };

const hasIwv = ({ sonde }: SondeRecord): boolean => sonde.iwvKgm2.some(Number.isFinite);

function panelOf({ sonde, month }: SondeRecord, label: string, columns: [Float64Array, Stroke][]): Panel {
  const filled = MONTHS.filter((_, which) => month.includes(which)).length;
  const note = filled < 12 ? partCycleNote(filled) : undefined;
  return chart((width) =>
    monthChart(
      width,
      { title: siteText(sonde.site), note, label },
      columns.map(([values, stroke]) => ({ months: tallyBy(values, 12, (index) => month[index] as number), stroke })),
    ),
  );
}

/** The mean year of temperature and water vapour at each station. */
export function monthlyCycleFigure(timed: readonly SondeRecord[], words: ProfileWords): Figure {
  const [records, leftOut] = longest(timed, ({ month }) => month.length);
  const showsIwv = records.some(hasIwv);
  return {
    kind: "figure",
    name: "monthly-cycle",
    caption: sentences(
      `The monthly cycle: the mean of all ${words.records} in each calendar month, with a band of one standard deviation.`,
      showsIwv && "Where there is a monsoon, it shows as a season of high integrated water vapour (IWV).",
      leftOut,
    ),
    legend: [lineKey("Ts", TS, true), lineKey("Tm", TM, true), ...(showsIwv ? [lineKey("IWV", IWV, true)] : [])],
    panels: records.flatMap((record) => [
      panelOf(record, "Temperature (K)", [
        [record.sonde.tsK, TS],
        [record.sonde.tmK, TM],
      ]),
      ...(hasIwv(record) ? [panelOf(record, "IWV (kg/m²)", [[record.sonde.iwvKgm2, IWV]])] : []),
    ]),
  };
}
