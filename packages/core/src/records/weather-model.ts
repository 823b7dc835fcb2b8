import type { Place } from "./site.js";

/** Modelled weather at one place and moment, with standard uncertainties. NaN is missing. */
export interface ModelledWeather {
  /** Pressure at the place's height. */
  readonly pressureHpa: number;
  /** Its uncertainty. */
  readonly pressureSigmaHpa: number;
  /** Temperature at the place's height. */
  readonly temperatureK: number;
  /** Its uncertainty. */
  readonly temperatureSigmaK: number;
  /** Vapour pressure at the place's height. */
  readonly vapourPressureHpa: number;
  /** The weighted mean temperature of the air above. */
  readonly tmK: number;
  /** Its uncertainty. */
  readonly tmSigmaK: number;
}

/** A source of weather where none is measured. */
export interface WeatherModel {
  /** Its name in the `weather_source` column, such as `gpt3`. */
  readonly id: string;
  /** The weather at a place and a UTC moment; undefined outside the model's area or times. */
  weatherAt(place: Place, timeMs: number): ModelledWeather | undefined;
}
