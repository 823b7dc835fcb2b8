import { InputError, isWithin, type Range } from "@wetdelay/core";
import { LIMITS } from "@wetdelay/io";
import { loadUnpacked, type NetcdfFile, sizeOf, timeScaleOf, unitsOf, type Variable } from "@wetdelay/netcdf";
import { NOT_PRESSURES, REQUEST } from "../request.js";

/** A coordinate, in the file's order. One that was cut down to a single value can have no dimension. */
export interface Axis {
  readonly dimension: string | undefined;
  readonly values: readonly number[];
}

/** The coordinates of a file. Single levels have no pressure, and the ground alone needs no time. */
export interface Axes {
  readonly timeMs: Axis | undefined;
  readonly pressureHpa: Axis | undefined;
  readonly latDeg: Axis;
  readonly lonDeg: Axis;
}

/** The names of the new CDS, then those of the old one, of cfgrib and of CDO. */
const NAMES = {
  time: ["valid_time", "time"],
  level: ["pressure_level", "level", "isobaricInhPa", "plev", "lev", "model_level", "hybrid"],
  latitude: ["latitude", "lat"],
  longitude: ["longitude", "lon"],
};

const TIMES_MS: Range = [Date.UTC(1800, 0), Date.UTC(2200, 0)];
/** More than a century of hours. */
const MAX_AXIS_LENGTH = 1e6;

/** The variable that is one of a file's coordinates, where it has that. */
export const coordinateOf = (file: NetcdfFile, role: keyof typeof NAMES): Variable | undefined =>
  NAMES[role].flatMap((wanted) => file.variables.filter(({ name }) => name === wanted))[0];

function coordinate(file: NetcdfFile, role: keyof typeof NAMES): Variable {
  const variable = coordinateOf(file, role);
  if (!variable) throw new InputError(`the file has no ${role} coordinate (${NAMES[role].join(" or ")}); ${REQUEST}`);
  if (variable.shape.length > 1) throw new InputError(`${variable.name} has several dimensions; ${REQUEST}`);
  const limit = role === "level" ? LIMITS.levels : MAX_AXIS_LENGTH;
  const length = sizeOf(variable.shape);
  if (length === 0 || length > limit) {
    throw new InputError(`${variable.name} has ${length} values, where 1 to ${limit} are read`);
  }
  return variable;
}

function axisOf(variable: Variable, range: Range, convert = (value: number): number => value): Axis {
  const storedAt = variable.load();
  const valueAt = loadUnpacked(variable);
  const values: number[] = [];
  for (let index = 0; index < sizeOf(variable.shape) && storedAt(index) !== undefined; index++) {
    const value = convert(valueAt(index));
    if (!isWithin(value, range)) throw new InputError(`${variable.name} has the impossible value ${valueAt(index)}`);
    values.push(value);
  }
  if (new Set(values).size < values.length) throw new InputError(`${variable.name} has the same value twice`);
  return { dimension: variable.dimensions[0], values };
}

function timeAxis(variable: Variable): Axis {
  const toMs = timeScaleOf(variable);
  return axisOf(variable, TIMES_MS, (value) => Math.round(toMs(value) / 1000) * 1000);
}

function pressureAxis(variable: Variable): Axis {
  const units = unitsOf(variable);
  const perHpa = units === "Pa" ? 100 : 1;
  if (!/^(h?Pa|Hectopascal\(hPa\)|millibars?|mbar|mb)$/.test(units)) throw new InputError(NOT_PRESSURES);
  return axisOf(variable, [0.001, 1100], (value) => value / perHpa);
}

/** Reads and checks a file's coordinates. Of a cut file it gives the values that are left. */
export function axesOf(file: NetcdfFile, needsTime: boolean): Axes {
  const latDeg = axisOf(coordinate(file, "latitude"), [-90, 90]);
  const lonDeg = axisOf(coordinate(file, "longitude"), [-360, 360]);
  if (latDeg.dimension !== undefined && latDeg.dimension === lonDeg.dimension) {
    throw new InputError("the file holds scattered points; only a regular grid of latitude and longitude is read");
  }
  const pressureHpa = coordinateOf(file, "level") && pressureAxis(coordinate(file, "level"));
  const timeMs = needsTime || coordinateOf(file, "time") ? timeAxis(coordinate(file, "time")) : undefined;
  return { timeMs, pressureHpa, latDeg, lonDeg };
}
