import type { Dialect } from "./dialect.js";

/** Airport reports from the Iowa Environmental Mesonet. They have no station pressure, and do not name their zone. */
export const iowaMesonet: Dialect = {
  name: "the Iowa Mesonet",
  knownBy: ["tmpf", "tmpc", "alti", "mslp"].map((heading) => ["station", "valid", heading]),
  columns: {
    elevation: "height_msl_m",
    dwpf: "dew_point_f",
    dwpc: "dew_point_c",
    relh: "humidity_pct",
    alti: "altimeter_inhg",
    mslp: "sea_level_pressure_hpa",
  },
  passedOver: /^(?:sky|peakwind|iceaccretion|emsl)/,
};
