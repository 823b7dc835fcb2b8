import type { Sonde } from "../column/sonde.js";
import { DEFAULTS } from "../defaults.js";
import { temperatureAfterRiseK } from "../physics/barometry.js";
import { isClimatic } from "../quality/pressure-climate.js";
import { MINUTE_MS } from "../records/time.js";
import { valueAt } from "../records/value-at.js";
import type { GnssStation, WeatherRecord } from "../retrieve/gnss-station.js";
import type { RetrievalOptions } from "../retrieve/retriever.js";
import { sondePressureHpa, sondePressureSigmaHpa } from "../retrieve/sonde-surface.js";
import { REDUCTION_SIGMA_SHARE } from "../retrieve/weather-record.js";
import { distanceKm } from "../stations/distance.js";
import type { Match } from "./match.js";

/** Where a station's own weather comes from. */
export type OwnWeatherOptions = Pick<RetrievalOptions, "maxGapMinutes" | "weatherModels">;

/** What an epoch's hydrostatic delay would rest on: the day's weather, a climate such as GPT3's, or nothing. */
function pressureBasis(
  station: GnssStation,
  epoch: number,
  { maxGapMinutes = DEFAULTS.maxGapMinutes, weatherModels = [] }: OwnWeatherOptions,
): "weather" | "climate" | "none" {
  const timeMs = valueAt(station.timeMs, epoch);
  const isMeasured = station.weather.some(
    (record) => record.at(timeMs, maxGapMinutes * MINUTE_MS).pressureStatus === "ok",
  );
  if (isMeasured || !Number.isNaN(station.zwdMm[epoch])) return "weather";
  const { latDeg = NaN, lonDeg = NaN, heightM = NaN } = station.site;
  for (const model of weatherModels) {
    const modelled = model.weatherAt({ latDeg, lonDeg, heightM }, timeMs);
    if (modelled && !Number.isNaN(modelled.pressureHpa)) return isClimatic(modelled) ? "climate" : "weather";
  }
  return "none";
}

/**
 * The matches at which the sonde's pressure is needed. Gaps in a barometer that mostly works are left as gaps, so
 * that the barometer is what is assessed, unless a climate would fill them.
 */
export function matchesWithoutPressure(
  station: GnssStation,
  matches: readonly Match[],
  options: OwnWeatherOptions,
): Match[] {
  const bases = matches.map(({ epoch }) => pressureBasis(station, epoch, options));
  const lacking = matches.filter((_, index) => bases[index] !== "weather");
  return lacking.length > matches.length / 2 || bases.includes("climate") ? lacking : [];
}

/** The matches at which the sonde's temperature is needed: all of them, or none. */
export function matchesWithoutTemperature(station: GnssStation, matches: readonly Match[]): readonly Match[] {
  const hasThermometer = matches.some(({ epoch }) =>
    station.weather.some(
      (record) => record.at(valueAt(station.timeMs, epoch), Infinity).temperatureStatus !== "no-temperature",
    ),
  );
  return hasThermometer ? [] : matches;
}

/** The sonde's surface weather, carried `riseM` up to the antenna, at the matches that lack each quantity. */
export function sondeWeather(
  station: GnssStation,
  sonde: Sonde,
  lacking: Readonly<Record<"pressure" | "temperature", readonly Match[]>>,
  riseM: number,
): WeatherRecord {
  const byTime = (matches: readonly Match[]): Map<number, number> =>
    new Map(matches.map(({ sounding, epoch }) => [valueAt(station.timeMs, epoch), sounding]));
  const [forPressure, forTemperature] = [byTime(lacking.pressure), byTime(lacking.temperature)];
  const steadySigmaHpa = sondePressureSigmaHpa(distanceKm(station.site, sonde.site));
  return {
    source: "sonde",
    riseM,
    at(timeMs) {
      const barometer = forPressure.get(timeMs) ?? -1;
      const thermometer = forTemperature.get(timeMs) ?? -1;
      const pressureHpa = sondePressureHpa(sonde, barometer, riseM);
      const reductionHpa = pressureHpa - valueAt(sonde.psHpa, barometer);
      return {
        pressureHpa,
        pressureStatus: Number.isNaN(pressureHpa) ? "no-pressure" : "ok",
        extraPressureSigmaHpa: Math.hypot(steadySigmaHpa, REDUCTION_SIGMA_SHARE * reductionHpa),
        temperatureK: temperatureAfterRiseK(valueAt(sonde.tsK, thermometer), riseM),
        temperatureStatus: thermometer < 0 ? "no-temperature" : "ok",
        vapourPressureHpa: valueAt(sonde.esHpa, thermometer),
      };
    },
  };
}
