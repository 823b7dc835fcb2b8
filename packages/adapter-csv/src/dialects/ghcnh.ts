import type { Dialect } from "./dialect.js";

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
    // 2 and 6 are suspect, and 3 and 7 wrong. A letter names a check that failed, but for the marks of accepted values
    // that came from ISD. There, C is a temperature in whole degrees.
    rejects: (code, source) =>
      !/^(?:[01459](?:\.0)?|[AIMPR]|)$/.test(code) && !(code === "C" && /^3(?:1[345]|22|35|4[346])/.test(source)),
  },
};
