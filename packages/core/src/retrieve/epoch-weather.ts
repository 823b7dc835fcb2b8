import type { Place } from "../records/site.js";
import type { WeatherModel } from "../records/weather-model.js";
import type { WeatherRecord } from "./gnss-station.js";

/** The pressure and the temperature chosen for one epoch. A value whose status is not `ok` is NaN. */
export interface EpochWeather {
  pressureHpa: number;
  pressureSigmaHpa: number;
  pressureSource: string;
  pressureStatus: string;
  riseM: number;
  temperatureK: number;
  temperatureSigmaK: number;
  temperatureSource: string;
  temperatureStatus: string;
  vapourPressureHpa: number;
}

/** Filled again at each of millions of epochs. */
const chosen: EpochWeather = {
  pressureHpa: NaN,
  pressureSigmaHpa: NaN,
  pressureSource: "",
  pressureStatus: "",
  riseM: NaN,
  temperatureK: NaN,
  temperatureSigmaK: NaN,
  temperatureSource: "",
  temperatureStatus: "",
  vapourPressureHpa: NaN,
};

/**
 * Takes each quantity from the first record that has a good reading of it. Failing that, a bad one gives its status.
 * The result is valid until the next call.
 */
export function measuredWeather(
  records: readonly WeatherRecord[],
  timeMs: number,
  maxGapMs: number,
  barometerSigmaHpa: number,
): EpochWeather {
  chosen.pressureHpa = chosen.riseM = chosen.temperatureK = chosen.vapourPressureHpa = NaN;
  chosen.pressureSource = chosen.temperatureSource = "none";
  chosen.pressureStatus = "no-pressure";
  chosen.temperatureStatus = "no-temperature";
  for (const record of records) {
    const local = record.at(timeMs, maxGapMs);
    if (chosen.pressureStatus !== "ok" && local.pressureStatus !== "no-pressure") {
      chosen.pressureHpa = local.pressureHpa;
      chosen.pressureSigmaHpa = Math.sqrt(barometerSigmaHpa ** 2 + local.extraPressureSigmaHpa ** 2);
      chosen.pressureSource = record.source;
      chosen.pressureStatus = local.pressureStatus;
      chosen.riseM = record.riseM;
    }
    if (chosen.temperatureStatus !== "ok" && local.temperatureStatus !== "no-temperature") {
      chosen.temperatureK = local.temperatureK;
      // A model's own uncertainty was measured with thermometers like this one.
      chosen.temperatureSigmaK = record.temperatureSigmaK ?? 0;
      chosen.temperatureSource = record.source;
      chosen.temperatureStatus = local.temperatureStatus;
      chosen.vapourPressureHpa = local.vapourPressureHpa;
    }
    if (chosen.pressureStatus === "ok" && chosen.temperatureStatus === "ok") break;
  }
  return chosen;
}

/** Fills in what was not measured from the first model that has it. A bad reading keeps its status. */
export function fillFromModels(
  weather: EpochWeather,
  models: readonly WeatherModel[],
  place: Place,
  timeMs: number,
): void {
  for (const model of models) {
    const lacksPressure = weather.pressureStatus === "no-pressure";
    const lacksTemperature = weather.temperatureStatus === "no-temperature";
    if (!lacksPressure && !lacksTemperature) return;
    const modelled = model.weatherAt(place, timeMs);
    if (modelled && lacksPressure && !Number.isNaN(modelled.pressureHpa)) {
      weather.pressureHpa = modelled.pressureHpa;
      weather.pressureSigmaHpa = modelled.pressureSigmaHpa;
      weather.pressureSource = model.id;
      weather.pressureStatus = "ok";
    }
    if (modelled && lacksTemperature && !Number.isNaN(modelled.temperatureK)) {
      weather.temperatureK = modelled.temperatureK;
      weather.temperatureSigmaK = modelled.temperatureSigmaK;
      weather.temperatureSource = model.id;
      weather.temperatureStatus = "ok";
      weather.vapourPressureHpa = modelled.vapourPressureHpa;
    }
  }
}
