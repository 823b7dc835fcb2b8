import type { Dialect } from "./dialect.js";

/** OpenWeather's history in bulk. Its `pressure` is at sea level. */
export const openWeather: Dialect = {
  name: "OpenWeather",
  knownBy: [["dt_iso", "pressure"]],
  columns: { dt_iso: "time_utc", city_name: "name", pressure: "sea_level_pressure_hpa" },
  passedOver: /^(?:dt|timezone|sealevel|grndlevel)$/,
};
