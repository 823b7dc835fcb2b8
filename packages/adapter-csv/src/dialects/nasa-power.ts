import type { Dialect } from "./dialect.js";

/** NASA's POWER, which is MERRA-2 at the mean height of a cell. Its title says whether times are UTC or solar. */
export const nasaPower: Dialect = {
  name: "NASA POWER",
  knownBy: [
    ["YEAR", "PS"],
    ["YEAR", "T2M"],
  ],
  needsAbove: "NASA/POWER",
  columns: { PS: "pressure_kpa", T2M: "temperature_c", T2MDEW: "dew_point_c", RH2M: "humidity_pct" },
  sentencesAbove: {
    lat_deg: /^Location: latitude +(-?[\d.]+)/i,
    lon_deg: /^Location:.* longitude +(-?[\d.]+)/i,
    height_msl_m: /^elevation from MERRA-2:.* = (-?[\d.]+) meters/i,
  },
  modelledBy: "nasa-power",
};
