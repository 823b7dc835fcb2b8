import { relativeHumidityOfVapourPct, vapourOfMixingRatioHpa, vapourOfSpecificHumidityHpa } from "@wetdelay/core";
import type { Row } from "../layout/rows.js";
import type { Measures } from "../meaning/measures.js";

const GRAMS_PER_KG = 1000;

/** A level's dew point, as given or from its depression. */
export function dewPointIn(row: Row, measures: Measures, temperatureK: number): number {
  const givenK = measures.dewPoint(row, true);
  return Number.isNaN(givenK) ? temperatureK - measures.depression(row, true) : givenK;
}

/** A level's relative humidity, as given or from its mixing ratio or specific humidity. */
export function humidityIn(row: Row, measures: Measures, temperatureK: number, pressureHpa: number): number {
  const givenPct = measures.humidity(row, true);
  if (!Number.isNaN(givenPct)) return givenPct;
  const mixingRatio = measures.mixingRatio(row, true) / GRAMS_PER_KG;
  const vapourHpa = Number.isNaN(mixingRatio)
    ? vapourOfSpecificHumidityHpa(measures.specificHumidity(row, true) / GRAMS_PER_KG, pressureHpa)
    : vapourOfMixingRatioHpa(mixingRatio, pressureHpa);
  return Number.isNaN(vapourHpa) ? NaN : relativeHumidityOfVapourPct(vapourHpa, temperatureK);
}
