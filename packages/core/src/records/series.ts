import type { Origin } from "./problem.js";
import type { Height, Site } from "./site.js";

/** The values of {@link DelaySeries.flag}. */
export const DELAY_FLAGS = {
  /** The producer marks the sample as poor. */
  poor: 1,
  /** A filter had not yet converged. */
  unconverged: 2,
} as const;

/** A run of zenith delays at one GNSS station, as columns of equal length in any order of time. NaN is missing. */
export interface DelaySeries {
  /** Tells the record types apart. */
  readonly kind: "delays";
  /** Where it starts in the file. */
  readonly origin: Origin;
  /** The antenna. */
  readonly site: Site;
  /** Milliseconds since 1970 UTC. */
  readonly timeMs: Float64Array;
  /** Zenith total delay. */
  readonly ztdMm: Float64Array;
  /** The formal error of the total delay. */
  readonly ztdSigmaMm?: Float64Array;
  /** The file's own zenith wet delay. */
  readonly zwdMm?: Float64Array;
  /** The file's own weighted mean temperature. */
  readonly tmK?: Float64Array;
  /** What the producer holds against each epoch: one of {@link DELAY_FLAGS}. 0 or NaN is nothing. */
  readonly flag?: Float64Array;
  /** The analysis centre, where the file names it. One station's delays are taken from one centre only. */
  readonly centre?: string;
  /** Whether wetdelay wrote it, so that its values have passed the checks already. */
  readonly isChecked?: boolean;
}

/** A run of surface weather at one station, as columns of equal length in any order of time. NaN is missing. */
export interface WeatherSeries {
  /** Tells the record types apart. */
  readonly kind: "weather";
  /** Where it starts in the file. */
  readonly origin: Origin;
  /** The station. */
  readonly site: Site;
  /** The barometer's height, where the file gives it. */
  readonly sensor?: Height;
  /** True where the values came in a delay product that may have taken them from a weather model. */
  readonly fromDelayFile?: boolean;
  /** Set where the values are a weather model's and no instrument's: its name in `weather_source`. */
  readonly modelledBy?: string;
  /** Whether wetdelay wrote it, so that its values have passed the checks already. */
  readonly isChecked?: boolean;
  /** Milliseconds since 1970 UTC. */
  readonly timeMs: Float64Array;
  /** Pressure at the sensor, not reduced to sea level. */
  readonly pressureHpa: Float64Array;
  /** Pressure reduced to sea level (QFF). It serves where there is no pressure at the sensor. */
  readonly seaLevelPressureHpa?: Float64Array;
  /** The altimeter setting (QNH). With the sensor's height it gives the pressure at the sensor exactly. */
  readonly altimeterHpa?: Float64Array;
  /** Air temperature. */
  readonly temperatureK: Float64Array;
  /** Relative humidity over liquid water. */
  readonly relativeHumidityPct?: Float64Array;
}
