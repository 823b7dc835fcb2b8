import { type Site, utcTimeMs } from "@wetdelay/core";
import { GHCNH_STATION_LIST, ghcnhYear } from "../addresses.js";
import { linesAt } from "./listing.js";
import { utcMsOf, type WeatherArchive } from "./weather-archive.js";

/** Id, latitude, longitude and elevation. An id goes into addresses and paths. */
const ENTRY = /^([A-Z]{2}[\w-]{9})\s+(-?[\d.]+)\s+(-?[\d.]+)\s+(-?[\d.]+)/;
/** −999.9 and 9999 are missing. */
const isHeight = (heightM: number): boolean => heightM > -900 && heightM < 9000;

function siteOf(line: string): Site | undefined {
  const [, id, ...numbers] = ENTRY.exec(line) ?? [];
  const [latDeg = NaN, lonDeg = NaN, heightM = NaN] = numbers.map(Number);
  if (!id || !(Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 180)) return undefined;
  return { id, name: line.slice(41, 71).trim(), latDeg, lonDeg, ...(isHeight(heightM) && { heightM }) };
}

/** Newer files have `DATE`, and older ones its parts alone. */
function clockOf(headings: readonly string[]): ReturnType<WeatherArchive["clockOf"]> {
  const dateAt = headings.indexOf("date");
  if (dateAt >= 0) return (cells) => utcMsOf(cells[dateAt]);
  const partsAt = ["year", "month", "day", "hour", "minute"].map((name) => headings.indexOf(name));
  if (partsAt.includes(-1)) return undefined;
  return (cells) => {
    const [year = NaN, month = NaN, day = NaN, hour, minute] = partsAt.map((at) => Number(cells[at]));
    return utcTimeMs(year, month, day, hour, minute);
  };
}

/** NOAA's Global Historical Climatology Network, hourly. Many of its stations have no barometer. */
export const GHCNH: WeatherArchive = {
  source: "ghcnh",
  title: "GHCNh",
  list: GHCNH_STATION_LIST,
  readList: async (path) => (await linesAt(path)).filter((line) => line.trim() !== "").map(siteOf),
  yearOf: ghcnhYear,
  maxTables: 12,
  separator: "|",
  pressure: "station_level_pressure",
  clockOf,
  lastCell: /^/,
};
