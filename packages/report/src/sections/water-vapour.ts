import { type Retrieval, type Study, worldModelAmong } from "@wetdelay/core";
import { coveredPct, epochSigmaKgm2, hasResults, meanIwvKgm2 } from "../data/gnss-record.js";
import { modelById } from "../data/models.js";
import type { Comparison } from "../data/residuals.js";
import { iwvMapFigure } from "../figures/iwv-map.js";
import { iwvSeriesFigure } from "../figures/iwv-series.js";
import { comparisonFigures } from "../figures/water-vapour.js";
import { type Block, needs, type Section, sentences } from "../page/block.js";
import { markup } from "../page/markup.js";
import { numberColumn, table, textColumn } from "../page/table.js";
import { listed } from "../page/words.js";
import { gnssAnswer } from "./gnss-answer.js";
import { warningsPointer } from "./notices.js";

function summaryTable(retrievals: readonly Retrieval[]): Block {
  return table(retrievals, {
    name: "gnss-summary",
    caption:
      "GNSS IWV at each station that has a result. Coverage is the share of the time from the station's first epoch to its last that has a result, and σ is the standard uncertainty of one epoch.",
    columns: [
      textColumn("Station", ({ site }) => site.id),
      textColumn("Model", ({ model }) => model),
      numberColumn("Results", 0, ({ statuses }) => statuses.ok),
      numberColumn("Days", 0, ({ dayMs }) => dayMs.length),
      numberColumn("Coverage (%)", 1, coveredPct),
      numberColumn("Mean (kg/m²)", 2, meanIwvKgm2),
      numberColumn("Min (kg/m²)", 2, ({ totals }) => totals?.minKgm2),
      numberColumn("Max (kg/m²)", 2, ({ totals }) => totals?.maxKgm2),
      numberColumn("σ (kg/m²)", 2, epochSigmaKgm2),
    ],
  });
}

/** Where Tm came from, in a study that had no soundings to test it on. */
function untestedText(study: Study, retrievals: readonly Retrieval[]): Block {
  const ids = [...new Set(retrievals.map(({ model }) => model))];
  const names = ids.map((id) => {
    const model = modelById(study, id);
    return model && worldModelAmong([model]) ? `wetdelay's worldwide model ${id}` : id;
  });
  const isTested = study.assessments.length > 0;
  return markup`<p class="small">${sentences(
    "IWV is integrated water vapour: 1 kg/m² is 1 mm of precipitable water.",
    `The weighted mean temperature, Tm, is from ${listed(names)}${isTested ? "" : ", which this study could not test"}.`,
    !isTested && "Soundings from nearby, ERA5 profiles or another instrument's IWV would check these results.",
  )}</p>`;
}

/** GNSS IWV on a map, through time, and beside a reference. In a study of GNSS alone, it opens with the answer. */
export function waterVapourSection(study: Study, comparisons: readonly Comparison[], isFirst: boolean): Section {
  const retrieved = study.retrievals.filter(hasResults);
  const lack =
    study.retrievals.length > 0
      ? markup`No GNSS epoch has a result${comparisons.length > 0 && " apart from these comparisons"}. <a href="#rejections">What was rejected</a> says which input is needed.`
      : "This needs GNSS zenith delays (SINEX_TRO, COST-716, SuomiNet, BUFR or CSV), with the station's position and pressure.";
  const [map, series] = [iwvMapFigure(study.retrievals), iwvSeriesFigure(retrieved)];
  const paired = comparisons.length > 0 ? comparisonFigures(comparisons) : [];
  const blocks = isFirst
    ? [
        ...gnssAnswer(study),
        warningsPointer(study),
        map,
        series,
        summaryTable(retrieved),
        retrieved.length > 0 && untestedText(study, retrieved),
        ...paired,
      ]
    : [...paired, map, series, summaryTable(retrieved), retrieved.length === 0 && needs(lack)];
  return { id: isFirst ? "answer" : "water-vapour", heading: isFirst ? "Water vapour" : "GNSS water vapour", blocks };
}
