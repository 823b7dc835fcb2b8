import type { Retrieval, Study } from "@wetdelay/core";
import {
  hasResults,
  MIN_CYCLE_DAYS,
  MIN_CYCLE_MONTHS,
  MIN_DAYS_IN_MONTH,
  monthlyCycleOf,
} from "../data/gnss-record.js";
import { PARTS, remedyText } from "../data/remedy.js";
import { availabilityFigure } from "../figures/availability.js";
import { budgetFigure } from "../figures/budget.js";
import { dailyCycleFigure, iwvMonthlyCycleFigure } from "../figures/iwv-cycles.js";
import { type Block, needs, type Section } from "../page/block.js";
import { markup } from "../page/markup.js";
import { numberColumn, table, textColumn } from "../page/table.js";
import { listed } from "../page/words.js";

/** Says at which stations a cycle is not drawn, and why. */
function notDrawn(cycle: string, all: readonly Retrieval[], drawn: readonly Retrieval[], need: string): Block {
  const short = all.filter((retrieval) => !drawn.includes(retrieval)).map(({ site }) => site.id);
  const where = drawn.length > 0 ? ` at ${listed(short)}` : "";
  return short.length > 0 && needs(`No ${cycle} cycle is drawn${where}: it needs ${need}.`);
}

/** The daily and the monthly cycle of GNSS IWV, where the record can support them. */
export function cyclesSection(study: Study): Section | undefined {
  const retrievals = study.retrievals.filter(hasResults);
  if (retrievals.length === 0) return undefined;
  const withHours = retrievals.filter(({ dailyCycle }) => dailyCycle);
  const daily = withHours.filter(({ dailyCycle }) => (dailyCycle?.days ?? 0) >= MIN_CYCLE_DAYS);
  const monthly = retrievals.filter((retrieval) => monthlyCycleOf(retrieval).filled >= MIN_CYCLE_MONTHS);
  return {
    id: "cycles",
    heading: "Daily and monthly cycles",
    blocks: [
      dailyCycleFigure(study, daily),
      notDrawn("daily", withHours, daily, `${MIN_CYCLE_DAYS} whole days, with a result in every three hours`),
      iwvMonthlyCycleFigure(monthly),
      notDrawn(
        "monthly",
        retrievals,
        monthly,
        `results on ${MIN_DAYS_IN_MONTH} days in each of ${MIN_CYCLE_MONTHS} calendar months`,
      ),
    ],
  };
}

/** When each GNSS station's data was missing or rejected. */
export function gapsSection({ retrievals }: Study): Section | undefined {
  const figure = availabilityFigure(retrievals);
  if (figure.panels.length === 0) return undefined;
  const hasRejections = retrievals.some(({ statuses }) => Object.keys(statuses).some((status) => status !== "ok"));
  const pointer = markup`<p class="small"><a href="#rejections">What was rejected</a> counts each cause, and says what it means.</p>`;
  return { id: "gaps", heading: "Gaps", blocks: [figure, hasRejections && pointer] };
}

/** What the uncertainty of GNSS IWV is made of, and what would lower it most. */
export function uncertaintySection({ retrievals }: Study): Section | undefined {
  const rows = retrievals.flatMap(({ site, totals }) => (totals ? { station: site.id, ...totals.budget } : []));
  if (rows.length === 0) return undefined;
  return {
    id: "uncertainty",
    heading: "Uncertainty",
    blocks: [
      budgetFigure(retrievals),
      table(rows, {
        name: "uncertainty-budget",
        caption:
          "The standard uncertainty of one epoch's IWV and its parts, as root mean squares over the record. They follow from assumed uncertainties of the inputs, not from a comparison, and most do not shrink in a mean.",
        columns: [
          textColumn("Station", ({ station }) => station),
          ...PARTS.map(([part, label]) =>
            numberColumn<(typeof rows)[number]>(`${label} (kg/m²)`, 2, (row) => row[part]),
          ),
          numberColumn("Together (kg/m²)", 2, ({ totalKgm2 }) => totalKgm2),
          textColumn("What would lower it most", remedyText, "prose"),
        ],
      }),
    ],
  };
}
