import type { Dialect } from "./dialect.js";

/** Hourly climate data of Environment and Climate Change Canada. Times are local standard time unless headed UTC. */
export const environmentCanada: Dialect = {
  name: "Environment Canada",
  knownBy: [["Stn Press (kPa)"], ["Climate ID", "Temp (°C)"], ["CLIMATE_IDENTIFIER", "UTC_DATE"]],
  columns: {
    "Climate ID": "station",
    "Climate Identifier": "station",
    "Date/Time": "time_local",
    "Date/Time (LST)": "time_local",
    "Date/Time (UTC)": "time_utc",
    UTC_DATE: "time_utc",
    "Stn Press (kPa)": "pressure_kpa",
    STATION_PRESSURE: "pressure_kpa",
    TEMP: "temperature_c",
    DEW_POINT_TEMP: "dew_point_c",
    x: "lon_deg",
    y: "lat_deg",
  },
  passedOver: /^(?:year|month|day|time(?:lst|utc)?|id|stnid|local.*|utc(?:year|month|day))$/,
};
