import { standardPressureHpa } from "../physics/barometry.js";
import { PLAUSIBLE } from "../physics/plausible.js";
import type { GnssLimits } from "../quality/gnss-limits.js";
import type { WeatherLimits } from "../quality/limits.js";
import { flagSeaLevelPressure } from "../quality/sea-level-pressure.js";
import { flagReadings, type Readings, type SensorLimits } from "../quality/weather-checks.js";
import type { Range } from "../records/range.js";
import type { WeatherSeries } from "../records/series.js";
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

/** The checked readings of the sensors at one place. A sensor that is not there has no readings. */
export interface SensorSet {
  readonly place: SensorPlace;
  /** `measured`, `file`, or the name of the model that the values came from. */
  readonly source: string;
  readonly isModelled: boolean;
  /** Whether its values were checked by an earlier run, and are not checked again. */
  readonly isChecked: boolean;
  readonly barometer: Sensor;
  readonly altimeter: Sensor;
  readonly seaLevel: Sensor;
  readonly thermometer: Sensor;
  readonly hygrometer: Sensor;
}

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
  altimeterHpa: ["hPa", 0.5],
  seaLevelPressureHpa: ["hPa", 0.5],
  temperatureK: ["K", 1],
  relativeHumidityPct: ["% humidity", 10],
} as const;
type Quantity = keyof typeof CONFLICTS;

function readingsOf(
  pieces: readonly WeatherSeries[],
  name: Quantity,
  onConflict: (difference: string) => void,
): Readings {
  const merged = mergeSeries(
    pieces.filter((piece) => piece[name]),
    [name],
  );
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

/** Joins and checks the runs of one set of sensors. Each quantity can come from runs of its own. */
export function sensorSet(
  pieces: readonly [WeatherSeries, ...WeatherSeries[]],
  place: SensorPlace,
  limits: WeatherLimits & GnssLimits,
  onConflict: (difference: string) => void,
): SensorSet {
  const { maxStuckHours, maxPressureStepHpa, maxTemperatureStepK } = limits;
  const isChecked = pieces.every((piece) => piece.isChecked);
  const sensorOf = (name: Quantity, sensorLimits: SensorLimits): Sensor => {
    const readings = readingsOf(pieces, name, onConflict);
    return new Sensor(
      readings,
      isChecked ? new Uint8Array(readings.values.length) : flagReadings(readings, sensorLimits),
    );
  };
  const pressureLimits = (heightM: number | undefined): SensorLimits => ({
    possible: possiblePressureHpa(heightM, limits.maxPressureOffsetHpa),
    maxStep: maxPressureStepHpa,
    isPressure: true,
    maxStuckHours,
    unsteadyTolerance: maxPressureStepHpa,
    fringeTolerance: 3 * maxPressureStepHpa,
  });

  const barometer = sensorOf("pressureHpa", pressureLimits(place.heightM));
  if (!isChecked && place.heightM !== undefined && limits.maxLatitudeOffsetHpa !== Infinity)
    flagSeaLevelPressure(barometer.readings, place.heightM, place.latDeg, barometer.flags);
  const [{ modelledBy, fromDelayFile }] = pieces;
  return {
    place,
    source: modelledBy ?? (fromDelayFile ? "file" : "measured"),
    isModelled: modelledBy !== undefined,
    isChecked,
    barometer,
    altimeter: sensorOf("altimeterHpa", pressureLimits(0)),
    seaLevel: sensorOf("seaLevelPressureHpa", pressureLimits(0)),
    thermometer: sensorOf("temperatureK", {
      possible: PLAUSIBLE.surfaceTemperatureK,
      maxStep: maxTemperatureStepK,
      maxStuckHours,
      unsteadyTolerance: 2 * maxTemperatureStepK,
      fringeTolerance: 2 * maxTemperatureStepK,
    }),
    hygrometer: sensorOf("relativeHumidityPct", HUMIDITY_LIMITS),
  };
}
