import { baseName } from "./file-name.js";
import { headText } from "./head-text.js";

const LEVELS_AS_CSV = "save its levels as a CSV table of pressure, height, temperature and humidity";
const USE_GHCNH = "get the station from GHCNh, which has replaced ISD";
const ISD = `NOAA's Integrated Surface Database (ISD); ${USE_GHCNH}`;
/** Enough for every pattern, and little enough that asking costs nothing. */
const SEARCHED_CHARACTERS = 4000;

/** Each format's sure sign, and what to do. */
const FORMATS: readonly (readonly [sign: RegExp, phrase: string])[] = [
  [
    /^ {0,9}254 +\d\d? +\d\d? +[A-Z]{3} +\d{4} *\n {0,9}1 /im,
    "soundings in NOAA's FSL format; get the same station from IGRA or the University of Wyoming",
  ],
  [
    /^ {0,9}%TITLE% *\n(?:.*\n){1,20}? {0,9}%RAW%/m,
    `a sounding in the SPC format of SHARPpy; get it from IGRA or the University of Wyoming, or ${LEVELS_AS_CSV}`,
  ],
  [/^Data Type\/Direction:/m, `a sounding in NCAR's EOL format; get it as NetCDF, or ${LEVELS_AS_CSV}`],
  [
    /^Data Type:.*\nProject ID:.*\n(?:Launch|Release) Site/m,
    `a sounding in NCAR's CLASS or ESC format; get it as NetCDF, or ${LEVELS_AS_CSV}`,
  ],
  [
    /^(?:.*\n)? {0,9}\d{1,4}[ ,\t]+(?:10[012][01]|2[013][16]0|[34]010)\b.*\n(?:.*\n){5} {0,9}\d{4}(?:[ ,\t]+\d\d?){2}[ ,\t]+\d{4}\b/,
    `a NASA Ames or ICARTT file; ${LEVELS_AS_CSV}`,
  ],
  [
    /^#CONTENT[, ]*\n(?:\*.*\n|[, ]*\n){0,20}Class, ?Category/im,
    "a WOUDC extended CSV file; get the sounding from SHADOZ or IGRA, or save its #PROFILE table alone as CSV, and give --station and --time",
  ],
  [/^\d{4}[\dA-Z]\d{22}.[+-]\d{5}[+-]\d{6}/, ISD],
  [/^"?STATION"?,"?DATE"?,.{0,200}\bWND"?,"?CIG"?,"?VIS"?,"?TMP\b/, ISD],
  [
    /Site Information Form[\s\S]{0,3000}?^1\. +Site Identification of the G\w+ Monument/im,
    "an IGS site log; get it as GeodesyML, or put its position in a table of station, lat, lon and ellipsoid_height_m for --stations",
  ],
];

const ISD_LITE_NAME = /^[\dA-Z]\d{5}-\d{5}-\d{4}(?:\.|$)/;
const ISD_LITE_ROW = /^\d{4}(?: [ \d]\d){3}(?: [ \d-]{4}\d){8}\n/;
/** NCEP's files start with their own tables, which name the kinds of report and the count of bytes. */
const NCEP_TABLES = /^[\s\S]{0,8}BUFR[\s\S]*?(?:ADPUPA|ADPSFC|BYTCNT)/;

/**
 * What a file is, with what to do, where it is surely of a format that is known and not read; else undefined. Ask this
 * before a reader of tables or of BUFR, which would take some of these for its own. It follows "it seems to be ".
 *
 * @example
 * describeUnread(new TextEncoder().encode("#CONTENT\nClass,Category,Level,Form\n"), "a.csv"); // a WOUDC extended CSV file…
 */
export function describeUnread(head: Uint8Array, fileName: string): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, 12));
  if (start.includes("BUFR") && NCEP_TABLES.test(String.fromCharCode(...head.subarray(0, 16_384)))) {
    return "NCEP's PREPBUFR, or another BUFR file with NCEP's own tables; get the same soundings from IGRA, or as WMO BUFR or TEMP";
  }
  const text = headText(head).slice(0, SEARCHED_CHARACTERS);
  if (ISD_LITE_NAME.test(baseName(fileName)) && ISD_LITE_ROW.test(text)) return `NOAA's ISD-Lite; ${USE_GHCNH}`;
  return FORMATS.find(([sign]) => sign.test(text))?.[1];
}
