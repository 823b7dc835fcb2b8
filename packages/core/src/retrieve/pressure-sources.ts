import type { Sonde } from "../column/sonde.js";
import { DEFAULTS } from "../defaults.js";
import { standardAtmosphere } from "../models/standard-atmosphere.js";
import { STANDARD_PRESSURE_HPA, standardPressureHpa } from "../physics/barometry.js";
import { isClimatic } from "../quality/pressure-climate.js";
import type { Place } from "../records/site.js";
import { MINUTE_MS } from "../records/time.js";
import { valueAt } from "../records/value-at.js";
import type { WeatherModel } from "../records/weather-model.js";
import { distanceKm, within } from "../stations/distance.js";
import type { WeatherRecord } from "./gnss-station.js";
import { sondePressureHpa, sondePressureSigmaHpa } from "./sonde-surface.js";

/** The pressure that a source expects at the antenna. */
interface Expected {
  readonly timeMs: number;
  readonly expectedHpa: number;
  readonly sigmaHpa: number;
  readonly isClimatic: boolean;
}

/** Something else that knows the pressure at an antenna. */
export interface PressureSource {
  /** In words that follow "above" or "below". */
  readonly against: string;
  /** How far its pressure is carried in height, through air of an assumed temperature. */
  reductionHpa(isClimatic: boolean): number;
  /** What it expects at these moments, or at its own between the first and the last. */
  expectedAt(timesMs: readonly number[]): Expected[];
}

function modelSource(model: WeatherModel, place: Place): PressureSource {
  return {
    against: `that of ${model.id}`,
    // A climate's grid is coarse, so its ground can be as far down as the sea.
    reductionHpa: (isCoarse) => (isCoarse ? STANDARD_PRESSURE_HPA - standardPressureHpa(place.heightM) : 0),
    expectedAt: (timesMs) =>
      timesMs.flatMap((timeMs) => {
        const weather = model.weatherAt(place, timeMs);
        if (!weather) return [];
        const { pressureHpa: expectedHpa, pressureSigmaHpa: sigmaHpa } = weather;
        return [{ timeMs, expectedHpa, sigmaHpa, isClimatic: isClimatic(weather) }];
      }),
  };
}

function sondeSource(sonde: Sonde, place: Place): PressureSource {
  const riseM = place.heightM - (sonde.site.heightM ?? NaN);
  const sigmaHpa = sondePressureSigmaHpa(distanceKm(place, sonde.site));
  return {
    against: `that of the sonde ${sonde.site.id}`,
    reductionHpa: () => STANDARD_PRESSURE_HPA - standardPressureHpa(riseM),
    expectedAt: (timesMs) => {
      const expected: Expected[] = [];
      sonde.timeMs.forEach((nominalMs, sounding) => {
        const timeMs = valueAt(sonde.launchTimeMs, sounding) || nominalMs;
        if (timeMs >= (timesMs[0] ?? NaN) && timeMs <= (timesMs.at(-1) ?? NaN))
          expected.push({ timeMs, expectedHpa: sondePressureHpa(sonde, sounding, riseM), sigmaHpa, isClimatic: false });
      });
      return expected;
    },
  };
}

/** A model's values that came as a table, such as ERA5 on single levels. */
export function recordSource(record: WeatherRecord): PressureSource {
  return {
    against: `that of ${record.source}`,
    reductionHpa: () => STANDARD_PRESSURE_HPA - standardPressureHpa(record.riseM),
    expectedAt: (timesMs) =>
      timesMs.map((timeMs) => {
        const { pressureHpa, extraPressureSigmaHpa } = record.at(timeMs, DEFAULTS.maxGapMinutes * MINUTE_MS);
        return { timeMs, expectedHpa: pressureHpa, sigmaHpa: extraPressureSigmaHpa, isClimatic: false };
      }),
  };
}

/** The models that know a place, then the sondes near it, the nearest first. */
export function pressureSources(
  place: Place,
  models: readonly WeatherModel[],
  sondes: readonly Sonde[],
): PressureSource[] {
  return [
    ...models.filter(({ id }) => id !== standardAtmosphere.id).map((model) => modelSource(model, place)),
    ...within(place, sondes, DEFAULTS.maxDistanceKm).map((sonde) => sondeSource(sonde, place)),
  ];
}
