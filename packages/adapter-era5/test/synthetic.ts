// A synthetic atmosphere with closed forms: 6.5 K/km, and vapour pressure as the fourth power of pressure.
import { readAll } from "@wetdelay/conformance";
import { geopotentialHeightM } from "@wetdelay/core";
import { expect } from "vitest";
import { encodeClassic } from "../../netcdf/test/encode.js";
import { ERA5_INCOMPLETE, era5, joinEra5Parts } from "../src/index.js";

export const START_MS = Date.UTC(2020, 5, 1);
export const LEVELS = [
  1000, 975, 950, 925, 900, 875, 850, 825, 800, 750, 700, 650, 600, 550, 500, 450, 400, 350, 300, 250, 200, 150,
];

const LAPSE = 0.0065;
const EXPONENT = 9.80665 / (287.05 * LAPSE);
const seaLevelK = (hour, latDeg, lonDeg) => 295 + hour / 4 + latDeg / 10 + 8 * Math.sin((lonDeg * Math.PI) / 180);
const vapourHpa = (pressureHpa) => 2 * (pressureHpa / 1015) ** 4;

/**
 * The true weather.
 * With e ∝ Tⁿ up to the top level, where T is x times the station's, Tm = T · (n − 1)/n · (1 − xⁿ)/(1 − xⁿ⁻¹).
 */
export function truth({ latDeg, lonDeg, heightM }, hour = 0) {
  const temperatureK = seaLevelK(hour, latDeg, lonDeg) - LAPSE * geopotentialHeightM(heightM, latDeg);
  const pressureHpa = 1015 * (temperatureK / seaLevelK(hour, latDeg, lonDeg)) ** EXPONENT;
  const n = 4 * EXPONENT;
  const x = (LEVELS.at(-1) / pressureHpa) ** (1 / EXPONENT);
  return {
    temperatureK,
    pressureHpa,
    vapourPressureHpa: vapourHpa(pressureHpa),
    tmK: (temperatureK * (1 - 1 / n) * (1 - x ** n)) / (1 - x ** (n - 1)),
  };
}

function valueOfVariable(name, hour, pressureHpa, latDeg, lonDeg) {
  const t = seaLevelK(hour, latDeg, lonDeg) * (pressureHpa / 1015) ** (1 / EXPONENT);
  const e = vapourHpa(pressureHpa);
  const z = (9.80665 * (seaLevelK(hour, latDeg, lonDeg) - t)) / LAPSE;
  return { t, z, q: (0.62196 * e) / (pressureHpa - 0.37804 * e) }[name];
}

function packed(values) {
  const known = values.filter(Number.isFinite);
  const [min, max] = [Math.min(...known), Math.max(...known)];
  const attributes = { scale_factor: (max - min) / 65_000 || 1, add_offset: (max + min) / 2, _FillValue: -32_767 };
  const pack = (value) => Math.round((value - attributes.add_offset) / attributes.scale_factor);
  return { type: "short", attributes, values: values.map((value) => (Number.isNaN(value) ? -32_767 : pack(value))) };
}

/** A dataset as the old CDS (packed shorts) or the new one (floats) lays it out. `change` edits a value. */
export function dataset({
  isOld = true,
  hours = [0, 1],
  levels = LEVELS,
  lats = [10.25, 10],
  lons = [20, 20.25],
  names = ["z", "q", "t"],
  hasVersions = false,
  isUnlimited = false,
  change = (value, _where) => value,
} = {}) {
  const [time, level] = isOld ? ["time", "level"] : ["valid_time", "pressure_level"];
  const times = hours.map((hour) => (isOld ? 1_055_544 + hour : START_MS / 1000 + hour * 3600));
  const axes = {
    [time]: ["int", times, isOld ? "hours since 1900-01-01 00:00:00.0" : "seconds since 1970-01-01"],
    ...(hasVersions && { expver: ["int", [1, 5], "1"] }),
    [level]: ["double", levels, isOld ? "millibars" : "hPa"],
    latitude: ["float", lats, "degrees_north"],
    longitude: ["float", lons, "degrees_east"],
  };
  const dimensions = {};
  const variables = {};
  for (const [name, [type, values, units]] of Object.entries(axes)) {
    dimensions[name] = values.length;
    variables[name] = { over: [name], type, values, attributes: { units } };
  }
  for (const name of names) {
    const slab = (hour) =>
      levels.flatMap((hpa) =>
        lats.flatMap((lat) =>
          lons.map((lon) => change(valueOfVariable(name, hour, hpa, lat, lon), { name, hour, hpa, lat, lon })),
        ),
      );
    const values = hours.flatMap((hour, index) => {
      const absent = hasVersions ? slab(hour).fill(NaN) : [];
      return index === 0 ? [...slab(hour), ...absent] : [...absent, ...slab(hour)];
    });
    variables[name] = {
      over: Object.keys(axes),
      ...(isOld ? packed(values) : { type: "float", values, attributes: {} }),
    };
  }
  return { dimensions, variables, unlimited: isUnlimited ? time : undefined };
}

/** A file's field, and its problems as `severity: cause`. */
export async function read(bytes) {
  const { records, problems } = await readAll(era5, { name: "download.nc", bytes });
  return { field: records[0], problems: problems.map(({ severity, cause }) => `${severity}: ${cause}`) };
}

export const readSynthetic = (options) => read(encodeClassic(dataset(options)));

/** Single levels of the same atmosphere, on a ground whose height is `groundM(latDeg, lonDeg)`. */
export function surfaceDataset({ names = ["sp", "t2m", "d2m", "z"], groundM = (_lat, _lon) => 300, ...options } = {}) {
  const change = (_, { name, hour, lat, lon }) => {
    const heightM = groundM(lat, lon);
    const { pressureHpa, temperatureK, vapourPressureHpa } = truth({ latDeg: lat, lonDeg: lon, heightM }, hour);
    // Bolton's formula, inverted.
    const x = Math.log(vapourPressureHpa / 6.112);
    const z = 9.80665 * geopotentialHeightM(heightM, lat);
    return { sp: 100 * pressureHpa, t2m: temperatureK, d2m: 273.15 + (243.5 * x) / (17.67 - x), z }[name] ?? 1;
  };
  const file = dataset({ change, ...options, names, levels: [1000] });
  const isLevel = (name) => name.endsWith("level");
  for (const table of [file.dimensions, file.variables]) delete table[Object.keys(table).find(isLevel)];
  for (const variable of Object.values(file.variables)) variable.over = variable.over.filter((name) => !isLevel(name));
  return file;
}

/** Reads datasets as files of their own, and joins them as the command does. */
export async function readJoined(files, options) {
  const fields = [];
  const problems = [];
  for (const [index, file] of files.entries()) {
    const found = await readAll(era5, { name: `${index}.nc`, bytes: file.variables ? encodeClassic(file) : file });
    fields.push(...found.records);
    problems.push(...found.problems.filter(({ topic }) => topic !== ERA5_INCOMPLETE));
  }
  const joined = [...problems, ...joinEra5Parts(fields, options)];
  return {
    fields: joined.filter(({ kind }) => kind === "field"),
    problems: joined.filter(({ kind }) => kind === "problem").map(({ severity, cause }) => `${severity}: ${cause}`),
  };
}

/** Matches a list of problems, one pattern for each. */
export const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
