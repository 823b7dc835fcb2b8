import type { Dialect } from "./dialect.js";

/** The sources that came through ISD, and those of the US Air Force, which each keep their own codes. */
const FROM_ISD = /^3(?:1[345]|22|35|4[346])/;
const FROM_AIR_FORCE = /^(?:22[0-3]|34[78])/;

/**
 * By NOAA's GHCNh documentation, 2 and 6 are suspect, 3 and 7 wrong, and a letter names a check that failed. But from
 * ISD, A, C, I, M, P, R and U mark accepted or edited values; and from the Air Force, 5 marks a removed one.
 */
function isRejected(code: string, source: string): boolean {
  if (/^5(?:\.0)?$/.test(code)) return FROM_AIR_FORCE.test(source);
  return !/^(?:[0149](?:\.0)?|[AIMPR]|)$/.test(code) && !(/^[CU]$/.test(code) && FROM_ISD.test(source));
}

/** NOAA's hourly GHCN: by station, by year, or as a subset in CSV. */
export const ghcnh: Dialect = {
  name: "GHCNh",
  knownBy: [
    ["temperature_Quality_Code"],
    ["station_level_pressure_Quality_Code"],
    ["STATION", "DATE", "station_level_pressure"],
    ["STATION", "DATE", "dew_point_temperature"],
    ["STATION", "DATE", "sea_level_pressure", "altimeter"],
  ],
  columns: {
    DATE: "date_utc",
    Hour: "hour_utc",
    Elevation: "height_msl_m",
    temperature: "temperature_c",
    dew_point_temperature: "dew_point_c",
    relative_humidity: "humidity_pct",
    station_level_pressure: "pressure_hpa",
    sea_level_pressure: "sea_level_pressure_hpa",
    altimeter: "altimeter_hpa",
  },
  passedOver: /(?:code|reporttype|sourcestationid)$|^(?:sky|ceiling|precipitation|pressure3hr)/,
  marks: {
    suffixes: ["_Quality_Code", "_Source_Code"],
    meaning: "marked as suspect or wrong",
    rejects: isRejected,
  },
};
