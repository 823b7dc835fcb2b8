import type { Dialect } from "./dialect.js";

/** ERA5's single levels at a point, as the Climate Data Store or xarray saves them. `z` is the ground's geopotential. */
export const era5: Dialect = {
  name: "ERA5",
  knownBy: [["sp", "t2m", "latitude", "longitude"]],
  columns: { valid_time: "time_utc", sp: "pressure", z: "height_m2s2" },
  passedOver: /^(?:msl|step|surface)$/,
  modelledBy: "era5",
  warning: (cell) =>
    ["z", "height", "height_m", "elevation"].some((heading) => cell(heading) !== "")
      ? undefined
      : "ERA5's pressure is that of its own ground, which can be hundreds of metres from the antenna; add that height as a column height_m, or the geopotential as z",
};
