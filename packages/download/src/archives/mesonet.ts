import { readFile } from "node:fs/promises";
import type { Site } from "@wetdelay/core";
import { METAR_STATION_LIST, metarYear } from "../addresses.js";
import { Fault } from "../net/faults.js";
import { utcMsOf, type WeatherArchive } from "./weather-archive.js";

/** The Mesonet drops the leading K of an ICAO code. */
export const mesonetIdOf = (icao: string): string => icao.replace(/^K(?=\w{3}$)/, "");

/** The service refuses any other id, and an id goes into addresses and paths. */
export const isMesonetId = (id: unknown): id is string => typeof id === "string" && /^[A-Z\d_]{3,4}$/.test(id);

function siteOf(feature: unknown): Site | undefined {
  const { id: featureId, properties, geometry } = Object(feature);
  const { sid: id = featureId, sname, elevation } = Object(properties);
  const { 0: lonDeg, 1: latDeg } = Object(Object(geometry).coordinates);
  if (!isMesonetId(id) || !Number.isFinite(latDeg) || !Number.isFinite(lonDeg)) return undefined;
  const hasHeight = Number.isFinite(elevation) && elevation > -900;
  return { id, name: String(sname ?? ""), latDeg, lonDeg, ...(hasHeight && { heightM: elevation }) };
}

async function readList(path: string): Promise<(Site | undefined)[]> {
  const text = await readFile(path, "utf8");
  if (!text.trimStart().startsWith("{")) return [];
  try {
    return [JSON.parse(text).features].flat().map(siteOf);
  } catch {
    throw new Fault("passing", "the list that the server sent is cut short");
  }
}

/** Airports' reports at the Iowa Environmental Mesonet. Their pressure is the altimeter setting. */
export const MESONET: WeatherArchive = {
  source: "metar",
  title: "METAR",
  list: METAR_STATION_LIST,
  readList,
  yearOf: metarYear,
  maxTables: 4,
  separator: ",",
  pressure: "alti",
  clockOf(headings) {
    const validAt = headings.indexOf("valid");
    return validAt < 0 ? undefined : (cells) => utcMsOf(cells[validAt]);
  },
  lastCell: /^(M|alti|-?\d+\.\d\d)$/,
};
