import type { Range } from "../records/range.js";
import { valueAt } from "../records/value-at.js";
import { rangeOf } from "../statistics/range-of.js";
import type { Equation } from "./equation.js";
import { FEATURES, type FeatureName } from "./features.js";
import { Moments } from "./moments.js";
import type { TrainingSet } from "./training-set.js";

export const TIME_FOLDS = 5;
export const MAX_STATION_FOLDS = 10;
/** How far beyond the Tm that it was fitted to an equation of several terms may go. */
const TM_MARGIN_K = 5;

/** The samples of one block of time at the stations of one fold. */
export interface Cell {
  readonly block: number;
  readonly stationFold: number;
  readonly moments: Moments;
}

interface Scale {
  readonly centre: number;
  readonly halfWidth: number;
}

/** Least squares on any of a training set's features and any of its cells. */
export class Regression {
  readonly cells: Cell[] = [];
  private readonly size: number;
  /** Each variable is shifted and scaled to about ±1, which keeps the normal equations well conditioned. */
  private readonly scales: Scale[];

  /** Leaves out outliers, and samples that lack one of the features. */
  constructor(
    set: TrainingSet,
    readonly names: readonly FeatureName[],
  ) {
    const columns = [...names.map((name) => set.features.get(name) as Float64Array), set.tmK];
    this.size = columns.length + 1;
    this.scales = columns.map((column) => {
      const [min, max] = rangeOf(column) ?? [0, 0];
      return { centre: (min + max) / 2, halfWidth: (max - min) / 2 || 1 };
    });
    const byKey = new Map<number, Cell>();
    const sample = new Float64Array(this.size).fill(1);
    for (let row = 0; row < set.block.length; row++) {
      if (!set.isInlier[row] || !this.fillSample(sample, columns, row)) continue;
      const block = set.block[row] as number;
      const stationFold = (set.station[row] as number) % MAX_STATION_FOLDS;
      const key = block * MAX_STATION_FOLDS + stationFold;
      let cell = byKey.get(key);
      if (!cell) {
        cell = { block, stationFold, moments: new Moments(this.size) };
        this.cells.push(cell);
        byKey.set(key, cell);
      }
      cell.moments.add(sample);
    }
  }

  /** Puts one row's scaled variables after the constant, and says whether it has them all. */
  private fillSample(sample: Float64Array, columns: readonly Float64Array[], row: number): boolean {
    for (let index = 0; index < columns.length; index++) {
      const { centre, halfWidth } = this.scales[index] as Scale;
      const value = (valueAt(columns[index], row) - centre) / halfWidth;
      if (Number.isNaN(value)) return false;
      sample[index + 1] = value;
    }
    return true;
  }

  total(cells: readonly Cell[]): Moments {
    return Moments.sum(
      this.size,
      cells.map(({ moments }) => moments),
    );
  }

  /** The constant and these features, as variables of the moments. */
  variablesOf(features: readonly FeatureName[]): number[] {
    return [0, ...features.map((name) => this.names.indexOf(name) + 1)];
  }

  /** The least-squares equation of some cells. One of several terms is bounded by the ranges of those cells. */
  equation(cells: readonly Cell[], features: readonly FeatureName[]): Equation {
    const moments = this.total(cells);
    const variables = this.variablesOf(features);
    const [constant = 0, ...weights] = moments.solve(variables);
    const scaleOf = (variable: number): Scale => this.scales[variable - 1] ?? { centre: 0, halfWidth: 1 };
    const rangeWith = (variable: number, margin: number | undefined): Range | undefined => {
      if (margin === undefined || features.length === 1) return undefined;
      const { centre, halfWidth } = scaleOf(variable);
      return [
        centre + halfWidth * valueAt(moments.lowest, variable) - margin,
        centre + halfWidth * valueAt(moments.highest, variable) + margin,
      ];
    };
    const tm = scaleOf(this.size - 1);
    let interceptK = tm.centre + tm.halfWidth * constant;
    const coefficients = features.map((feature, index) => {
      const variable = variables[index + 1] as number;
      const value = ((weights[index] as number) * tm.halfWidth) / scaleOf(variable).halfWidth;
      interceptK -= value * scaleOf(variable).centre;
      return { feature, value, range: rangeWith(variable, FEATURES[feature].margin) };
    });
    return { interceptK, coefficients, tmRangeK: rangeWith(this.size - 1, TM_MARGIN_K) };
  }
}
