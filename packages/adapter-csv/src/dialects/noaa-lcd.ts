import type { Dialect } from "./dialect.js";

/** NOAA's Local Climatological Data. Its times are local standard time, and do not say so. */
export const noaaLcd: Dialect = {
  name: "NOAA's LCD",
  knownBy: [["DATE", "HourlyDryBulbTemperature"]],
  columns: { DATE: "time_local" },
  passedOver: /^(?:daily|monthly|shortduration|backup|normals|windequipment|hourlypressure(?:change|tendency))/,
};
