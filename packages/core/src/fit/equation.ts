import type { Conditions, Predictor } from "../models/tm-model.js";
import type { Range } from "../records/range.js";
import { clamp } from "../statistics/range-of.js";
import { FEATURES, type FeatureName } from "./features.js";

/** One regressor of an equation. */
export interface Coefficient {
  /** Which regressor. */
  readonly feature: FeatureName;
  /** Kelvin of Tm for one unit of it. */
  readonly value: number;
  /** The regressor is held inside this range. */
  readonly range?: Range;
}

/** Tm = intercept + Σ coefficient · regressor. */
export interface Equation {
  /** The constant. */
  readonly interceptK: number;
  /** Ts first. */
  readonly coefficients: readonly Coefficient[];
  /** The result is held inside this range. */
  readonly tmRangeK?: Range;
}

/** An equation's Tm, given each regressor's value; NaN where one is missing. */
export function evaluateWith(
  { interceptK, coefficients, tmRangeK }: Equation,
  regressor: (name: FeatureName, term: number) => number,
): number {
  let tmK = interceptK;
  for (let term = 0; term < coefficients.length; term++) {
    const { feature, value, range } = coefficients[term] as Coefficient;
    const given = regressor(feature, term);
    tmK += value * (range ? clamp(given, range) : given);
  }
  return tmRangeK ? clamp(tmK, tmRangeK) : tmK;
}

export function evaluate(equation: Equation, conditions: Conditions, solarHours: readonly number[]): number {
  return evaluateWith(equation, (name) => FEATURES[name].valueIn(conditions, solarHours));
}

export function needsOf({ coefficients }: Equation): Predictor[] {
  return [...new Set(coefficients.flatMap(({ feature }) => FEATURES[feature].needs))];
}

/** The terms of an equation: `ts`, then any of `daynight`, `vapour`, `pressure`, `annual`, `semiannual`, `zwd`, `height`, `latitude`. */
export function termsOf({ coefficients }: Equation): string[] {
  return [...new Set(coefficients.map(({ feature }) => FEATURES[feature].term))];
}

/** Regressors of a few hundred or thousand need more decimals to give Tm to 0.01 K. */
const DECIMALS: Partial<Record<FeatureName, number>> = { ts_k: 5, ps_hpa: 6, height_m: 7, lat_deg: 5 };

/**
 * An equation as text, with enough digits to give Tm to 0.01 K.
 *
 * @example
 * equationText({ interceptK: 70.2, coefficients: [{ feature: "ts_k", value: 0.72 }] }); // "Tm = 0.72000·Ts + 70.200"
 */
export function equationText({ interceptK, coefficients }: Equation): string {
  const signed = (value: number, decimals: number): string =>
    `${value < 0 ? "−" : "+"} ${Math.abs(value).toFixed(decimals)}`;
  const terms = coefficients.map(
    ({ feature, value }) => `${signed(value, DECIMALS[feature] ?? 4)}·${FEATURES[feature].symbol}`,
  );
  return `Tm = ${[...terms, signed(interceptK, 3)].join(" ").replace(/^\+ /, "").replace(/^− /, "−")}`;
}
