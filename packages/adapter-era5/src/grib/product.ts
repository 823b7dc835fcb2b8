// Section 1 of GRIB 1: what a message holds, at which level, and when. Offsets are the specification's octets less one.
import { DAY_MS, HOUR_MS, InputError, MINUTE_MS, utcTimeMs } from "@wetdelay/core";
import { type Name, SURFACE_LEVEL } from "../block.js";
import { NOT_ENSEMBLE, NOT_PRESSURES } from "../request.js";
import { unsigned } from "./bytes.js";

/** A message that is used. */
interface Product {
  readonly name: Name;
  readonly levelHpa: number;
  /** NaN where the message is damaged. */
  readonly timeMs: number;
}

/** ECMWF's code as an originating centre. */
export const ECMWF = 98;
const ECMWF_TABLE = 128;
const ON_LEVELS: Readonly<Record<number, Name>> = { 129: "z", 130: "t", 133: "q", 157: "r" };
const AT_SURFACE: Readonly<Record<number, Name>> = { 129: "ground", 134: "sp", 167: "t2m", 168: "d2m" };
/** Code table 3. */
const LEVEL = { surface: 1, pressure: 100, aboveGround: 105 };
/** Code table 4. */
const STEP_MS: Readonly<Record<number, number>> = {
  0: MINUTE_MS,
  1: HOUR_MS,
  2: DAY_MS,
  10: 3 * HOUR_MS,
  11: 6 * HOUR_MS,
  12: 12 * HOUR_MS,
  13: 15 * MINUTE_MS,
  14: 30 * MINUTE_MS,
  254: 1000,
};
/** ECMWF's MARS type of an ensemble's standard deviation. */
const SPREAD = 18;

/** A message's parameter as ecCodes numbers it: 165, or 228246 in another table. */
export const parameterOf = (section: Uint8Array): number =>
  (section[3] === ECMWF_TABLE ? 0 : 1000 * unsigned(section, 3, 1)) + unsigned(section, 8, 1);

/** By code table 5: a moment is the reference time and a step, of one octet or, for indicator 10, two. */
function timeMsOf(section: Uint8Array): number {
  const octet = (at: number): number => section[at] ?? NaN;
  const referenceMs = utcTimeMs(100 * (octet(24) - 1) + octet(12), octet(13), octet(14), octet(15), octet(16));
  const indicator = octet(20);
  if (indicator > 1 && indicator !== 10)
    throw new InputError("the file holds means over time, such as monthly ones; request hourly data");
  const step = indicator === 1 ? 0 : unsigned(section, 18, indicator === 10 ? 2 : 1);
  return referenceMs + (step === 0 ? 0 : step * (STEP_MS[octet(17)] ?? NaN));
}

/** What a message holds; undefined for a parameter that is not used. Throws for a kind of ERA5 that is not read. */
export function productOf(section: Uint8Array): Product | undefined {
  const parameter = parameterOf(section);
  const levelType = section[9];
  const isSurface = levelType === LEVEL.surface || levelType === LEVEL.aboveGround;
  const name = (isSurface ? AT_SURFACE : ON_LEVELS)[parameter];
  if (!name) return undefined;
  if (!isSurface && levelType !== LEVEL.pressure) throw new InputError(NOT_PRESSURES);
  // ECMWF's local section, which its ensembles label with definition 1 or 36.
  const isLabelled = section[4] === ECMWF && (section[40] === 1 || section[40] === 36);
  if (isLabelled && section[42] === SPREAD)
    throw new InputError(`the file holds an ensemble's spread; ${NOT_ENSEMBLE}`);
  if (isLabelled && section[49]) throw new InputError(`the file holds ensemble member ${section[49]}; ${NOT_ENSEMBLE}`);
  return { name, levelHpa: isSurface ? SURFACE_LEVEL : unsigned(section, 10, 2), timeMs: timeMsOf(section) };
}
