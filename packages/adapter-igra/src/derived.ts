import { type Adapter, dewPointOfVapourK, type Sounding } from "@wetdelay/core";
import { defineAdapter, headText } from "@wetdelay/io";
import { BLANK, integerAt, NOT_AN_INTEGER } from "./fields.js";
import type { Layout } from "./layout.js";
import type { LevelBuffer } from "./level-buffer.js";
import { digestSoundings, HEADER_START, readSoundings } from "./read-soundings.js";

const MISSING = -99_999;
/** By NOAA's igra2-derived-format.txt, a level is 19 fields of 7 bytes with a blank between them. */
const FIELDS = 19;
const FIELD_BYTES = 7;
const FIELD = { pressure: 0, height: 1, calculatedHeight: 2, temperature: 3, vapour: 9, rh: 11, calculatedRh: 12 };
/** The header's 20 indices are six bytes each, and run together. */
const HEADER = new RegExp(`${HEADER_START} (?:[- \\d]{5}\\d){20} *$`, "m");

const fields = new Float64Array(FIELDS);
const field = (index: number): number => fields[index] as number;
const firstOf = (reported: number, calculated: number): number => (Number.isNaN(reported) ? calculated : reported);

/**
 * NOAA's vapour pressures are those of moist air, 0.4% above pure water's at sea level by Buck's enhancement factor.
 * Taking it out gives back the dew point that the sonde reported.
 */
const enhancementFactor = (pressureHpa: number): number => 1.0007 + 3.46e-6 * pressureHpa;

function readLevel(_: DataView, start: number, levels: LevelBuffer, bytes: Uint8Array): boolean {
  for (let index = 0, at = start; index < FIELDS; index++, at += FIELD_BYTES + 1) {
    const value = integerAt(bytes, at, at + FIELD_BYTES);
    if (value === NOT_AN_INTEGER || (index > 0 && bytes[at - 1] !== BLANK)) return false;
    fields[index] = value === MISSING ? NaN : value;
  }
  const pressureHpa = field(FIELD.pressure) / 100;
  const vapourHpa = field(FIELD.vapour) / 1000 / enhancementFactor(pressureHpa);
  levels.add(
    pressureHpa,
    firstOf(field(FIELD.height), field(FIELD.calculatedHeight)),
    field(FIELD.temperature) / 10,
    vapourHpa > 0 ? dewPointOfVapourK(vapourHpa) : NaN,
    firstOf(field(FIELD.rh), field(FIELD.calculatedRh)) / 10,
  );
  if (levels.count === 1) levels.markSurface();
  return true;
}

const LAYOUT: Layout = { hasPosition: false, levelBytes: FIELDS * (FIELD_BYTES + 1) - 1, readLevel };

/**
 * Reads the levels of IGRA v2 derived files (`ID-drvd.txt`) as soundings. They have no position. The header's
 * precipitable water stops at 500 hPa, and is not read.
 */
export const igraDerived: Adapter<Sounding> = defineAdapter({
  format: "igra-derived",
  recognises: (head) => HEADER.test(headText(head)),
  parse: (source) => readSoundings(source, LAYOUT),
  digest: (source, digest) => digestSoundings(source, LAYOUT, digest),
});
