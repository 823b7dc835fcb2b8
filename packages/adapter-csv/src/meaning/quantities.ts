import { PLAUSIBLE, type Range, ZERO_CELSIUS_K } from "@wetdelay/core";

/** What a table holds. A header of weather can turn out to head profile levels, which only the values show. */
export type TableKind = "stations" | "weather" | "delays" | "levels" | "samples" | "reference";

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
export const TENTH_OF_HPA = unit("tenths of hPa", "dapa tenths tenthshpa tenthsofhpa 01hpa hpa10 01mb", 0.1);

const PRESSURES: Quantity["units"] = [
  unit("hPa", "hpa mb mbar mbars millibar millibars hectopascal hectopascals"),
  unit("Pa", "pa pascal pascals", 0.01),
  unit("kPa", "kpa", 10),
  INCH_OF_MERCURY,
  TENTH_OF_HPA,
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
const GEOPOTENTIAL = rare(unit("m²/s²", "m2s2", 1 / 9.80665));
const HEIGHTS: Quantity["units"] = [
  METRE,
  rare(unit("ft", "ft feet", 0.3048)),
  rare(unit("km", "km", 1000)),
  GEOPOTENTIAL,
];
export const RADIANS = rare(unit("radians", "rad radians", 180 / Math.PI));

const reducedPressure: Quantity = { units: PRESSURES, range: [850, 1100] };
const cartesian: Quantity = { units: [METRE], range: [-6.4e6, 6.4e6] };
const massRatio: Quantity = {
  units: [unit("g/kg", "gkg gkg1 gperkg"), unit("kg/kg", "kgkg kgkg1 gg", 1000)],
  range: [0, 45],
  typicalSize: [0.045, 45],
  isJudgedByLargest: true,
};
const WATER_COLUMNS: Quantity["units"] = [
  unit("kg/m²", "kgm2 mm"),
  rare(unit("cm", "cm gcm2", 10)),
  rare(unit("m", "m", 1000)),
  rare(unit("inches", "in inch inches", 25.4)),
];

const humidity: Quantity = {
  units: [unit("%", "pct percent perc pc"), unit("fractions of 1", "fraction frac 01", 100)],
  range: [0, 110],
  typicalSize: [1.11, 110],
};

/** The quantity of each column of numbers, at the surface. */
export const QUANTITIES = {
  pressure: { units: PRESSURES, range: PLAUSIBLE.surfacePressureHpa },
  seaLevelPressure: reducedPressure,
  altimeter: reducedPressure,
  temperature: { units: TEMPERATURES, range: PLAUSIBLE.surfaceTemperatureK },
  dewPoint: { units: TEMPERATURES, range: [170, 313] },
  humidity,
  depression: {
    units: [unit("K", "k kelvin c celsius oc"), rare(unit("°F", "f fahrenheit of", 5 / 9))],
    range: [-1, 90],
  },
  mixingRatio: massRatio,
  specificHumidity: massRatio,
  vapour: { units: PRESSURES, range: [0, 100] },
  tm: { units: TEMPERATURES, range: PLAUSIBLE.tmK },
  ztd: { units: DELAYS, range: PLAUSIBLE.ztdMm },
  ztdSigma: { units: DELAYS, range: [0, 1000], typicalSize: [0.1, 99] },
  zwd: { units: DELAYS, range: PLAUSIBLE.zwdMm, typicalSize: [0.66, 650] },
  zwdCorrection: { units: DELAYS, range: [-650, 650] },
  zhd: { units: DELAYS, range: [900, 2600] },
  iwv: { units: WATER_COLUMNS, range: [-10, 120] },
  top: { units: [PRESSURES[0]], range: [0, 1100] },
  levels: { units: [unit("levels", "count")], range: [0, 1e6] },
  lat: { units: [unit("°N", "deg n north dd y"), rare(unit("°S", "s south", -1)), RADIANS], range: [-90, 90] },
  lon: { units: [unit("°E", "deg e east dd x"), rare(unit("°W", "w west", -1)), RADIANS], range: [-180, 360] },
  height: { units: HEIGHTS, range: [-450, 9000] },
  ellipsoidHeight: { units: HEIGHTS, range: [-450, 9000] },
  sensorHeight: { units: HEIGHTS, range: [-450, 9000] },
  x: cartesian,
  y: cartesian,
  z: cartesian,
  levelHeight: { units: HEIGHTS, range: [-1000, 60_000] },
} as const satisfies Record<string, Quantity>;

/** A column of numbers. */
export type Measure = keyof typeof QUANTITIES;

/** The quantities that differ in a profile. */
const ALOFT: Partial<Record<Measure, Quantity>> = {
  pressure: { units: PRESSURES, range: [0, 1100], typicalSize: [300, 1100], isJudgedByLargest: true },
  temperature: { units: TEMPERATURES, range: PLAUSIBLE.airTemperatureK },
  dewPoint: { units: TEMPERATURES, range: [120, 313] },
  humidity: { ...humidity, isJudgedByLargest: true },
  height: QUANTITIES.levelHeight,
};

/** Other instruments write centimetres as often as millimetres, and −9.9 or 99.9 for no value. */
const REFERENCE_IWV: Quantity = {
  units: [WATER_COLUMNS[0], ...WATER_COLUMNS.slice(1).map((other) => ({ ...other, mustBeStated: other.scale !== 10 }))],
  range: [-5, 99],
  typicalSize: [0.1, 85],
  isJudgedByLargest: true,
};

/** What a column measures in a kind of table. */
export function quantityOf(measure: Measure, kind: TableKind): Quantity {
  if (kind === "reference" && measure === "iwv") return REFERENCE_IWV;
  return (kind === "levels" ? ALOFT[measure] : undefined) ?? QUANTITIES[measure];
}

/** A value in our unit, without the binary noise that converting adds. */
export function inOurUnit(value: number, { scale, offset }: Unit): number {
  return scale === 1 && offset === 0 ? value : Math.round((value * scale + offset) * 1e9) / 1e9;
}
