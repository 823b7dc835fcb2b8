import { counted, groupBy, InputError, type Problem, problem } from "@wetdelay/core";
import type { Block, Name, Part } from "../block.js";
import { unsigned } from "./bytes.js";
import { GRID_BYTES, type GribGrid, gridOf } from "./grid.js";
import { type Message, scan } from "./messages.js";
import { parameterOf, productOf } from "./product.js";
import { PackedValues } from "./values.js";

/** One variable at one level of one grid, at each of its times. Of a time that comes twice, the first is kept. */
interface Series {
  readonly name: Name;
  readonly levelHpa: number;
  readonly grid: GribGrid;
  readonly gridKey: string;
  readonly values: Map<number, PackedValues>;
}

const MAX_NAMED_PARAMETERS = 12;
const CONVERT = "request the data format NetCDF4, or convert the file with grib_to_netcdf -o OUT.nc IN";

/** A variable's levels that have the same grid and times are one block. */
function blocksOf(all: readonly Series[], file: string): Block[] {
  const groups = groupBy(all, ({ name, gridKey, values }) => `${name} ${gridKey} ${[...values.keys()].sort().join()}`);
  return Array.from(groups.values(), (levels) => {
    const { name, grid, values } = levels[0] as Series;
    const timesMs = [...values.keys()];
    const packed = levels.map((series) => timesMs.map((timeMs) => series.values.get(timeMs) as PackedValues));
    return {
      name,
      file,
      grid,
      timesMs,
      levelsHpa: levels.map(({ levelHpa }) => levelHpa),
      at: (time, level, lat, lon) => packed[level]?.[time]?.at(lat * grid.perLat + lon * grid.perLon) ?? NaN,
    };
  });
}

function seriesOf(
  bytes: Uint8Array,
  messages: readonly Message[],
): { series: Series[]; unused: Set<number>; damaged: number } {
  const series = new Map<string, Series>();
  const grids = new Map<string, GribGrid | undefined>();
  const unused = new Set<number>();
  let damaged = 0;
  for (const message of messages) {
    const section = bytes.subarray(message.product, message.product + unsigned(bytes, message.product, 3));
    const product = productOf(section);
    if (!product) {
      unused.add(parameterOf(section));
      continue;
    }
    const gridSection =
      message.grid === undefined ? undefined : bytes.subarray(message.grid, message.grid + GRID_BYTES);
    const gridKey = String(gridSection?.join());
    if (!grids.has(gridKey)) grids.set(gridKey, gridOf(gridSection));
    const grid = grids.get(gridKey);
    const packed = grid && new PackedValues(bytes, message, grid.latDeg.length * grid.lonDeg.length);
    if (!grid || !packed?.isWhole || Number.isNaN(product.timeMs)) {
      damaged++;
      continue;
    }
    const { name, levelHpa, timeMs } = product;
    const key = `${name} ${levelHpa} ${gridKey}`;
    const own = series.get(key) ?? { name, levelHpa, grid, gridKey, values: new Map<number, PackedValues>() };
    series.set(key, own);
    if (!own.values.has(timeMs)) own.values.set(timeMs, packed);
  }
  return { series: [...series.values()], unused, damaged };
}

/** Reads the messages that are used, in whatever order they come, and says what was not read. */
export function gribPartOf(bytes: Uint8Array, file: string): { part: Part; problems: Problem[] } {
  const { messages, edition2, isCut, ...framing } = scan(bytes);
  if (messages.length === 0 && edition2 > 0) throw new InputError(`GRIB 2 is not read, only GRIB 1; ${CONVERT}`);
  const { series, unused, ...contents } = seriesOf(bytes, messages);
  const damaged = framing.damaged + contents.damaged;
  if (series.length === 0 && (isCut || damaged > 0))
    throw new InputError(`the GRIB file is ${isCut ? "cut" : "damaged"}; download it again`);
  const problems = [
    isCut &&
      problem(
        "error",
        { file },
        `the file is cut after ${counted(messages.length, "whole message")}; download it again`,
      ),
    damaged > 0 &&
      problem("error", { file }, `skipped ${counted(damaged, "damaged message")}; download the file again`),
    edition2 > 0 &&
      problem(
        "note",
        { file },
        `passed over ${counted(edition2, "message")} in GRIB 2, which is not read; if they are needed, ${CONVERT}`,
      ),
  ].filter((each) => each !== false);
  const held = `the GRIB parameters ${[...unused].slice(0, MAX_NAMED_PARAMETERS).join(", ")}`;
  return { part: { file, blocks: blocksOf(series, file), held }, problems };
}
