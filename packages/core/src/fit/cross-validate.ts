import { valueAt } from "../records/value-at.js";
import { type Equation, evaluateWith } from "./equation.js";
import type { FeatureName } from "./features.js";
import { type Cell, MAX_STATION_FOLDS, type Regression, TIME_FOLDS } from "./regression.js";
import type { TrainingSet } from "./training-set.js";

/** A whole way of fitting, the choice of terms included. */
export interface Procedure {
  readonly regression: Regression;
  fit(cells: readonly Cell[]): Equation;
}

export type FoldOf = (block: number, stationFold: number) => number;
export const timeFold: FoldOf = (block) => block % TIME_FOLDS;
export const stationFold: FoldOf = (_block, fold) => fold;

/** Makes the function that gives an equation's Tm less the sounding's, at one row. */
export function errorsKOf({ features, tmK }: TrainingSet, equation: Equation): (row: number) => number {
  // The columns are looked up once, and not at each of a million rows.
  const columns = equation.coefficients.map(({ feature }) => features.get(feature));
  let row = 0;
  const regressor = (_name: FeatureName, term: number): number => valueAt(columns[term], row);
  return (at) => {
    row = at;
    return evaluateWith(equation, regressor) - valueAt(tmK, row);
  };
}

/**
 * Each sample's error when the procedure runs without that sample's fold. Terms are chosen again for each fold, so
 * the choice cannot flatter the score, and outliers are scored although they are not fitted.
 */
export function heldOutErrorsK(set: TrainingSet, { regression, fit }: Procedure, foldOf: FoldOf): Float64Array {
  function errorsWithout(fold: number): (row: number) => number {
    const training = regression.cells.filter((cell) => foldOf(cell.block, cell.stationFold) !== fold);
    return regression.total(training).count >= 3 ? errorsKOf(set, fit(training)) : () => NaN;
  }
  const byFold: ((row: number) => number)[] = [];
  const errorsK = new Float64Array(set.tmK.length);
  for (let row = 0; row < errorsK.length; row++) {
    const fold = foldOf(set.block[row] as number, (set.station[row] as number) % MAX_STATION_FOLDS);
    byFold[fold] ??= errorsWithout(fold);
    errorsK[row] = byFold[fold](row);
  }
  return errorsK;
}
