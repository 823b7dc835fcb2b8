import { equationText, type Fit, type Study } from "@wetdelay/core";
import { isRegional } from "../data/models.js";
import { profileWords } from "../data/reference.js";
import { type Block, needs, sentences } from "../page/block.js";
import { numberColumn, table, textColumn } from "../page/table.js";

const station = textColumn<Fit>("Station", (fit) => fit.station);
const model = textColumn<Fit>("Model", (fit) => fit.id);
const count = numberColumn<Fit>("n", 0, (fit) => fit.n);
const slope = numberColumn<Fit>("Slope", 5, (fit) => fit.line.slope);
const intercept = numberColumn<Fit>("Intercept (K)", 3, (fit) => fit.line.interceptK);
const scores = [
  numberColumn<Fit>("r", 4, (fit) => fit.r),
  numberColumn<Fit>("In-sample RMSE (K)", 3, (fit) => fit.rmseK),
  numberColumn<Fit>("Held-out RMSE (K)", 3, (fit) => fit.cvRmseK),
];

/** The lines (Eq. 12 to 16 of Musa et al. 2017), those for day and night (their Table 6), and the best forms. */
export function fitTables(study: Study): Block[] {
  const { fits } = study;
  const words = profileWords(study);
  const lines = fits.filter(({ form }) => form === "linear");
  const best = fits.filter(({ form }) => form === "best");
  return [
    table(
      lines.filter(({ period }) => period === "all"),
      {
        name: "lines",
        caption: `Least-squares lines, Tm = slope · Ts + intercept. Outliers are not among the n ${words.records} that were fitted, but count in the held-out RMSE.`,
        columns: [
          station,
          model,
          count,
          numberColumn("Outliers", 0, (fit) => fit.outliers),
          slope,
          intercept,
          ...scores,
        ],
      },
    ),
    table(
      lines.filter(({ period }) => period !== "all"),
      {
        name: "day-and-night-lines",
        caption: "Lines for day (06:00 to 18:00 local mean solar time) and for night.",
        columns: [station, textColumn("Period", (fit) => fit.period), model, count, slope, intercept, ...scores],
      },
    ) ??
      needs(`Day and night fits need times, the station's longitude, and 10 ${words.records} in that half of the day.`),
    table(best, {
      name: "best-forms",
      caption: sentences(
        "The best form of each model: the line, with those further terms that lower the error on held-out data. With more terms than Ts, r is that of Tm with the fitted Tm.",
        best.some(isRegional) && "The last column is the error at stations that were left out of the fit.",
      ),
      columns: [
        model,
        textColumn("Equation", (fit) => equationText(fit.equations[0]), "prose"),
        count,
        ...scores,
        numberColumn("Held-out station RMSE (K)", 3, (fit) => fit.cvStationRmseK),
      ],
    }),
  ];
}
