import { InputError, STANDARD_GRAVITY, ZERO_CELSIUS_K } from "@wetdelay/core";
import { type NetcdfFile, unitsOf, type Variable } from "@wetdelay/netcdf";

/** A unit's spellings, in lower case and without blanks, `_`, `*` and `^`; then its factor and offset to ours. */
type Unit = readonly [spellings: RegExp, factor: number, offset?: number];

interface Quantity {
  /** CF's standard names. */
  readonly standard: RegExp;
  /** The usual names, the best first. They serve a variable with no standard name, and choose among several with one. */
  readonly names: readonly string[];
  readonly units: readonly Unit[];
}

const KELVIN = /^((deg(rees?)?|°)?k|(degrees?)?kelvins?)$/;
const CELSIUS = /^(deg(rees?)?|°)?(c|celsius|centigrade)$/;
const TEMPERATURE: readonly Unit[] = [
  [KELVIN, 1],
  [CELSIUS, 1, ZERO_CELSIUS_K],
  [/^(deg(rees?)?|°)?(f|fahrenheit)$/, 5 / 9, ZERO_CELSIUS_K - 160 / 9],
];
const MASS_RATIO: readonly Unit[] = [
  [/^(1|kg\/kg|kgkg-1|g\/g|gg-1)$/, 1],
  [/^(g(ram)?\/kg|gkg-1|1e-0?3|0\.001)$/, 1e-3],
  [/^(ppmm?|1e-0?6)$/, 1e-6],
];
const LENGTH: readonly Unit[] = [
  [/^(gpm|m|met(er|re)s?)((above)?(meansealevel|sealevel|a?msl|asl))?$/, 1],
  [/^km$/, 1000],
  [/^(ft|feet)$/, 0.3048],
];
const DEGREES: readonly Unit[] = [[/^((deg(rees?)?|°)(n|north|e|east)?)?$/, 1]];

const QUANTITIES = {
  pressureHpa: {
    standard: /^air_pressure$/,
    names: ["press", "pres", "p", "pressure", "air_pressure"],
    units: [
      [/^(hpa|hectopascals?|mb|mbars?|millibars?)$/, 1],
      [/^(pa|pascals?)$/, 0.01],
      [/^kpa$/, 10],
    ],
  },
  temperatureK: {
    standard: /^air_temperature$/,
    names: ["temp", "tdry", "ta", "temperature", "air_temperature", "t"],
    units: TEMPERATURE,
  },
  dewPointK: {
    standard: /^dew_point_temperature$/,
    names: ["dp", "td", "dewpoint", "dew_point", "dew_point_temperature", "dewpoint_temperature"],
    units: TEMPERATURE,
  },
  relativeHumidityPct: {
    standard: /^relative_humidity$/,
    names: ["rh", "relative_humidity", "humidity"],
    units: [
      [/^(%(rh)?|percent(age)?|0\.01|1e-0?2)$/, 1],
      [/^(1|0-1|fraction|unitless|)$/, 100],
    ],
  },
  depressionK: {
    standard: /^dew_point_depression$/,
    names: ["dew_point_depression"],
    units: [
      [KELVIN, 1],
      [CELSIUS, 1],
    ],
  },
  specificHumidity: { standard: /^specific_humidity$/, names: ["q", "specific_humidity"], units: MASS_RATIO },
  mixingRatio: { standard: /^humidity_mixing_ratio$/, names: ["mr", "mixing_ratio"], units: MASS_RATIO },
  geopotentialM: {
    standard: /^geopotential(_height)?$/,
    names: ["geopot", "alt_gph", "gph", "geopotential_height"],
    units: [...LENGTH, [/^(m2s-2|m2\/s2)$/, 1 / STANDARD_GRAVITY]],
  },
  altitudeM: {
    standard: /^(altitude|height_above_mean_sea_level)$/,
    names: ["alt_amsl", "alt", "altitude"],
    units: LENGTH,
  },
  groundM: {
    standard: /^surface_altitude$/,
    names: ["station_altitude", "station_elevation", "station_height", "elevation"],
    units: LENGTH,
  },
  latDeg: { standard: /^latitude$/, names: ["lat", "latitude"], units: DEGREES },
  lonDeg: { standard: /^longitude$/, names: ["lon", "longitude"], units: DEGREES },
} satisfies Record<string, Quantity>;

/** What a sonde's file can hold, each named with the unit that it is read in. */
export type QuantityName = keyof typeof QUANTITIES;

/** The variables that may hold a quantity, the likeliest first. */
export function candidatesOf(file: NetcdfFile, quantity: QuantityName): Variable[] {
  const { standard, names }: Quantity = QUANTITIES[quantity];
  const rankOf = ({ name }: Variable): number => (names.indexOf(name.toLowerCase()) + 1 || names.length + 1) - 1;
  const holds = (variable: Variable): boolean => {
    // GRUAN gives the height above the ellipsoid the standard name of that above the sea.
    if (/wgs_?84|ellips/i.test(variable.name)) return false;
    const given = String(variable.attributes.standard_name ?? "").trim();
    // A name is passed over if it is another quantity's; one that is nobody's is often a writer's own spelling.
    const isAnother =
      Object.values(QUANTITIES).some((each) => each.standard.test(given)) ||
      /surface|ice|virtual|potential_t|ellips|^height$/.test(given);
    if (standard.test(given)) return true;
    return !isAnother && rankOf(variable) < names.length && unitOf(variable, quantity) !== undefined;
  };
  return file.variables.filter(holds).sort((a, b) => b.shape.length - a.shape.length || rankOf(a) - rankOf(b));
}

/** How a variable's values become ours; undefined for a unit that is not known. */
export function unitOf(variable: Variable, quantity: QuantityName): { factor: number; offset: number } | undefined {
  const spelling = unitsOf(variable)
    .toLowerCase()
    .replace(/[ _*^]/g, "");
  const { units }: Quantity = QUANTITIES[quantity];
  const unit = units.find(([spellings]) => spellings.test(spelling));
  return unit && { factor: unit[1], offset: unit[2] ?? 0 };
}

/** The error for a variable that is needed, and whose unit is not known. */
export function unknownUnit(variable: Variable): InputError {
  const fault = unitsOf(variable)
    ? `is in ${JSON.stringify(unitsOf(variable))}, which is not a known unit`
    : "has no units";
  return new InputError(`${variable.name} ${fault}; give it a units attribute such as hPa, K, degC, % or kg/kg`);
}
