// Synthetic ascents, and the layouts in which the CF conventions let a file hold them.
import { readAll } from "@wetdelay/conformance";
import { encodeClassic } from "../../netcdf/test/encode.js";
import { netcdfSonde } from "../src/index.js";

export const START_MS = Date.UTC(2021, 2, 4);

/** The records of a launch at 23:15 UTC, `day` days on. Humidity is 50%. */
export const ascent = (day = 0, count = 20) =>
  Array.from({ length: count }, (_, index) => {
    const p = 1000 - (index * 900) / (count - 1) - day;
    const ta = (295 + day) * (p / 1000) ** 0.19;
    const time = 86_400 * day + 83_700 + 60 * index;
    return { p, ta, rh: 50, alt: 100 + (295 + day - ta) / 0.0065, time, lat: 10 + day + index / 100, lon: 200 };
  });

const ATTRIBUTES = {
  p: { standard_name: "air_pressure", units: "hPa" },
  ta: { standard_name: "air_temperature", units: "K" },
  rh: { standard_name: "relative_humidity", units: "%" },
  alt: { standard_name: "geopotential_height", units: "m" },
  time: { standard_name: "time", units: "seconds since 2021-03-04" },
  lat: { standard_name: "latitude", units: "degrees_north" },
  lon: { standard_name: "longitude", units: "degrees_east" },
};

export const variable = (over, values, attributes = {}, type = "double") => ({ over, type, values, attributes });

/** A dataset of records in the order given. An absent one is padding. */
export function dataset(records, dimensions = { obs: records.length }, over = Object.keys(dimensions)) {
  const columns = Object.entries(ATTRIBUTES).map(([name, attributes]) => [
    name,
    variable(
      over,
      records.map((record) => record?.[name] ?? -9999),
      { ...attributes, _FillValue: -9999 },
    ),
  ]);
  return { dimensions, attributes: { title: "synthetic soundings" }, variables: Object.fromEntries(columns) };
}

const longest = (ascents) => Math.max(...ascents.map(({ length }) => length));
const byLevel = (ascents) => Array.from({ length: longest(ascents) }, (_, level) => ascents.map((each) => each[level]));
const withVariables = (file, variables) => ({ ...file, variables: { ...file.variables, ...variables } });

export const LAYOUTS = {
  rows: (ascents) =>
    dataset(
      ascents.flatMap((each) => byLevel(ascents).map((_, level) => each[level])),
      { a: ascents.length, b: longest(ascents) },
    ),
  columns: (ascents) => dataset(byLevel(ascents).flat(), { a: longest(ascents), b: ascents.length }),
  joined: (ascents) => dataset(ascents.flat()),
  contiguous: (ascents) =>
    withVariables(dataset(ascents.flat(), { obs: ascents.flat().length, profile: ascents.length }, ["obs"]), {
      size: variable(
        ["profile"],
        ascents.map(({ length }) => length),
        { sample_dimension: "obs" },
        "int",
      ),
    }),
  indexed(ascents) {
    const records = byLevel(ascents).flatMap((row) =>
      row.flatMap((record, owner) => (record ? [{ ...record, owner }] : [])),
    );
    return withVariables(dataset(records, { obs: records.length, profile: ascents.length }, ["obs"]), {
      owner: variable(
        ["obs"],
        records.map(({ owner }) => owner),
        { instance_dimension: "profile" },
        "int",
      ),
    });
  },
};

/** A file's soundings, and its problems as `severity: cause`. */
export async function read(file, options) {
  const { records, problems } = await readAll(
    netcdfSonde,
    { name: "file.nc", bytes: file.variables ? encodeClassic(file) : file },
    options,
  );
  return { soundings: records, problems: problems.map(({ severity, cause }) => `${severity}: ${cause}`) };
}
