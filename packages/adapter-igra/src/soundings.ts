import { type Adapter, type Sounding, ZERO_CELSIUS_K } from "@wetdelay/core";
import { defineAdapter, headText } from "@wetdelay/io";
import { BLANK, DIGIT_ZERO } from "./fields.js";
import type { Layout } from "./layout.js";
import type { LevelBuffer } from "./level-buffer.js";
import { FIELD, levelFields, readLevelFields } from "./level-fields.js";
import { digestSoundings, HEADER_START, readSoundings } from "./read-soundings.js";

const MISSING = -9999;
const REMOVED_BY_NOAA = -8888;
const SURFACE_TYPE = 1;
const HEADER = new RegExp(`${HEADER_START} .{17} [- \\d]{6}\\d [- \\d]{7}\\d *$`, "m");

const orNaN = (value: number): number => (value === MISSING || value === REMOVED_BY_NOAA ? NaN : value);

/**
 * A level, by NOAA's igra2-data-format.txt. Elapsed time and wind are not kept, but damage there is damage to the line.
 *
 *     type time pressure height temp.  RH  depression  wind
 *     21     0 100980B   12     0B 1000     0    20    51
 */
function readLevel(view: DataView, start: number, levels: LevelBuffer): boolean {
  const majorType = view.getUint8(start) - DIGIT_ZERO;
  const minorType = view.getUint8(start + 1) - DIGIT_ZERO;
  if (majorType < 0 || majorType > 3 || minorType < 0 || minorType > 2) return false;
  if (view.getUint8(start + 8) !== BLANK || !readLevelFields(view, start)) return false;
  const temperatureTenthsC = orNaN(levelFields[FIELD.temperature] as number);
  levels.add(
    orNaN(levelFields[FIELD.pressure] as number) / 100,
    orNaN(levelFields[FIELD.height] as number),
    temperatureTenthsC / 10 + ZERO_CELSIUS_K,
    (temperatureTenthsC - orNaN(levelFields[FIELD.depression] as number)) / 10 + ZERO_CELSIUS_K,
    // Old records have 0% between moist levels where the sensor gave nothing.
    orNaN(levelFields[FIELD.rh] as number) / 10 || NaN,
  );
  if (minorType === SURFACE_TYPE) levels.markSurface();
  return true;
}

const LAYOUT: Layout = { hasPosition: true, levelBytes: 51, readLevel };

/**
 * Reads IGRA v2 sounding files (`ID-data.txt`), plain or packed. Every sounding is yielded, wind-only ones too.
 *
 * @example
 * for await (const record of igra.read({ name, bytes: createReadStream(name) })) {
 *   if (record.kind === "sounding") console.log(columnOf(record).tmK);
 * }
 */
export const igra: Adapter<Sounding> = defineAdapter({
  format: "igra",
  recognises: (head) => HEADER.test(headText(head)),
  parse: (source) => readSoundings(source, LAYOUT),
  digest: (source, digest) => digestSoundings(source, LAYOUT, digest),
});
