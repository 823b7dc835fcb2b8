import { type Study, valueAt } from "@wetdelay/core";
import { monthOf, type SondeRecord } from "../data/record.js";
import { profileWords, referenceOfAll } from "../data/reference.js";
import { type Comparison, SEASONS, seasonOf, tmResiduals } from "../data/residuals.js";
import { type Tally, tallyBy } from "../data/tally.js";
import { iwvResidualFigure, tmResidualFigure } from "../figures/residuals.js";
import { type Block, needs, type Section } from "../page/block.js";
import { numberColumn, table, textColumn } from "../page/table.js";

interface Seasonal {
  readonly station: string;
  readonly model: string;
  readonly inSample: boolean;
  readonly seasons: readonly Tally[];
}

function seasonTable(name: string, caption: string, unit: string, given: readonly Seasonal[]): Block {
  return table(
    given
      .flatMap((own) => own.seasons.map((tally, index) => ({ ...own, tally, season: SEASONS[index] })))
      .filter(({ tally }) => tally.n > 0),
    {
      name,
      caption,
      columns: [
        textColumn("Station", ({ station }) => station),
        textColumn("Model", ({ model }) => model),
        textColumn("Season", ({ season }) => season),
        numberColumn("n", 0, ({ tally }) => tally.n),
        numberColumn(`Bias (${unit})`, 3, ({ tally }) => tally.mean),
        numberColumn(`RMSE (${unit})`, 3, ({ tally }) => tally.rms),
        textColumn("Note", ({ inSample }) => (inSample ? "in-sample" : "")),
      ],
    },
  );
}

/** The errors of Tm and of IWV through the year. */
export function seasonsSection(
  study: Study,
  records: readonly SondeRecord[],
  comparisons: readonly Comparison[],
  hasSondes: boolean,
): Section {
  const residuals = records
    .filter(({ hasTimes }) => hasTimes)
    .map((record) => tmResiduals(study, record))
    .filter(({ length }) => length > 0);
  const iwv = comparisons.map(({ gnss, model, inSample, differenceKgm2, timeMs }) => ({
    station: gnss.id,
    model,
    inSample,
    seasons: tallyBy(differenceKgm2, SEASONS.length, (index) => seasonOf(monthOf(valueAt(timeMs, index)))),
  }));
  const tm = residuals.flat().map(({ score, seasons }) => ({ ...score, seasons }));
  return {
    id: "seasons",
    heading: "Residuals by season",
    blocks: [
      tmResidualFigure(residuals, profileWords(study)),
      seasonTable("tm-by-season", `Model Tm less the ${profileWords(study).record}'s, by season.`, "K", tm) ??
        (hasSondes && needs("Residuals of Tm need accepted soundings with times.")),
      iwvResidualFigure(comparisons),
      seasonTable("iwv-by-season", `GNSS IWV less ${referenceOfAll(comparisons).owner}, by season.`, "kg/m²", iwv) ??
        (hasSondes &&
          needs("Residuals of IWV need GNSS delays and soundings from nearby stations, at the same times.")),
    ],
  };
}
