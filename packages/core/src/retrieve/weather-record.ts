import {
  pressureAfterRiseHpa,
  STANDARD_TEMPERATURE_K,
  standardPressureHpa,
  temperatureAfterRiseK,
} from "../physics/barometry.js";
import { virtualTemperatureK } from "../physics/humidity.js";
import { PLAUSIBLE } from "../physics/plausible.js";
import { tabulatedSaturationHpa } from "../physics/saturation-table.js";
import type { WeatherLimits } from "../quality/limits.js";
import { flagSeaLevelPressure } from "../quality/sea-level-pressure.js";
import { flagReadings, type Readings, type SensorLimits } from "../quality/weather-checks.js";
import type { Range } from "../records/range.js";
import type { WeatherSeries } from "../records/series.js";
import { HOUR_MS } from "../records/time.js";
import type { LocalWeather, WeatherRecord } from "./gnss-station.js";
import { mergeSeries } from "./merge-series.js";
import { Sensor } from "./sensor.js";

/** Where a set of sensors stands. */
interface SensorPlace {
  /** From the sensors up to the antenna; 0 where that is unknown. */
  readonly riseM: number;
  readonly distanceKm: number;
  /** The sensors' height above sea level. */
  readonly heightM: number | undefined;
  readonly latDeg: number | undefined;
}

/** What each step from a reading to the antenna's epoch adds to the uncertainty of pressure. */
const SIGMA_HPA_PER_HOUR = 0.3;
const SIGMA_HPA_PER_KM = 0.02;
/** A pressure reduction is as wrong as the layer's temperature, and that is known to about 5 K in 290. */
const REDUCTION_SIGMA_SHARE = 0.02;
/** A pressure that came in a delay file may be a weather model's. */
const FILE_PRESSURE_SIGMA_HPA = 1;
/** Fog holds a hygrometer at 100% for days; one that stays for longer is stuck. */
const HUMIDITY_LIMITS: SensorLimits = {
  possible: [0, 110],
  maxStep: Infinity,
  maxStuckHours: 96,
  unsteadyTolerance: Infinity,
  fringeTolerance: Infinity,
};

/** Each sensor's unit, and how far two readings for one time may differ before that is worth a warning. */
const CONFLICTS = {
  pressureHpa: ["hPa", 0.5],
  temperatureK: ["K", 1],
  relativeHumidityPct: ["% humidity", 10],
} as const;

function readingsOf(
  pieces: readonly WeatherSeries[],
  name: keyof typeof CONFLICTS,
  onConflict: (difference: string) => void,
): Readings {
  const merged = mergeSeries(pieces, [name]);
  const [unit, tolerance] = CONFLICTS[name];
  if (merged.largestConflict > tolerance) onConflict(`${merged.largestConflict.toFixed(1)} ${unit}`);
  const values = merged[name];
  if (!values.includes(NaN)) return { timeMs: merged.timeMs, values };
  const isPresent = (_: number, row: number): boolean => !Number.isNaN(values[row]);
  return { timeMs: merged.timeMs.filter(isPresent), values: values.filter(isPresent) };
}

function possiblePressureHpa(heightM: number | undefined, offsetHpa: number): Range {
  const [lowest, highest] = PLAUSIBLE.surfacePressureHpa;
  if (heightM === undefined) return [lowest, highest];
  return [standardPressureHpa(heightM) - offsetHpa, Math.min(highest, standardPressureHpa(heightM) + offsetHpa)];
}

/** Joins and checks the runs of one set of sensors, whose weather it then gives at the antenna's height. */
export function weatherRecord(
  pieces: readonly WeatherSeries[],
  place: SensorPlace,
  limits: WeatherLimits,
  onConflict: (difference: string) => void,
): WeatherRecord {
  const { riseM, heightM } = place;
  const { maxStuckHours } = limits;
  const fromDelayFile = pieces.some((piece) => piece.fromDelayFile);
  const sensorOf = (readings: Readings, sensorLimits: SensorLimits): Sensor =>
    new Sensor(readings, flagReadings(readings, sensorLimits));

  const pressures = readingsOf(pieces, "pressureHpa", onConflict);
  const pressureFlags = flagReadings(pressures, {
    possible: possiblePressureHpa(heightM, limits.maxPressureOffsetHpa),
    maxStep: limits.maxPressureStepHpa,
    maxStuckHours,
    unsteadyTolerance: limits.maxPressureStepHpa,
    fringeTolerance: 3 * limits.maxPressureStepHpa,
  });
  if (heightM !== undefined) flagSeaLevelPressure(pressures, heightM, place.latDeg, pressureFlags);
  const barometer = new Sensor(pressures, pressureFlags);
  const thermometer = sensorOf(readingsOf(pieces, "temperatureK", onConflict), {
    possible: PLAUSIBLE.surfaceTemperatureK,
    maxStep: limits.maxTemperatureStepK,
    maxStuckHours,
    unsteadyTolerance: 2 * limits.maxTemperatureStepK,
    fringeTolerance: 2 * limits.maxTemperatureStepK,
  });
  const hygrometer = sensorOf(readingsOf(pieces, "relativeHumidityPct", onConflict), HUMIDITY_LIMITS);

  const steadySigmaSquared =
    (SIGMA_HPA_PER_KM * place.distanceKm) ** 2 + (fromDelayFile ? FILE_PRESSURE_SIGMA_HPA ** 2 : 0);
  const local = {
    pressureHpa: NaN,
    pressureStatus: "",
    extraPressureSigmaHpa: NaN,
    temperatureK: NaN,
    temperatureStatus: "",
    vapourPressureHpa: NaN,
  };

  function at(timeMs: number, maxGapMs: number): LocalWeather {
    const sensorHpa = barometer.at(timeMs, maxGapMs);
    const sensorK = thermometer.at(timeMs, maxGapMs);
    const saturationRatio = hygrometer.at(timeMs, maxGapMs) / 100;
    local.pressureStatus = barometer.status ?? "no-pressure";
    local.temperatureStatus = thermometer.status ?? "no-temperature";
    local.temperatureK = temperatureAfterRiseK(sensorK, riseM);
    local.vapourPressureHpa = saturationRatio * tabulatedSaturationHpa(local.temperatureK);
    local.pressureHpa = sensorHpa;
    if (riseM !== 0) {
      const layerK = virtualTemperatureK(sensorK, saturationRatio * tabulatedSaturationHpa(sensorK) || 0, sensorHpa);
      local.pressureHpa = pressureAfterRiseHpa(sensorHpa, layerK || STANDARD_TEMPERATURE_K, riseM);
    }
    const ageSigmaHpa = (SIGMA_HPA_PER_HOUR / HOUR_MS) * barometer.ageMs;
    const reductionSigmaHpa = REDUCTION_SIGMA_SHARE * (local.pressureHpa - sensorHpa);
    local.extraPressureSigmaHpa = Math.sqrt(steadySigmaSquared + ageSigmaHpa ** 2 + reductionSigmaHpa ** 2);
    return local;
  }
  return { source: fromDelayFile ? "file" : "measured", riseM, at };
}
