import {
  addCount,
  counted,
  countsText,
  geopotentialHeightM,
  InputError,
  isoTime,
  isWithin,
  type Levels,
  type Origin,
  type Problem,
  problem,
  type ReadOptions,
  type Sounding,
} from "@wetdelay/core";
import { LIMITS } from "@wetdelay/io";
import type { NetcdfFile } from "@wetdelay/netcdf";
import { type ColumnSource, sourceOf } from "./columns.js";
import { type Flight, flightsOf } from "./flights.js";
import { humidityReader, type Remarks } from "./humidity.js";
import type { Slot } from "./layout.js";
import { GROUND_M, siteReader } from "./site.js";
import { lowestLevelOf, whyNoSurface } from "./surface.js";
import { clockOf } from "./times.js";

/** Normal gravity here is standard gravity. */
const UNKNOWN_LATITUDE_DEG = 45.5;
const NO_TIME = 'the file gives no launch time in units such as "seconds since 2020-01-01"';

function needed(file: NetcdfFile, sample: Slot, quantity: "pressureHpa" | "temperatureK"): ColumnSource {
  const source = sourceOf(file, sample, quantity, { isPerLevel: true, isNeeded: true });
  if (!source) throw new InputError("air_pressure and air_temperature are not given at the same levels");
  return source;
}

/** Reads a file's slots as soundings. Each kind of remark comes once, after them. */
export function* soundingsOf(
  file: NetcdfFile,
  slots: readonly Slot[],
  sample: Slot,
  origin: Origin,
  options: ReadOptions,
): Generator<Sounding | Problem> {
  const pressure = needed(file, sample, "pressureHpa");
  const temperature = needed(file, sample, "temperatureK");
  const humidityOf = humidityReader(file, sample);
  const geopotential = sourceOf(file, sample, "geopotentialM", { isPerLevel: true });
  const height = geopotential ?? sourceOf(file, sample, "altitudeM", { isPerLevel: true });
  const isGrid = ({ variable }: ColumnSource): boolean =>
    variable.name === sample.vertical || variable.shape.length < temperature.variable.shape.length;
  const grids = { hasHeightGrid: height !== undefined && isGrid(height), hasPressureGrid: isGrid(pressure) };
  const siteOf = siteReader(file, sample, options.station);
  const clock = clockOf(file, sample);

  const notes = new Map<string, string>();
  const badValues = new Map<string, number>();
  const remarks: Remarks = {
    note: (topic, cause) => notes.set(topic, cause),
    badValue: (name) => addCount(badValues, `in ${name}`),
  };
  const warning = (topic: string, cause: string): Problem => ({ ...problem("warning", origin, cause), topic });
  const checked = (source: ColumnSource, slot: Slot): Float64Array =>
    source.read(slot, () => remarks.badValue(source.variable.name));

  function* read({ slot, isDescent }: Flight, isAlone: boolean, isFirst: boolean): Generator<Sounding | Problem> {
    const air = { pressureHpa: checked(pressure, slot), temperatureK: checked(temperature, slot) };
    const stated = siteOf(slot, air.pressureHpa);
    const heightsM = height?.read(slot) ?? new Float64Array(slot.levels.length).fill(NaN);
    const latDeg = stated.latDeg ?? UNKNOWN_LATITUDE_DEG;
    const levels: Levels = {
      ...air,
      heightM: geopotential ? heightsM : heightsM.map((each) => geopotentialHeightM(each, latDeg)),
      ...humidityOf(slot, air, remarks),
    };
    const lowest = lowestLevelOf(levels);
    const startMs = clock.levelTimesMs(slot).subarray(Math.max(0, lowest)).find(Number.isFinite);
    const launchMs = isFirst ? clock.launchMs(slot) : NaN;
    // A falling sonde meets the vapour at the end of its flight.
    const launchTimeMs = [isDescent ? startMs : launchMs, startMs, isAlone ? clock.statedLaunchMs : NaN].find(
      Number.isFinite,
    );
    const timeMs = launchTimeMs === undefined ? (isAlone ? options.timeMs : undefined) : clock.nominalMs(launchTimeMs);
    if (timeMs === undefined) {
      yield isAlone
        ? problem("error", origin, `${NO_TIME}; give it with --time`)
        : warning("sonde-no-time", `skipped a sounding: ${NO_TIME}`);
      return;
    }
    const fault =
      lowest < 0 ? undefined : whyNoSurface(levels, lowest, { isDescent, ...grids, groundM: stated.heightM });
    if (fault) yield warning("sonde-no-surface", `the sounding of ${isoTime(timeMs)} has no surface: ${fault}`);
    const hasSurface = lowest >= 0 && !fault;
    const heightM = stated.heightM ?? (hasSurface ? Math.round(10 * (heightsM[lowest] as number)) / 10 : NaN);
    yield {
      kind: "sounding",
      origin,
      site: isWithin(heightM, GROUND_M) ? { ...stated, heightM } : stated,
      timeMs,
      ...(launchTimeMs !== undefined && { launchTimeMs }),
      ...levels,
      ...(hasSurface && { surfaceIndex: lowest }),
      ...(file.isCut && { defect: "truncated" as const }),
    };
  }

  let count = 0;
  for (const slot of slots) {
    const pressureHpa = pressure.read(slot);
    // Arrays are padded with soundings that have nothing.
    if (!pressureHpa.some(Number.isFinite) || (slots.length > 1 && !temperature.read(slot).some(Number.isFinite)))
      continue;
    const flights = flightsOf(slot, pressureHpa, clock.levelTimesMs(slot));
    for (const flight of flights) {
      count++;
      if (flight.fallingLevels > 0)
        remarks.note("sonde-descent", `left out ${counted(flight.fallingLevels, "level")} of the fall after the burst`);
      if (flight.slot.levels.length > LIMITS.levels)
        yield problem("error", origin, `skipped a sounding of over ${LIMITS.levels} levels, which is the limit`);
      else
        yield* read(flight, slots.length === 1 && flights.length === 1, flight === flights[0] || flights.length === 1);
    }
  }
  if (grids.hasPressureGrid)
    yield warning(
      "sonde-pressure-grid",
      "the levels are a fixed grid of pressures, and the lowest with values is taken as the surface; any vapour below it is missed",
    );
  if (count === 0) throw new InputError("every pressure or temperature in the file is missing");
  if (count < slots.length)
    remarks.note(
      "sonde-empty",
      `passed over ${counted(slots.length - count, "profile")} with no pressure or no temperature`,
    );
  if (badValues.size > 0)
    remarks.note(
      "sonde-flagged",
      `left out values that the file marks as bad or out of range: ${countsText(badValues)}`,
    );
  for (const [topic, cause] of notes) yield { ...problem("note", origin, cause), topic };
}
