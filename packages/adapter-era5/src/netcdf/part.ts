import { InputError } from "@wetdelay/core";
import {
  loadUnpacked,
  type NetcdfFile,
  sizeOf,
  strideOf,
  unitsOf,
  type Variable,
  variablesText,
} from "@wetdelay/netcdf";
import { type Block, type Grid, LEVEL_NAMES, type Name, type Part, SURFACE_LEVEL } from "../block.js";
import { NOT_ENSEMBLE, REQUEST, REQUEST_SURFACE } from "../request.js";
import { type Axes, axesOf } from "./axes.js";
import { knownVariables, VARIABLES } from "./names.js";

/** The old CDS put final and preliminary ERA5 side by side along this dimension, each missing where the other is not. */
const VERSION_DIMENSION = "expver";
/** Weather moves a pressure level by far more than this from hour to hour, and packing moves the ground by less. */
const SAME_GEOPOTENTIAL = 3;
const UNNAMED_LEVEL = `the file is of one pressure level, and does not say which; ${REQUEST}`;

const isOnLevels = (name: Name): boolean => LEVEL_NAMES.some((each) => each === name);

function checkLayout(role: Name, variable: Variable, axes: Axes): void {
  const { name, dimensions, shape } = variable;
  const request = isOnLevels(role) ? REQUEST : REQUEST_SURFACE;
  const units = unitsOf(variable);
  if (units !== "" && !VARIABLES[role].units.includes(units.replace(/[ *^]/g, ""))) {
    throw new InputError(`${name} is in ${JSON.stringify(units)}, which is not ERA5's unit for it; ${request}`);
  }
  const needed = [role !== "ground" && axes.timeMs, isOnLevels(role) && axes.pressureHpa, axes.latDeg, axes.lonDeg];
  for (const { dimension = "", values } of needed.filter((axis) => typeof axis === "object")) {
    // A cut file has less of its last variables.
    const length = shape[dimensions.indexOf(dimension)];
    if ((length ?? 1) < values.length && !(length !== undefined && dimension === axes.timeMs?.dimension)) {
      throw new InputError(`${name} is not given at every ${dimension}; ${request}`);
    }
  }
  const known = [
    VERSION_DIMENSION,
    ...[axes.timeMs, axes.pressureHpa, axes.latDeg, axes.lonDeg].map((axis) => axis?.dimension),
  ];
  for (const [axis, dimension] of dimensions.entries()) {
    if (known.includes(dimension) || shape[axis] === 1) continue;
    throw new InputError(`${name} has ${shape[axis]} values along "${dimension}"; ${NOT_ENSEMBLE}`);
  }
}

function samplerOf(variable: Variable, axes: Axes, times: readonly number[]): Block["at"] {
  const valueAt = loadUnpacked(variable);
  const [perTime = 0, perLevel = 0, perLat = 0, perLon = 0] = [
    axes.timeMs,
    axes.pressureHpa,
    axes.latDeg,
    axes.lonDeg,
  ].map((axis) => strideOf(variable, axis?.dimension));
  const perVersion = strideOf(variable, VERSION_DIMENSION);
  const versions = variable.shape[variable.dimensions.indexOf(VERSION_DIMENSION)] ?? 1;
  return (time, level, lat, lon) => {
    const index = (times[time] as number) * perTime + level * perLevel + lat * perLat + lon * perLon;
    let value = NaN;
    for (let version = 0; version < versions && Number.isNaN(value); version++) {
      value = valueAt(index + version * perVersion);
    }
    return value;
  };
}

/** Whether a variable has one time, and a cut file still has its last value of that. */
function isWhole(variable: Variable, { timeMs }: Axes, time: number, isCut: boolean): boolean {
  const times = variable.shape[variable.dimensions.indexOf(timeMs?.dimension ?? "")];
  if (time >= (times ?? Infinity)) return false;
  const last = sizeOf(variable.shape) - 1 - ((times ?? 1) - 1 - time) * strideOf(variable, timeMs?.dimension);
  return !isCut || variable.load()(last) !== undefined;
}

/** The old CDS left out the level of a file that had only one, so its `z` looks like the ground's, but that it moves. */
function moves({ timesMs, at }: Block): boolean {
  return timesMs.some((_, time) => Math.abs(at(time, 0, 0, 0) - at(0, 0, 0, 0)) > SAME_GEOPOTENTIAL);
}

/** A `z` with no level is the ground's. A level that was cut down to one value is no dimension of any variable. */
function rolesOf(known: ReadonlyMap<Name, Variable>, { pressureHpa }: Axes): (readonly [Name, Variable])[] {
  return Array.from(known, ([name, variable]) => {
    const { dimension } = pressureHpa ?? {};
    const hasLevel =
      pressureHpa &&
      (pressureHpa.values.length === 1 && dimension === undefined
        ? variable.attributes.GRIB_typeOfLevel !== "surface"
        : variable.dimensions.includes(dimension ?? ""));
    if (!isOnLevels(name) || hasLevel) return [name, variable] as const;
    if (name !== "z") throw new InputError(UNNAMED_LEVEL);
    return ["ground", variable] as const;
  });
}

/** Reads the variables that are used. Of a cut file it gives the times that are whole. */
export function netcdfPartOf(file: NetcdfFile, fileName: string): Part {
  const known = knownVariables(file);
  const held = variablesText(file);
  if (known.size === 0) return { file: fileName, blocks: [], held };
  const axes = axesOf(
    file,
    [...known.keys()].some((name) => name !== "z" && name !== "ground"),
  );
  const roles = rolesOf(known, axes);
  for (const [name, variable] of roles) checkLayout(name, variable, axes);
  const allMs = axes.timeMs?.values ?? [0];
  const times = [...allMs.keys()].filter((time) =>
    roles.every(([, variable]) => isWhole(variable, axes, time, file.isCut)),
  );
  const timesMs = times.map((time) => allMs[time] as number);
  const grid: Grid = { latDeg: axes.latDeg.values, lonDeg: axes.lonDeg.values };
  if (times.length * grid.latDeg.length * grid.lonDeg.length === 0)
    throw new InputError("the file has no whole time; download it again");
  const blocks = roles.map(([name, variable]): Block => {
    const levelsHpa = isOnLevels(name) ? (axes.pressureHpa?.values ?? []) : [SURFACE_LEVEL];
    return { name, file: fileName, grid, timesMs, levelsHpa, at: samplerOf(variable, axes, times) };
  });
  if (blocks.some((block) => block.name === "ground" && moves(block))) throw new InputError(UNNAMED_LEVEL);
  return { file: fileName, blocks, held };
}
