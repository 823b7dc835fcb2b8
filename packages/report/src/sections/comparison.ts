import { type Assessment, groupBy, type IwvScore, type Period, type Study, type TmScore } from "@wetdelay/core";
import { fitById, isRegional, kindOf } from "../data/models.js";
import { profileWords, referenceKind, referenceOfAll } from "../data/reference.js";
import { type Block, needs, type Section, sentences } from "../page/block.js";
import { markup } from "../page/markup.js";
import { numberColumn, table, textColumn } from "../page/table.js";
import { fixed } from "../page/words.js";
import { NEEDS_SOUNDINGS } from "./temperatures.js";

/** What a section says when no GNSS station was set against a sonde. */
const NEEDS_PAIRS = needs(
  "Comparing GNSS with sonde IWV needs zenith delays (SINEX_TRO, COST-716, SuomiNet, BUFR or CSV) with the station's position and pressure, and soundings from nearby at the same times.",
);

const noteOf = (isBest: boolean, inSample: boolean, isOutside = false): string =>
  [isBest && "best", inSample && "in-sample", isOutside && "outside its coverage"].filter(Boolean).join(", ");

/** In each group of two or more, the rows whose error is the lowest as printed. */
function lowestOf<Row>(groups: Iterable<readonly Row[]>, errorOf: (row: Row) => number): Set<Row> {
  return new Set(
    [...groups].flatMap((group) => {
      const scored = group.filter((row) => Number.isFinite(errorOf(row)));
      const lowest = fixed(Math.min(...scored.map(errorOf)), 3);
      return scored.length > 1 ? scored.filter((row) => fixed(errorOf(row), 3) === lowest) : [];
    }),
  );
}

function rankingTable(study: Study): Block {
  const words = profileWords(study);
  const rows = study.ranking.filter(({ period }) => period === "all");
  const onAllSoundings = [...groupBy(rows, ({ station }) => station).values()].map((scores) => {
    const most = Math.max(...scores.map(({ n }) => n));
    return scores.filter(({ n }) => n === most);
  });
  const best = lowestOf<TmScore>(onAllSoundings, ({ cvRmseK }) => cvRmseK);
  return table(rows, {
    name: "ranking",
    caption: sentences(
      `Each model's Tm less the ${words.records}'. An in-sample model was fitted to these ${words.records}, which flatters its bias and RMSE, so the best is the one with the lowest held-out RMSE on all of them. A simpler model that is nearly tied with it is recommended in its place.`,
      rows.some(({ outsideCoverage }) => outsideCoverage) &&
        "A model outside its coverage was made for another region or other weather.",
    ),
    isBest: (row) => best.has(row),
    columns: [
      textColumn("Station", ({ station }) => station),
      textColumn("Model", ({ model }) => model),
      textColumn("Kind", ({ model }) => kindOf(study, model)),
      numberColumn("n", 0, ({ n }) => n),
      numberColumn("Bias (K)", 3, ({ biasK }) => biasK),
      numberColumn("RMSE (K)", 3, ({ rmseK }) => rmseK),
      numberColumn("Held-out RMSE (K)", 3, ({ cvRmseK }) => cvRmseK),
      textColumn("Note", (row) => noteOf(best.has(row), row.inSample, row.outsideCoverage)),
    ],
  });
}

function caseTable(
  study: Study,
  assessments: readonly Assessment[],
  name: string,
  subject: string,
  period: Period,
  admits: (model: string) => boolean,
): Block {
  const groups = assessments.map(({ gnss, scores }) =>
    scores
      .filter((score) => score.period === period && admits(score.model))
      .map((score) => ({ ...score, gnss: gnss.id })),
  );
  const best = lowestOf<IwvScore>(groups, ({ rmseKgm2 }) => rmseKgm2);
  const rows = groups.flat();
  const { owner, records } = referenceOfAll(assessments);
  return table(rows, {
    name,
    caption: sentences(
      `${subject}: GNSS IWV less ${owner}.`,
      best.size > 0 && "The best has the lowest RMSE, however small its lead.",
      rows.some(({ inSample }) => inSample) && `An in-sample model was fitted to some of these ${records}.`,
    ),
    isBest: (row) => best.has(row),
    columns: [
      textColumn("GNSS", ({ gnss }) => gnss),
      textColumn("Model", ({ model }) => model),
      textColumn("Kind", ({ model }) => kindOf(study, model)),
      numberColumn("n", 0, ({ n }) => n),
      numberColumn("Bias (kg/m²)", 3, ({ biasKgm2 }) => biasKgm2),
      numberColumn("RMSE (kg/m²)", 3, ({ rmseKgm2 }) => rmseKgm2),
      numberColumn("Within 2σ (%)", 1, ({ withinTwoSigmaPct }) => withinTwoSigmaPct),
      textColumn("Note", (row) => noteOf(best.has(row), row.inSample)),
    ],
  });
}

function cases(study: Study, assessments: readonly Assessment[]): Block[] {
  const isFit = (model: string): boolean => fitById(study, model) !== undefined;
  const isLine = (model: string): boolean => fitById(study, model)?.form === "linear";
  const hasRegion = study.fits.some(isRegional);
  const halfTable = (period: Period): Block =>
    caseTable(study, assessments, `case-3-${period}`, `Case 3, the lines at launches by ${period}`, period, isLine) ??
    needs(`Case 3 by ${period} needs a fitted line, and GNSS results at launches by ${period}.`);
  return [
    markup`<p>The three cases of Musa et al. (2017) set GNSS IWV against the sonde's, for every model on the same
      launches. “Within 2σ” is the share of differences inside twice the uncertainty of GNSS and sonde together, taking
      the sonde's as ${assessments[0]?.sondeSigmaPct}% of its IWV; about 95% should be.</p>`,
    caseTable(study, assessments, "case-1", "Case 1, existing models", "all", (model) => !isFit(model)) ??
      needs("Case 1 needs a published model that has its inputs at the GNSS station."),
    caseTable(
      study,
      assessments,
      "case-2",
      `Case 2, ${hasRegion ? "site against regional" : "site"} models`,
      "all",
      isFit,
    ) ?? needs("Case 2 needs a model fitted at the paired sonde, from at least 10 soundings."),
    !hasRegion && needs("To set a regional model beside the site's, Case 2 needs soundings from a second station."),
    halfTable("day"),
    halfTable("night"),
  ];
}

/** The scores against ERA5 or against tables, which have no launches and no fits of their own. */
function referenceScores(study: Study, kind: string, assessments: readonly Assessment[]): Block[] {
  const { owner } = referenceOfAll(assessments);
  const text = sentences(
    `GNSS IWV is set against ${owner}, for every model at the same times.`,
    `“Within 2σ” is the share of differences inside twice the uncertainty of the two together, taking ${owner} as ${assessments[0]?.sondeSigmaPct}% of its IWV; about 95% should be.`,
    kind === "era5" &&
      "ERA5 is a weather model, not a measurement. Where it also gave the pressure or Tm, the two are not independent.",
  );
  return [markup`<p>${text}</p>`, caseTable(study, assessments, `against-${kind}`, "Each model", "all", () => true)];
}

/** Every model against the soundings' Tm, then Tables 7 to 10 of Musa et al. (2017), or their like for another reference. */
export function comparisonSection(study: Study, hasSondes: boolean): Section {
  const scores = [...groupBy(study.assessments, referenceKind)].flatMap(([kind, own]) =>
    kind === "sonde" ? cases(study, own) : referenceScores(study, kind, own),
  );
  return {
    id: "comparison",
    heading: "Models compared",
    blocks: hasSondes
      ? [rankingTable(study) ?? NEEDS_SOUNDINGS, ...(scores.length > 0 ? scores : [NEEDS_PAIRS])]
      : scores,
  };
}
