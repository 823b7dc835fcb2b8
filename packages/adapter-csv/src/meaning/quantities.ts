import { PLAUSIBLE, type Range, ZERO_CELSIUS_K } from "@wetdelay/core";

/** A unit, and how to turn it into ours: ours = value · scale + offset. */
export interface Unit {
  readonly label: string;
  /** In lower case without punctuation. The first is the one that messages suggest for `--columns`. */
  readonly spellings: readonly string[];
  readonly scale: number;
  readonly offset: number;
  /** Too rare to be inferred from values. */
  readonly mustBeStated: boolean;
}

/** What a column of numbers measures. */
export interface Quantity {
  /** Ours first. */
  readonly units: readonly [Unit, ...Unit[]];
  /** What one value can be, in our unit. */
  readonly range: Range;
  /** The size that most values have, where `range` includes zero and so fits any smaller unit too. */
  readonly typicalSize?: Range;
  /** Only the largest values show the unit, as in a profile, where they fall towards zero. */
  readonly isJudgedByLargest?: boolean;
}

function unit(label: string, spellings: string, scale = 1, offset = 0): Unit {
  return { label, spellings: spellings.split(" "), scale, offset, mustBeStated: false };
}
const rare = (common: Unit): Unit => ({ ...common, mustBeStated: true });

export const KELVIN = unit("K", "k kelvin kelvins");
export const CELSIUS = unit("°C", "c celsius centigrade oc", 1, ZERO_CELSIUS_K);
export const FAHRENHEIT = unit("°F", "f fahrenheit of", 5 / 9, ZERO_CELSIUS_K - (32 * 5) / 9);
export const INCH_OF_MERCURY = unit("inHg", "inhg in inches incheshg", 33.8639);
export const MILLIMETRE_OF_MERCURY = rare(unit("mmHg", "mmhg torr", 1.333224));
export const METRE = unit("m", "m metre metres meter meters gpm masl mamsl mmsl");

const PRESSURES: Quantity["units"] = [
  unit("hPa", "hpa mb mbar mbars millibar millibars hectopascal hectopascals"),
  unit("Pa", "pa pascal pascals", 0.01),
  unit("kPa", "kpa", 10),
  INCH_OF_MERCURY,
  MILLIMETRE_OF_MERCURY,
  rare(unit("bar", "bar", 1000)),
  rare(unit("psi", "psi", 68.94757)),
];
const TEMPERATURES: Quantity["units"] = [KELVIN, CELSIUS, FAHRENHEIT];
const DELAYS: Quantity["units"] = [
  unit("mm", "mm millimetres millimeters"),
  { ...METRE, scale: 1000 },
  unit("cm", "cm", 10),
];
const HEIGHTS: Quantity["units"] = [METRE, rare(unit("ft", "ft feet", 0.3048)), rare(unit("km", "km", 1000))];
const RADIANS = rare(unit("radians", "rad radians", 180 / Math.PI));

const humidity: Quantity = {
  units: [unit("%", "pct percent perc pc"), unit("fractions of 1", "fraction frac 01", 100)],
  range: [0, 110],
  typicalSize: [1.11, 110],
};

/** The quantity of each column of numbers, at the surface. */
export const QUANTITIES = {
  pressure: { units: PRESSURES, range: PLAUSIBLE.surfacePressureHpa },
  temperature: { units: TEMPERATURES, range: PLAUSIBLE.surfaceTemperatureK },
  dewPoint: { units: TEMPERATURES, range: [170, 313] },
  humidity,
  vapour: { units: PRESSURES, range: [0, 100] },
  tm: { units: TEMPERATURES, range: PLAUSIBLE.tmK },
  ztd: { units: DELAYS, range: PLAUSIBLE.ztdMm },
  ztdSigma: { units: DELAYS, range: [0, 1000], typicalSize: [0.1, 99] },
  zwd: { units: DELAYS, range: PLAUSIBLE.zwdMm, typicalSize: [0.66, 650] },
  zhd: { units: DELAYS, range: [900, 2600] },
  iwv: { units: [unit("kg/m²", "kgm2 mm"), rare(unit("cm", "cm", 10))], range: [-10, 120] },
  top: { units: [PRESSURES[0]], range: [0, 1100] },
  levels: { units: [unit("levels", "count")], range: [0, 1e6] },
  lat: { units: [unit("°N", "deg n north dd y"), rare(unit("°S", "s south", -1)), RADIANS], range: [-90, 90] },
  lon: { units: [unit("°E", "deg e east dd x"), rare(unit("°W", "w west", -1)), RADIANS], range: [-180, 360] },
  height: { units: HEIGHTS, range: [-450, 9000] },
  ellipsoidHeight: { units: HEIGHTS, range: [-450, 9000] },
  sensorHeight: { units: HEIGHTS, range: [-450, 9000] },
  levelHeight: { units: HEIGHTS, range: [-1000, 60_000] },
} as const satisfies Record<string, Quantity>;

/** A column of numbers. */
export type Measure = keyof typeof QUANTITIES;

/** The quantities that differ in a profile. */
export const ALOFT: Partial<Record<Measure, Quantity>> = {
  pressure: { units: PRESSURES, range: [0, 1100], typicalSize: [300, 1100], isJudgedByLargest: true },
  temperature: { units: TEMPERATURES, range: PLAUSIBLE.airTemperatureK },
  dewPoint: { units: TEMPERATURES, range: [120, 313] },
  humidity: { ...humidity, isJudgedByLargest: true },
  height: QUANTITIES.levelHeight,
};

/** A value in our unit, without the binary noise that converting adds. */
export function inOurUnit(value: number, { scale, offset }: Unit): number {
  return scale === 1 && offset === 0 ? value : Math.round((value * scale + offset) * 1e9) / 1e9;
}
