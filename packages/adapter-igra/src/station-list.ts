import { type Adapter, type Problem, problem, type Site, type Source, type Station } from "@wetdelay/core";
import { defineAdapter, headText, readLines } from "@wetdelay/io";
import { isPosition, MOBILE_LATITUDE_DEG, namesOf } from "./site.js";

/** Id, latitude, longitude and elevation, in the columns of NOAA's igra2-list-format.txt. */
const ENTRY = /^([A-Za-z\d]{11}) ([- \d]{3}\.\d{4}) ([- \d]{4}\.\d{4}) ([- \d]{4}\.\d)(?: |$)/;
/** First year, last year and count of soundings. */
const TAIL = / \d{4} \d{4} [ \d]{5}\d\s*$/;
const NAME_START = 41;
/** −999.9 is missing, and −998.8 mobile. */
const LOWEST_HEIGHT_M = -900;

function siteOf(text: string): Site | undefined {
  const [, id, ...numbers] = ENTRY.exec(text) ?? [];
  const [latDeg = NaN, lonDeg = NaN, heightM = NaN] = numbers.map(Number);
  const isMobile = latDeg === MOBILE_LATITUDE_DEG;
  if (!id || Number.isNaN(heightM) || !(isMobile || isPosition(latDeg, lonDeg))) return undefined;
  // The name ends where the years start, since letters outside ASCII move the columns.
  const name = text
    .slice(NAME_START)
    .replace(/ \d{4} \d{4} .*/, "")
    .trim();
  return {
    ...namesOf(id),
    ...(name && { name }),
    ...(!isMobile && { latDeg, lonDeg }),
    ...(heightM > LOWEST_HEIGHT_M && { heightM }),
  };
}

async function* parse(source: Source): AsyncGenerator<Station | Problem> {
  let isEmpty = true;
  for await (const { firstLine, lines, isUnterminated } of readLines(source)) {
    for (const [index, text] of lines.entries()) {
      if (text.trim() === "") continue;
      isEmpty = false;
      const origin = { file: source.name, line: firstLine + index };
      const site = siteOf(text);
      if (isUnterminated && !TAIL.test(text)) yield problem("error", origin, "the file is cut inside a station's line");
      else if (site) yield { kind: "station", origin, site };
      // NOAA's own list has a line with no id or position, which holds nothing to lose.
      else if (text.slice(0, NAME_START).trim() !== "") {
        yield problem("warning", origin, "a station is skipped, as its id, position or elevation cannot be read");
      }
    }
  }
  if (isEmpty) yield problem("error", { file: source.name }, "the file is empty");
}

function recognises(head: Uint8Array): boolean {
  return headText(head)
    .split("\n", 10)
    .some((text) => ENTRY.test(text) && TAIL.test(text));
}

/** Reads `igra2-station-list.txt`. A station's WMO number or ICAO code is its alias; a mobile one has no position. */
export const igraStationList: Adapter<Station> = defineAdapter({
  format: "igra-stations",
  recognises,
  listsStations: () => true,
  parse,
});
