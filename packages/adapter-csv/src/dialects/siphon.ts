import type { Dialect } from "./dialect.js";

/** Soundings that the Python package siphon fetched, as pandas saves them. */
export const siphon: Dialect = {
  name: "siphon",
  knownBy: [
    ["pressure", "height", "temperature", "dewpoint", "direction", "speed"],
    ["pressure", "height", "temperature", "dewpoint", "u_wind"],
  ],
  columns: {
    height: "z_m",
    elevation: "height_msl_m",
    station_number: "wmo",
    station: "alias",
    time: "time_utc",
    date: "date_utc",
    temperature: "temperature_c",
    dewpoint: "dew_point_c",
  },
  passedOver: /^etime$/,
  holdsLevels: true,
  omitsMidnight: true,
};
