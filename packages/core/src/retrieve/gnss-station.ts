import type { Site } from "../records/site.js";

/** Measured weather at one moment, at the antenna's height. A value whose status is not `ok` is NaN. */
export interface LocalWeather {
  /** Pressure. */
  readonly pressureHpa: number;
  /** `ok`, `no-pressure`, or what is wrong with the reading. */
  readonly pressureStatus: string;
  /** What interpolation, distance and the reduction in height add to the barometer's own uncertainty. */
  readonly extraPressureSigmaHpa: number;
  /** Temperature. */
  readonly temperatureK: number;
  /** `ok`, `no-temperature`, or what is wrong with the reading. */
  readonly temperatureStatus: string;
  /** Vapour pressure. */
  readonly vapourPressureHpa: number;
}

/** The checked record of one set of weather sensors. */
export interface WeatherRecord {
  /** Its name in the `weather_source` column: `measured`, `altimeter`, `sea-level`, `file`, or a model's. */
  readonly source: string;
  /** From the sensors up to the antenna. Pressure and temperature are reduced over this. */
  readonly riseM: number;
  /** The uncertainty of its temperature, where that is a model's and no thermometer's. */
  readonly temperatureSigmaK?: number;
  /** The weather at a moment, interpolated between readings at most `maxGapMs` apart. Valid until the next call. */
  at(timeMs: number, maxGapMs: number): LocalWeather;
}

/** A GNSS station's delays, with one row for each epoch in order of time, and its weather. NaN is missing. */
export interface GnssStation {
  /** The antenna. */
  readonly site: Site;
  /** Milliseconds since 1970 UTC. */
  readonly timeMs: Float64Array;
  /** Zenith total delay. */
  readonly ztdMm: Float64Array;
  /** Its formal error. */
  readonly ztdSigmaMm: Float64Array;
  /** The delay file's own wet delay. */
  readonly zwdMm: Float64Array;
  /** The delay file's own Tm. */
  readonly tmK: Float64Array;
  /** Not 0 at each epoch whose delay is rejected; `retrieve` gives the reason as its status. */
  readonly delayFaults?: Uint8Array;
  /** The share of its IWV, in per cent, that may be well below zero or above saturation without a warning. */
  readonly maxUnphysicalIwvPct?: number;
  /** Its sources of weather, the preferred one first. */
  readonly weather: readonly WeatherRecord[];
}
