import type { Dialect } from "./dialect.js";

/** Open-Meteo's downloads, of one place or several. `surface_pressure` is worked out from that at sea level. */
export const openMeteo: Dialect = {
  name: "Open-Meteo",
  knownBy: ["temperature_2m (°C)", "temperature_2m (°F)", "surface_pressure (hPa)", "pressure_msl (hPa)"].map(
    (heading) => ["time", heading],
  ),
  columns: { location_id: "station", elevation: "height_msl_m", "dewpoint_2m (°C)": "dew_point_c" },
  passedOver: /^timezone|height/,
  modelledBy: "open-meteo",
  needsAbove: "utc_offset_seconds",
};
