import {
  InputError,
  type Levels,
  relativeHumidityOfVapourPct,
  vapourOfMixingRatioHpa,
  vapourOfSpecificHumidityHpa,
} from "@wetdelay/core";
import { type NetcdfFile, unitsOf } from "@wetdelay/netcdf";
import { type ColumnSource, sourceOf } from "./columns.js";
import type { Slot } from "./layout.js";
import { candidatesOf, unknownUnit } from "./quantities.js";

const QUANTITIES = ["dewPointK", "relativeHumidityPct", "depressionK", "specificHumidity", "mixingRatio"] as const;
/** Corrections take the dry stratosphere a little below zero. */
const LEAST_HUMIDITY_PCT = -5;
/** No troposphere is this dry throughout, so such values are fractions. */
const DRIEST_PEAK_PCT = 1.5;
const TROPOSPHERE_HPA = 500;

/** Told what was assumed, and what was left out. */
export interface Remarks {
  note(topic: string, cause: string): void;
  badValue(name: string): void;
}

type Air = Pick<Levels, "pressureHpa" | "temperatureK">;
type Humidity = Pick<Levels, "dewPointK" | "relativeHumidityPct">;

/** A fraction labelled as per cent, or the reverse, shows in the values of the lower troposphere. */
function mendScale(percents: Float64Array, { pressureHpa }: Air, { variable }: ColumnSource, remarks: Remarks): void {
  const low = percents.filter((value, index) => value >= 0 && (pressureHpa[index] as number) > TROPOSPHERE_HPA).sort();
  const peak = low.at(-1) ?? NaN;
  const median = low[low.length >> 1] ?? NaN;
  const isPercent = median > 100 * DRIEST_PEAK_PCT && !/%|percent/i.test(unitsOf(variable));
  const factor = isPercent
    ? 0.01
    : peak > 0 && peak <= DRIEST_PEAK_PCT && /%|percent/i.test(unitsOf(variable))
      ? 100
      : 1;
  if (factor !== 1) {
    const cause = `${variable.name} is labelled ${JSON.stringify(unitsOf(variable))}, but its values are ${isPercent ? "per cent" : "fractions"}, and are read so`;
    remarks.note("sonde-humidity-unit", cause);
  }
  for (let index = 0; index < percents.length; index++) {
    const value = (percents[index] as number) * factor;
    percents[index] = value < 0 && value >= LEAST_HUMIDITY_PCT ? 0 : value;
  }
}

/** Reads humidity from whichever variables a file has: dew point and relative humidity, or else one of the others. */
export function humidityReader(file: NetcdfFile, sample: Slot): (slot: Slot, air: Air, remarks: Remarks) => Humidity {
  const [dewPoint, relative, depression, specific, mixing] = QUANTITIES.map((quantity) =>
    sourceOf(file, sample, quantity, { isPerLevel: true }),
  );
  const other = dewPoint || relative ? undefined : (depression ?? specific ?? mixing);
  if (!(dewPoint || relative || other)) {
    const unread = QUANTITIES.flatMap((each) => candidatesOf(file, each)).find(({ dimensions }) =>
      dimensions.includes(sample.vertical),
    );
    if (unread) throw unknownUnit(unread);
    throw new InputError(
      "the file has no humidity: no variable has the standard name relative_humidity, dew_point_temperature, dew_point_depression, specific_humidity or humidity_mixing_ratio",
    );
  }
  return (slot, air, remarks) => {
    const bad: number[] = [];
    const read = (source: ColumnSource | undefined): Float64Array =>
      source?.read(slot, (index) => {
        bad.push(index);
        remarks.badValue(source.variable.name);
      }) ?? new Float64Array(slot.levels.length).fill(NaN);
    const relativeHumidityPct = read(relative);
    // The dew point is worked out from the measured humidity, so it is no better.
    const measuredBad = bad.splice(0);
    const dewPointK = read(dewPoint);
    for (const index of measuredBad) dewPointK[index] = NaN;
    if (relative) mendScale(relativeHumidityPct, air, relative, remarks);
    if (other) {
      const vapourHpa = other === specific ? vapourOfSpecificHumidityHpa : vapourOfMixingRatioHpa;
      const values = read(other);
      for (let index = 0; index < values.length; index++) {
        const value = values[index] as number;
        const temperatureK = air.temperatureK[index] as number;
        if (other === depression) dewPointK[index] = temperatureK - value;
        else {
          const percent = relativeHumidityOfVapourPct(
            vapourHpa(Math.max(0, value), air.pressureHpa[index] as number),
            temperatureK,
          );
          if (Number.isFinite(percent)) relativeHumidityPct[index] = percent;
        }
      }
    }
    return { dewPointK, relativeHumidityPct };
  };
}
