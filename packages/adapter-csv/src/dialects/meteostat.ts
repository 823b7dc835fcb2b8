import type { Dialect } from "./dialect.js";

/** Meteostat's hourly data. `pres` is at sea level, and gaps can be filled from forecasts. */
export const meteostat: Dialect = {
  name: "Meteostat",
  knownBy: [
    ["pres", "pres_source"],
    ["temp", "rhum", "pres", "wspd"],
    ["temp", "rhum", "pres", "prcp"],
    ["temp", "dwpt", "rhum", "pres"],
    ["pres", "coco"],
  ],
  columns: {
    hour: "hour_utc",
    temp: "temperature_c",
    dwpt: "dew_point_c",
    rhum: "humidity_pct",
    pres: "sea_level_pressure_hpa",
  },
  passedOver: /source$/,
  marks: {
    suffixes: ["_source"],
    meaning: "forecasts and not observations",
    rejects: (source) => /forecast|mosmix|model/.test(source),
  },
};
