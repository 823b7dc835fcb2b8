import * as Plot from "@observablehq/plot";
import type { DailyCycle, Retrieval, Study } from "@wetdelay/core";
import {
  MIN_CYCLE_DAYS,
  MIN_DAYS_IN_MONTH,
  type MonthlyCycle,
  monthlyCycleOf,
  SOUND_CYCLE_DAYS,
} from "../data/gnss-record.js";
import { modelById } from "../data/models.js";
import { longest, MAX_GNSS_DRAWN } from "../data/reduce.js";
import { type Figure, type Panel, sentences } from "../page/block.js";
import { counted, fixed, siteText } from "../page/words.js";
import { chart, domainOf } from "./chart.js";
import { band, edgesOf, line } from "./marks.js";
import { monthChart, partCycleNote } from "./month-chart.js";
import { COLOURS, lineKey, MUTED, type Stroke } from "./style.js";

const IWV: Stroke = { stroke: COLOURS.gnss, strokeWidth: 1.5 };
/** Sources of pressure that have no time of day. */
const TIDELESS = /^(gpt3|standard-atmosphere)/;
/** Under this, a monthly cycle is no more than the weather of those years. */
const CLIMATE_YEARS = 3;

/** Student's t for a 95% interval from a sample of `n`, to 1% from five values up. */
const studentT = (n: number): number => 1.96 + 2.4 / (n - 1) + 3.3 / (n - 1) ** 2;

function dailyPanel(title: string, cycle: DailyCycle): Panel {
  const hours = cycle.hours.filter(({ days }) => days >= Math.max(MIN_CYCLE_DAYS, cycle.days / 2));
  const x = hours.map(({ hour }) => hour);
  const y = hours.map(({ departureKgm2 }) => departureKgm2);
  const halves = hours.map(({ standardErrorKgm2, days }) => studentT(days) * standardErrorKgm2);
  const isClear = y.some((departure, at) => Math.abs(departure) > (halves[at] as number));
  const doubt = cycle.days < SOUND_CYCLE_DAYS ? ": may be only weather" : isClear ? "" : ": no clear cycle";
  return chart(() => ({
    title,
    note: `${counted(cycle.days, "whole day")}${doubt}`,
    height: 250,
    x: {
      label: cycle.isLocal ? "Local mean solar time (h)" : "UTC (h), for want of a longitude",
      domain: [0, 24],
      ticks: [0, 3, 6, 9, 12, 15, 18, 21, 24],
    },
    y: { label: "IWV − day's mean (kg/m²)", domain: domainOf([...edgesOf(y, halves), [0]], 0.5) },
    marks: [
      Plot.ruleY([0], { stroke: MUTED, strokeWidth: 0.8 }),
      band(x, y, halves, IWV.stroke),
      line(x, y, IWV),
      Plot.dot(x, { x, y, r: 2, fill: IWV.stroke }),
    ],
  }));
}

/** The mean day at stations that have enough whole days. */
export function dailyCycleFigure(study: Study, all: readonly Retrieval[]): Figure {
  const [retrievals, leftOut] = longest(all, ({ dayMs }) => dayMs.length, MAX_GNSS_DRAWN);
  return {
    kind: "figure",
    name: "gnss-daily-cycle",
    caption: sentences(
      "The daily cycle of GNSS IWV: each hour less its day's mean, averaged over whole days, with a 95% interval for the scatter between days.",
      retrievals.some(({ dailyCycle }) => (dailyCycle?.days ?? 0) < SOUND_CYCLE_DAYS) &&
        `Under ${SOUND_CYCLE_DAYS} days, passing weather can look like a cycle.`,
      retrievals.some(({ totals }) =>
        Object.keys(totals?.weatherSources ?? {}).some((source) => TIDELESS.test(source)),
      ) &&
        "Pressure from GPT3 or the standard atmosphere has no daily tide, so the tide shows here as false vapour, 0.36 kg/m² for each hPa.",
      retrievals.some(({ model }) => modelById(study, model)?.equation?.includes("Ts")) &&
        "Where Tm is a line in surface temperature, it swings too much through the day, which adds to the afternoon's IWV.",
      leftOut,
    ),
    legend: [lineKey("Mean departure, with its 95% interval", IWV, true)],
    panels: retrievals.flatMap(({ site, dailyCycle }) => (dailyCycle ? dailyPanel(siteText(site), dailyCycle) : [])),
  };
}

function monthlyNote({ filled, years }: MonthlyCycle): string {
  if (filled < 12) return partCycleNote(filled);
  return `${fixed(years, 1)} years of data${years < CLIMATE_YEARS ? ": not a climatology" : ""}`;
}

/** The mean year at stations that have enough months. */
export function iwvMonthlyCycleFigure(all: readonly Retrieval[]): Figure {
  const [retrievals, leftOut] = longest(all, ({ dayMs }) => dayMs.length, MAX_GNSS_DRAWN);
  return {
    kind: "figure",
    name: "gnss-monthly-cycle",
    caption: sentences(
      `The monthly cycle of GNSS IWV: the mean of the daily means in each calendar month, with a band of their standard deviation. A month with under ${MIN_DAYS_IN_MONTH} days is left out.`,
      leftOut,
    ),
    legend: [lineKey("Mean IWV, ±1 standard deviation", IWV, true)],
    panels: retrievals.map((retrieval) => {
      const cycle = monthlyCycleOf(retrieval);
      const heading = { title: siteText(retrieval.site), note: monthlyNote(cycle), label: "IWV (kg/m²)" };
      return chart((width) => monthChart(width, heading, [{ months: cycle.months, stroke: IWV }]));
    }),
  };
}
