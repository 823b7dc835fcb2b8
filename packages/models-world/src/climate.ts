import type { Place } from "@wetdelay/core";

/** What GPT3 gives for a place and a day. */
export interface Climate {
  /** Pressure at the place's height. */
  readonly pressureHpa: number;
  /** Temperature at the place's height. */
  readonly temperatureK: number;
  /** Vapour pressure at the place's height. */
  readonly vapourPressureHpa: number;
  /** Tm above the grid's ground. */
  readonly tmK: number;
  /** λ of e = e₀ · (p/p₀)^(λ + 1). */
  readonly vapourDecrease: number;
  /** The grid's ground above sea level. */
  readonly groundM: number;
}

/** A source of climate, such as the result of `gpt3Plugin` in `@wetdelay/models-gpt3`. */
export interface ClimateSource {
  /** The climate at a height above sea level. */
  climateAt(place: Place, timeMs: number): Climate;
}
