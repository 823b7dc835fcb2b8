import { type Adapter, InputError, isInputError, problem, type Sounding } from "@wetdelay/core";
import { baseName } from "@wetdelay/io";
import {
  isNetcdf,
  loadUnpacked,
  type NetcdfFile,
  type NetcdfReader,
  netcdfAdapter,
  sizeOf,
  type Variable,
} from "@wetdelay/netcdf";
import { slotsOf } from "./layout.js";
import { candidatesOf } from "./quantities.js";
import { soundingsOf } from "./soundings.js";

const FORMAT = "netcdf-sonde";
const SONDE_WORDS = /sonde|sounding|GRUAN/i;
/** Weather moves a station's pressure by less than this share. */
const LEAST_PRESSURE_SPAN = 0.15;
const MAX_SAMPLED_PRESSURES = 1e6;
const CUT = "the file is cut; download it again";

/** Pressure and temperature along one dimension. */
function airOf(file: NetcdfFile): readonly [pressure: Variable, temperature: Variable] | undefined {
  const [temperature] = candidatesOf(file, "temperatureK");
  const pressure = candidatesOf(file, "pressureHpa").find(
    ({ dimensions }) => dimensions.length > 0 && dimensions.every((name) => temperature?.dimensions.includes(name)),
  );
  return pressure && temperature && [pressure, temperature];
}

/** A model's field, even when cut down to one point, has levels below the ground and no surface. */
function isModelled(file: NetcdfFile, temperature: Variable): boolean {
  const [lat, lon] = (["latDeg", "lonDeg"] as const).map((quantity) => candidatesOf(file, quantity)[0]);
  const isAxis = (variable: Variable | undefined): boolean =>
    variable !== undefined && temperature.dimensions.includes(variable.name);
  const isCurvilinear = temperature.shape.length > 2 && (lat?.shape.length ?? 0) > 1 && !file.attributes.featureType;
  const isGrid = (isAxis(lat) && isAxis(lon)) || isCurvilinear;
  return isGrid || Object.keys(temperature.attributes).some((name) => name.startsWith("GRIB_"));
}

function spansTheAir(pressure: Variable): boolean {
  const valueAt = loadUnpacked(pressure);
  let least = Infinity;
  let most = 0;
  for (let index = Math.min(sizeOf(pressure.shape), MAX_SAMPLED_PRESSURES) - 1; index >= 0; index--) {
    const value = valueAt(index);
    if (value > 0 && value < least) least = value;
    if (value > most) most = value;
  }
  return least < (1 - LEAST_PRESSURE_SPAN) * most;
}

function accepts(file: NetcdfFile, fileName: string): boolean {
  const air = airOf(file);
  if (!air || isModelled(file, air[1]) || /^(timeSeries|point)$/i.test(String(file.attributes.featureType)))
    return false;
  const { title, source, zeb_platform, datastream } = file.attributes;
  return spansTheAir(air[0]) || SONDE_WORDS.test([title, source, zeb_platform, datastream, baseName(fileName)].join());
}

/** The reader behind {@link netcdfSonde}, to be listed beside others in `netcdfAdapter` of `@wetdelay/netcdf`. */
export const netcdfSondeReader: NetcdfReader<Sounding> = {
  format: FORMAT,
  needs: "a sounding needs the standard names air_pressure and air_temperature along one dimension",
  accepts,
  *read(file, origin, options) {
    try {
      const air = airOf(file);
      const slots = air ? slotsOf(file, ...air) : [];
      if (!slots[0]) throw new InputError("the file holds no soundings");
      yield* soundingsOf(file, slots, slots[0], origin, options);
    } catch (error) {
      if (!(file.isCut && isInputError(error))) throw error;
    }
    if (file.isCut) yield problem("error", origin, CUT);
  },
};

/**
 * Reads radiosondes in NetCDF: GRUAN's RS92 and RS41 products, ARM's, and any file with CF's standard names, which
 * may hold several soundings. It recognises a file only where its first bytes or its name speak of a sonde, or of a
 * trajectory or profile, but it reads the others too.
 *
 * @example
 * for await (const record of netcdfSonde.read({ name, bytes })) {
 *   if (record.kind === "sounding") console.log(columnOf(record).tmK);
 * }
 */
export const netcdfSonde: Adapter<Sounding> = {
  format: FORMAT,
  recognises(head, fileName) {
    if (!isNetcdf(head)) return false;
    const text = `${baseName(fileName)} ${new TextDecoder().decode(head)}`;
    return !/GRIB_|grib_to_netcdf/.test(text) && (SONDE_WORDS.test(text) || /-GDP|trajectory|profile/i.test(text));
  },
  read: (source, options) => netcdfAdapter<Sounding>([netcdfSondeReader]).read(source, options),
};
