import type { Dialect } from "./dialect.js";

/** The archives of rp5, in millimetres of mercury. `P` is at sea level, and `Pa` is a tendency. */
export const rp5: Dialect = {
  name: "rp5",
  knownBy: ["Po", "P0"].map((heading) => ["T", heading, "P", "U", "DD", "Ff"]),
  columns: {
    T: "temperature_c",
    Po: "pressure_mmhg",
    P0: "pressure_mmhg",
    P: "sea_level_pressure_mmhg",
    U: "humidity_pct",
  },
  passedOver: /^(?:dd|h|tr)$/,
};
