import { variance } from "simple-statistics";
import type { Sonde } from "../column/sonde.js";
import { valueAt } from "../records/value-at.js";
import type { Period } from "../stations/period.js";
import { rootMeanSquare } from "../statistics/error-tally.js";
import { errorsKOf, type FoldOf, heldOutErrorsK, type Procedure, stationFold, timeFold } from "./cross-validate.js";
import type { Equation } from "./equation.js";
import { coverageOf, spansOf } from "./extent.js";
import type { FeatureName } from "./features.js";
import { type FitForm, REGION, type ScoredEquation, type ValidatedFit } from "./fit.js";
import { fitIdOf } from "./fit-id.js";
import { fitLine } from "./line.js";
import { flagged } from "./outliers.js";
import { Regression } from "./regression.js";
import { selectFeatures } from "./select-terms.js";
import { Screening, type TrainingSet, trainingSet } from "./training-set.js";

/** What to fit. */
export interface FitOptions {
  /** `linear` by default. */
  readonly form?: FitForm;
  /** `all` by default. */
  readonly period?: Period;
  /** Soundings further than this many robust standard deviations from their station's line are not fitted. */
  readonly outlierSigmas?: number;
}

/** Many GNSS stations have no hygrometer or barometer, so a model keeps a form without them. */
const OFTEN_MISSING: readonly FeatureName[] = ["ln_es_hpa", "ps_hpa"];

interface Form {
  readonly procedure: Procedure;
  readonly equation: Equation;
}

const formOf = (procedure: Procedure): Form => ({ procedure, equation: procedure.fit(procedure.regression.cells) });

/** The fullest form, then simpler ones, down to the line. */
function formsOf(set: TrainingSet): Form[] {
  const plain = new Regression(set, ["ts_k"]);
  const line = formOf({ regression: plain, fit: (cells) => plain.equation(cells, ["ts_k"]) });
  const names = [...set.features.keys()];
  if (names.length === 1) return [line];
  const regression = new Regression(set, names);
  const choosingAmong = (allowed: readonly FeatureName[]): Form =>
    formOf({ regression, fit: (cells) => regression.equation(cells, selectFeatures(regression, cells, allowed)) });
  const best = choosingAmong(names);
  if (!best.equation.coefficients.some(({ feature }) => OFTEN_MISSING.includes(feature))) return [best, line];
  return [best, choosingAmong(names.filter((name) => !OFTEN_MISSING.includes(name))), line];
}

/** Each form's errors, where a sample that lacks one of its inputs has the error of the next form. */
function withFallback(errorsByForm: Float64Array[]): Float64Array[] {
  for (let form = errorsByForm.length - 2; form >= 0; form--) {
    const simpler = errorsByForm[form + 1];
    errorsByForm[form] = (errorsByForm[form] as Float64Array).map((error, row) =>
      Number.isNaN(error) ? valueAt(simpler, row) : error,
    );
  }
  return errorsByForm;
}

function byStation({ parts }: TrainingSet, errorsK: Float64Array | undefined): Map<string, Float32Array> {
  let row = 0;
  return new Map(
    parts.map(({ sonde, indices }) => {
      const errors = new Float32Array(sonde.tmK.length).fill(NaN);
      for (const index of indices) errors[index] = valueAt(errorsK, row++);
      return [sonde.site.id, errors];
    }),
  );
}

/**
 * Fits one model to the soundings of one station or, given several, of their region, and scores it on held-out data.
 * Throws on fewer than 10 soundings, or no spread in Ts.
 *
 * @example
 * const { line, cvRmseK } = fitTm([sonde]);
 */
export function fitTm(sondes: readonly Sonde[], options: FitOptions = {}): ValidatedFit {
  return fitScreened(sondes, options, new Screening(options.outlierSigmas));
}

/** {@link fitTm}, with a screening for outliers that several fits share. */
export function fitScreened(sondes: readonly Sonde[], options: FitOptions, screening: Screening): ValidatedFit {
  const { form = "linear", period = "all" } = options;
  const set = trainingSet(sondes, period, screening, form === "best");
  const inliers = (values: Float64Array = new Float64Array()): number[] => flagged(values, set.isInlier);
  const fittedTmK = inliers(set.tmK);
  const line = fitLine(inliers(set.features.get("ts_k")), fittedTmK);

  const forms = formsOf(set);
  const heldOut = (foldOf: FoldOf): Float64Array[] =>
    withFallback(forms.map(({ procedure }) => heldOutErrorsK(set, procedure, foldOf)));
  const overTime = heldOut(timeFold);
  const scored = forms.map(({ equation }, index) => ({ ...equation, cvRmseK: rootMeanSquare(overTime[index] ?? []) }));
  const scoredLine = scored.at(-1) as ScoredEquation;
  const [chosen = scoredLine, ...simpler] = [
    ...scored.filter(({ coefficients }) => coefficients.length > 1),
    scoredLine,
  ];
  const [ownErrorsK] = withFallback(
    forms.map(({ equation }) => errorsKOf(set, equation)).map((errorAtK) => set.tmK.map((_, row) => errorAtK(row))),
  );
  const rmseK = rootMeanSquare(inliers(ownErrorsK));
  return {
    id: fitIdOf(sondes, period, form),
    station: sondes.length === 1 ? (sondes[0] as Sonde).site.id : REGION,
    period,
    form,
    n: line.n,
    outliers: set.tmK.length - line.n,
    line,
    equations: [chosen, ...simpler],
    r: chosen === scoredLine ? line.r : Math.sqrt(Math.max(0, 1 - rmseK ** 2 / variance(fittedTmK))),
    rmseK,
    cvRmseK: rootMeanSquare(overTime[0] ?? []),
    cvStationRmseK: set.parts.length > 1 ? rootMeanSquare(heldOut(stationFold)[0] ?? []) : undefined,
    coverage: coverageOf(set, period),
    solarHours: set.solarHours,
    fittedTo: spansOf(set),
    heldOutErrorK: byStation(set, overTime[0]),
  };
}
