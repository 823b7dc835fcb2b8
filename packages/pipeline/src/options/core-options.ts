import {
  type AssessOptions,
  type ColumnOptions,
  REFRACTIVITIES,
  type ReadOptions,
  type Refractivity,
} from "@wetdelay/core";
import { valuesFor } from "./for-files.js";
import type { Settings } from "./settings.js";

const refractivityOf = ({ constants }: Settings): Refractivity | undefined =>
  REFRACTIVITIES.find(({ id }) => id === constants);

/** What an adapter is told about one file. */
export function readOptionsOf(settings: Settings, file: string): ReadOptions {
  const decimal = valuesFor(settings.decimal, file).at(-1);
  const columns = valuesFor(settings.columns, file);
  return {
    month: valuesFor(settings.month, file).at(-1),
    year: valuesFor(settings.year, file).at(-1),
    station: valuesFor(settings.station, file).at(-1),
    utcOffsetHours: valuesFor(settings.utcOffset, file).at(-1),
    dateOrder: valuesFor(settings.dateOrder, file).at(-1),
    decimal: decimal && (decimal === "comma" ? "," : "."),
    header: valuesFor(settings.header, file).at(-1),
    timeMs: valuesFor(settings.time, file).at(-1),
    columns: columns.length > 0 ? Object.assign({}, ...columns) : undefined,
  };
}

export function columnOptionsOf(settings: Settings): ColumnOptions {
  return { method: settings.method, refractivity: refractivityOf(settings), limits: settings.qc };
}

export function assessOptionsOf(settings: Settings): AssessOptions {
  return {
    refractivity: refractivityOf(settings),
    maxGapMinutes: settings.maxGap,
    ztdSigmaFloorMm: settings.ztdSigmaFloor,
    pressureSigmaHpa: settings.pressureSigma,
    maxDistanceKm: settings.maxDistance,
    windowMinutes: settings.window,
    sondeSigmaPct: settings.sondeSigma,
    correctsHeight: settings.heightCorrection,
  };
}

/** Whether a time is inside `--from` and `--to`. With either set, an unknown time is not. */
export function isInDates({ from, to }: Pick<Settings, "from" | "to">, timeMs: number): boolean {
  return (from === undefined || timeMs >= from) && (to === undefined || timeMs <= to);
}
