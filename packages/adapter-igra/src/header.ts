import { HOUR_MS, launchNear, MINUTE_MS, nominalHourOf, type Site, utcTimeMs } from "@wetdelay/core";
import { BLANK, integerAt, NOT_AN_INTEGER } from "./fields.js";
import { isPosition, MOBILE_LATITUDE_DEG, namesOf } from "./site.js";

const MISSING = 99;
const ID_END = 12;
const COUNT_END = 36;
const POSITION_END = 71;
const UNITS_PER_DEGREE = 10_000;

/** The line that starts a sounding. */
export interface Header {
  readonly site: Site;
  /** The nominal hour; the day's midnight where the header has no time. */
  readonly timeMs: number;
  readonly launchTimeMs: number | undefined;
  /** How much of the release time the header gives. */
  readonly release: "minute" | "hour" | "none" | "impossible";
  readonly hasTime: boolean;
  readonly levelCount: number;
}

function hasId(bytes: Uint8Array, start: number, id: string): boolean {
  for (let index = 0; index < id.length; index++) if (bytes[start + 1 + index] !== id.charCodeAt(index)) return false;
  return true;
}

/** The header's site, or what is wrong with it. A fixed station's soundings share one object; a ship's move. */
function siteAt(bytes: Uint8Array, start: number, hasPosition: boolean, previous: Site | undefined): Site | string {
  let latDeg = hasPosition ? integerAt(bytes, start + 54, start + 62) / UNITS_PER_DEGREE : undefined;
  let lonDeg = hasPosition ? integerAt(bytes, start + 62, start + POSITION_END) / UNITS_PER_DEGREE : undefined;
  if (latDeg === MOBILE_LATITUDE_DEG) latDeg = lonDeg = undefined;
  if (previous && previous.latDeg === latDeg && previous.lonDeg === lonDeg && hasId(bytes, start, previous.id)) {
    return previous;
  }
  const id = String.fromCharCode(...bytes.subarray(start + 1, start + ID_END));
  if (!/^[A-Za-z\d]{11}$/.test(id)) return "its station id is not 11 letters and digits";
  if (latDeg === undefined || lonDeg === undefined) return namesOf(id);
  // With a spread, each site would have a shape of its own in Node 20, and all code that reads sites would slow down.
  return isPosition(latDeg, lonDeg) ? Object.assign(namesOf(id), { latDeg, lonDeg }) : "its position is impossible";
}

function releaseOf(hour: number, minute: number): Header["release"] {
  if (hour === MISSING && minute === MISSING) return "none";
  if (hour < 0 || minute < 0 || (hour > 23 && hour + minute !== 24)) return "impossible";
  if (minute === MISSING) return "hour";
  return minute < 60 ? "minute" : "impossible";
}

/** Reads the header line in bytes `start` up to `end`, or says what is wrong with it. */
export function readHeader(
  bytes: Uint8Array,
  start: number,
  end: number,
  hasPosition: boolean,
  previousSite: Site | undefined,
): Header | string {
  if (end - start < (hasPosition ? POSITION_END : COUNT_END)) return "it is too short";
  if (hasPosition && end - start > POSITION_END && bytes[start + POSITION_END] !== BLANK) return "it is too long";
  // Each field is read with the blank before it, so that shifted columns cannot pass.
  const year = integerAt(bytes, start + ID_END, start + 17);
  const month = integerAt(bytes, start + 17, start + 20);
  const day = integerAt(bytes, start + 20, start + 23);
  const hour = integerAt(bytes, start + 23, start + 26);
  const releaseHhmm = integerAt(bytes, start + 26, start + 31);
  const levelCount = integerAt(bytes, start + 31, start + COUNT_END);
  if (levelCount < 0) return "its count of levels is not a number";
  if (releaseHhmm === NOT_AN_INTEGER) return "its release time is not a number";
  let timeMs = utcTimeMs(year, month, day, hour === MISSING ? 0 : hour);
  if (Number.isNaN(timeMs)) return "its date or hour is impossible";
  const site = siteAt(bytes, start, hasPosition, previousSite);
  if (typeof site === "string") return site;

  const releaseHour = Math.floor(releaseHhmm / 100);
  const release = releaseOf(releaseHour, releaseHhmm % 100);
  let launchTimeMs: number | undefined;
  if (release === "minute" || release === "hour") {
    const knownMinute = release === "minute" ? releaseHhmm % 100 : 0;
    if (hour === MISSING) timeMs = nominalHourOf(timeMs + releaseHour * HOUR_MS + knownMinute * MINUTE_MS);
    launchTimeMs = launchNear(timeMs, releaseHour, release === "minute" ? knownMinute : 30);
  }
  return { site, timeMs, launchTimeMs, release, hasTime: hour !== MISSING || launchTimeMs !== undefined, levelCount };
}
