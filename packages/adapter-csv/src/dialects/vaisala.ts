import type { Dialect } from "./dialect.js";

/** The text export of a Vaisala sounding station: one ascent, with seconds since its launch. */
export const vaisala: Dialect = {
  name: "Vaisala",
  knownBy: [
    ["Elapsed time", "P", "Temp"],
    ["Elapsed time", "Pc", "Temp"],
    ["AscRate", "P", "Temp"],
  ],
  columns: {
    P: "pressure",
    Pc: "pressure",
    HeightMSL: "z_m",
    GpsHeightMSL: "z_m",
    "Release point latitude": "lat_deg",
    "Release point longitude": "lon_deg",
    "Release point height from sea level": "height_msl_m",
  },
  passedOver: /^(?:elapsedtime|time(?:utc)?|heighte|elev)$/,
  holdsLevels: true,
};
