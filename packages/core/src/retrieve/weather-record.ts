import {
  pressureAfterRiseHpa,
  pressureOfAltimeterHpa,
  STANDARD_TEMPERATURE_K,
  temperatureAfterRiseK,
} from "../physics/barometry.js";
import { virtualTemperatureK } from "../physics/humidity.js";
import { tabulatedSaturationHpa } from "../physics/saturation-table.js";
import { HOUR_MS } from "../records/time.js";
import type { LocalWeather, WeatherRecord } from "./gnss-station.js";
import type { Sensor } from "./sensor.js";
import type { SensorSet } from "./sensor-set.js";

/** What each step from a reading to the antenna's epoch adds to the uncertainty of pressure. */
const SIGMA_HPA_PER_HOUR = 0.3;
export const SIGMA_HPA_PER_KM = 0.02;
/** A pressure reduction is as wrong as the layer's temperature, and that is known to about 5 K in 290. */
export const REDUCTION_SIGMA_SHARE = 0.02;
/** Each weather service assumes its own air below the ground, so undoing its reduction is less sure. */
const SEA_LEVEL_SIGMA_SHARE = 0.03;
/** Without a thermometer, the standard atmosphere's temperature is about 15 K from the real one. */
const NO_THERMOMETER_SIGMA_SHARE = 0.05;
/** A weather model's pressure, and one that came in a delay file, which may be a model's. */
const MODEL_PRESSURE_SIGMA_HPA = 1;
const MODEL_TEMPERATURE_SIGMA_K = 2;
/** Altimeter settings are rounded down to 1 hPa, or to 0.01 inHg. */
const ALTIMETER_SIGMA_HPA = 0.5;

/** The three ways in which a set of sensors can give pressure, the best first. */
export const PRESSURE_KINDS = ["barometer", "altimeter", "seaLevel"] as const;
type PressureKind = (typeof PRESSURE_KINDS)[number];
const DERIVED_SOURCES = { altimeter: "altimeter", seaLevel: "sea-level" } as const;

/** The weather of one set of sensors at the antenna's height, with pressure of one kind. */
export class ReducedWeather implements WeatherRecord {
  readonly source: string;
  readonly riseM: number;
  readonly temperatureSigmaK: number;
  /** The readings that its pressure comes from. */
  readonly pressures: Sensor;
  /** The height above sea level that those are reduced from. */
  private readonly baseM: number;
  private readonly steadySigmaSquared: number;
  private readonly local = {
    pressureHpa: NaN,
    pressureStatus: "",
    extraPressureSigmaHpa: NaN,
    temperatureK: NaN,
    temperatureStatus: "",
    vapourPressureHpa: NaN,
  };

  /** `others` are all of the station's sets, which lend a temperature for the reduction where this one has none. */
  constructor(
    readonly set: SensorSet,
    readonly kind: PressureKind,
    private readonly others: readonly SensorSet[],
  ) {
    const { riseM, heightM = 0, distanceKm } = set.place;
    this.source = kind === "barometer" || set.isModelled ? set.source : DERIVED_SOURCES[kind];
    this.baseM = kind === "seaLevel" ? 0 : heightM;
    this.riseM = kind === "seaLevel" ? heightM + riseM : riseM;
    this.temperatureSigmaK = set.isModelled ? MODEL_TEMPERATURE_SIGMA_K : 0;
    this.pressures = set[kind];
    this.steadySigmaSquared =
      (SIGMA_HPA_PER_KM * distanceKm) ** 2 +
      (set.source === "measured" ? 0 : MODEL_PRESSURE_SIGMA_HPA ** 2) +
      (kind === "altimeter" ? ALTIMETER_SIGMA_HPA ** 2 : 0);
  }

  at(timeMs: number, maxGapMs: number): LocalWeather {
    const { local, pressures } = this;
    const { thermometer, hygrometer, place } = this.set;
    const sensorK = thermometer.at(timeMs, maxGapMs);
    const saturationRatio = hygrometer.at(timeMs, maxGapMs) / 100;
    // The set's first record gives its temperature.
    local.temperatureStatus = (this.kind === "barometer" && thermometer.status) || "no-temperature";
    local.temperatureK = temperatureAfterRiseK(sensorK, place.riseM);
    local.vapourPressureHpa = saturationRatio * tabulatedSaturationHpa(local.temperatureK);

    const readingHpa = pressures.at(timeMs, maxGapMs);
    const baseHpa = this.kind === "altimeter" ? pressureOfAltimeterHpa(readingHpa, this.baseM) : readingHpa;
    local.pressureStatus = pressures.status ?? "no-pressure";
    local.pressureHpa = baseHpa;
    let reductionSigmaHpa = 0;
    if (this.riseM !== 0 && local.pressureStatus === "ok") {
      const airK = sensorK || this.borrowedK(timeMs, maxGapMs);
      const virtualK = virtualTemperatureK(airK, saturationRatio * tabulatedSaturationHpa(sensorK) || 0, baseHpa);
      const baseK = temperatureAfterRiseK(virtualK, place.riseM - this.riseM);
      local.pressureHpa = pressureAfterRiseHpa(baseHpa, baseK || STANDARD_TEMPERATURE_K, this.riseM);
      reductionSigmaHpa = this.sigmaShare(airK > 0) * (local.pressureHpa - baseHpa);
    }
    const ageSigmaHpa = (SIGMA_HPA_PER_HOUR / HOUR_MS) * pressures.ageMs;
    local.extraPressureSigmaHpa = Math.sqrt(this.steadySigmaSquared + ageSigmaHpa ** 2 + reductionSigmaHpa ** 2);
    return local;
  }

  private sigmaShare(hasTemperature: boolean): number {
    if (!hasTemperature) return NO_THERMOMETER_SIGMA_SHARE;
    return this.kind === "seaLevel" ? SEA_LEVEL_SIGMA_SHARE : REDUCTION_SIGMA_SHARE;
  }

  /** Another set's temperature, at the height of this one. */
  private borrowedK(timeMs: number, maxGapMs: number): number {
    for (const { thermometer, place } of this.others) {
      const temperatureK = thermometer.at(timeMs, maxGapMs);
      if (temperatureK > 0) return temperatureAfterRiseK(temperatureK, place.riseM - this.set.place.riseM);
    }
    return NaN;
  }
}
