import { relativeHumidityOfVapourPct, saturationPressureHpa, type WeatherSeries } from "@wetdelay/core";
import { quoted, type Row } from "../layout/rows.js";
import type { Measures } from "../meaning/measures.js";
import { CELSIUS } from "../meaning/quantities.js";
import { partAt } from "../meaning/row-date.js";
import type { Times } from "../meaning/row-time.js";
import type { Table } from "../table.js";
import type { SeriesBuffer } from "./series-buffer.js";

/** Beyond this latitude, winter air is seldom as warm as {@link WARM_WINTER_CELSIUS}. */
const COLD_WINTER_LAT_DEG = 35;
const WARM_WINTER_CELSIUS = 20;

function humidityOfDewPointPct(row: Row, measures: Measures, temperatureK: number, table: Table): number {
  const derived = relativeHumidityOfVapourPct(saturationPressureHpa(measures.dewPoint(row)), temperatureK);
  if (!(derived > 110)) return derived;
  table.warn(row.line, "the dew point is above the temperature, and is left out");
  return NaN;
}

/** Makes the function that adds a row's weather to a buffer, if it has any. */
export function weatherAdder(
  table: Table,
  measures: Measures,
): (row: Row, timeMs: number, buffer: SeriesBuffer) => void {
  // Tables differ in shape, which makes their members slow to look up at each row.
  const { dewPoint, seaLevelPressure, altimeter } = table.columns;
  const { pressure, temperature, humidity } = measures;
  return (row, timeMs, buffer) => {
    const pressureHpa = pressure(row);
    const temperatureK = temperature(row);
    const givenPct = humidity(row);
    const humidityPct =
      Number.isNaN(givenPct) && dewPoint ? humidityOfDewPointPct(row, measures, temperatureK, table) : givenPct;
    const seaLevelHpa = seaLevelPressure ? measures.seaLevelPressure(row) : NaN;
    const altimeterHpa = altimeter ? measures.altimeter(row) : NaN;
    if (pressureHpa > 0 || temperatureK > 0 || humidityPct >= 0 || seaLevelHpa > 0 || altimeterHpa > 0) {
      buffer.add(timeMs, pressureHpa, temperatureK, humidityPct, seaLevelHpa, altimeterHpa);
    }
  };
}

/** A buffer that {@link weatherAdder} has filled, as the columns of a series. */
export function weatherColumns(
  { columns, dialect }: Table,
  buffer: SeriesBuffer,
): Omit<WeatherSeries, "kind" | "origin" | "site"> {
  return {
    ...(dialect?.modelledBy && { modelledBy: dialect.modelledBy }),
    timeMs: buffer.column(0),
    pressureHpa: buffer.column(1),
    temperatureK: buffer.column(2),
    ...((columns.humidity || columns.dewPoint) && { relativeHumidityPct: buffer.column(3) }),
    ...(columns.seaLevelPressure && { seaLevelPressureHpa: buffer.column(4) }),
    ...(columns.altimeter && { altimeterHpa: buffer.column(5) }),
  };
}

/** Warns of a temperature that was taken for °C and is then too warm for its winter, as frost in °F is. */
export function doubtCelsius(table: Table, times: Times): void {
  const { temperature, lat } = table.columns;
  if (
    !temperature ||
    temperature.unit ||
    temperature.likelyUnit === CELSIUS ||
    table.units.get(temperature) !== CELSIUS.label
  )
    return;
  const winter = table.sample.filter((row) => {
    const latDeg = partAt(row, lat);
    const monthsFromJanuary = Math.abs(((new Date(times.read(row)).getUTCMonth() + (latDeg < 0 ? 0 : 6)) % 12) - 6);
    return Math.abs(latDeg) >= COLD_WINTER_LAT_DEG && monthsFromJanuary <= 2;
  });
  if (winter.filter((row) => partAt(row, temperature) > WARM_WINTER_CELSIUS).length * 2 <= winter.length) return;
  const { heading } = temperature;
  const fix = `say which with --columns "temperature_f=${heading}" or "temperature_c=${heading}"`;
  table.caution(
    `${quoted(heading)} is read as °C, which is very warm for winter at this latitude, so it may be °F; ${fix}`,
    "fahrenheit",
  );
}
