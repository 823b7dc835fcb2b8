import { type Adapter, type Field, InputError, isInputError, type Origin, type Problem, problem } from "@wetdelay/core";
import { baseName, defineAdapter, type PeekedSource, readAllBytes } from "@wetdelay/io";
import { isNetcdf, type NetcdfFile, type NetcdfReader, openNetcdf } from "@wetdelay/netcdf";
import { type Part, SURFACE_NAMES } from "./block.js";
import { startsGrib } from "./grib/messages.js";
import { gribPartOf } from "./grib/part.js";
import { ECMWF } from "./grib/product.js";
import { coordinateOf } from "./netcdf/axes.js";
import { knownVariables } from "./netcdf/names.js";
import { netcdfPartOf } from "./netcdf/part.js";
import { joinEra5Parts, recordsOf } from "./parts.js";

/** Words in ECMWF's NetCDF. */
const MAKERS = /ECMWF|European Centre|grib_to_netcdf|GRIB_|ERA-?5/;
/** Words that are left near its start after other tools have cut it down. Sondes can have them too. */
const HINTS = /pressure_level|isobaricInhPa|valid_time|millibars|air_pressure/;
const SONDE_WORDS = /sonde|sounding|GRUAN|-GDP|trajectory/i;
/** The CDS zips these with the instantaneous variables, in files of their own. */
const COMPANION_NAME = /stepType-(accum|avg|max|min)/;

const isNamedEra5 = (fileName: string): boolean => /era-?5/i.test(baseName(fileName));

function recognises(head: Uint8Array, fileName: string): boolean {
  // The originating centre, in GRIB 1 or 2.
  if (startsGrib(head)) return isNamedEra5(fileName) || head[head[7] === 1 ? 12 : 22] === ECMWF;
  if (!isNetcdf(head)) return false;
  const text = new TextDecoder().decode(head);
  return (
    isNamedEra5(fileName) || MAKERS.test(text) || (HINTS.test(text) && !SONDE_WORDS.test(text + baseName(fileName)))
  );
}

function accepts(file: NetcdfFile, fileName: string): boolean {
  const [lat, lon, level] = (["latitude", "longitude", "level"] as const).map((role) => coordinateOf(file, role));
  if (!lat || !lon) return false;
  const known = knownVariables(file);
  const isGrid = lat.shape.length === 1 && lon.shape.length === 1 && lat.dimensions[0] !== lon.dimensions[0];
  const isPoint = lat.shape.length + lon.shape.length === 0;
  const isFromGrib = file.variables.some(({ attributes }) =>
    Object.keys(attributes).some((name) => name.startsWith("GRIB_")),
  );
  const { title, source, featureType } = file.attributes;
  if (!isGrid && !isFromGrib && SONDE_WORDS.test([title, source, featureType].join())) return false;
  const isMarked = isFromGrib || isNamedEra5(fileName) || MAKERS.test(Object.values(file.attributes).join());
  // With its attributes gone, a file still has ECMWF's short names.
  const hasOwnNames = Array.from(known).some(
    ([name, variable]) =>
      variable.name === name &&
      (level?.attributes.units !== undefined ||
        SURFACE_NAMES.some((each) => each === name) ||
        (isGrid && /^m\W*2/.test(String(variable.attributes.units)))),
  );
  return isGrid ? isMarked || hasOwnNames : hasOwnNames && (isMarked || isPoint);
}

function* readNetcdf(file: NetcdfFile, origin: Origin): Generator<Field | Problem> {
  let part: Part;
  try {
    part = netcdfPartOf(file, origin.file);
  } catch (error) {
    throw file.isCut && isInputError(error) ? new InputError("the file is cut; download it again") : error;
  }
  const [block] = part.blocks;
  if (file.isCut)
    yield problem(
      "error",
      origin,
      `the file is cut, and only ${block?.timesMs.length ?? 0} of its times are whole; download it again`,
    );
  if (block || !COMPANION_NAME.test(baseName(origin.file))) yield* recordsOf(part);
  else yield { ...problem("note", origin, `the file has only ${part.held}, which is not used`), topic: "era5-unused" };
}

async function* parse(source: PeekedSource): AsyncGenerator<Field | Problem> {
  const bytes = await readAllBytes(source);
  if (startsGrib(bytes)) {
    const { part, problems } = gribPartOf(bytes, source.name);
    yield* problems;
    yield* recordsOf(part);
    return;
  }
  const file = await openNetcdf(bytes);
  try {
    yield* readNetcdf(file, { file: source.name });
  } finally {
    file.close();
  }
}

/** The reader of ERA5 in NetCDF, to be listed beside others in `netcdfAdapter` of `@wetdelay/netcdf`. */
export const era5Reader: NetcdfReader<Field> = {
  format: "era5",
  needs: "ERA5 needs t, z, q, sp or t2m on a grid of latitude and longitude",
  accepts,
  joinFields: joinEra5Parts,
  read: readNetcdf,
};

/**
 * Reads ERA5 on pressure levels or single levels, as NetCDF or GRIB 1, into a field for each file. A file that is
 * incomplete by itself says what it lacks; {@link joinEra5Parts} joins it with others.
 *
 * @example
 * for await (const field of era5.read({ name, bytes })) {
 *   if (field.kind === "field") console.log(field.weatherAt({ latDeg: 3, lonDeg: 101.7, heightM: 20 }, timeMs)?.tmK);
 * }
 */
export const era5: Adapter<Field> = defineAdapter({ format: "era5", recognises, joinFields: joinEra5Parts, parse });
