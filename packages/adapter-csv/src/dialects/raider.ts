import type { Dialect } from "./dialect.js";

/** RAiDER's tables of GNSS delays and stations. */
export const raider: Dialect = {
  name: "RAiDER",
  knownBy: [
    ["ID", "Lat", "Lon", "Hgt_m"],
    ["ID", "ZTD", "sigZTD"],
  ],
  columns: {
    ID: "station",
    Date: "date_utc",
    Datetime: "time_utc",
    times: "sod",
    ZTD: "ztd_m",
    sigZTD: "ztd_sigma_m",
    wet_delay: "zwd_m",
    Hgt_m: "ellipsoid_height_m",
  },
  // wetDelay, hydroDelay and totalDelay are a weather model's.
  passedOver: /^(?:hydro|wetdelay|totaldelay|localtime|ztdminus)/,
};
