import type { Dialect } from "./dialect.js";

/** NOAA's ISD as CSV. A cell such as `+0123,1` is tenths and a quality code, and would pass for a decimal comma. */
export const isd: Dialect = {
  name: "ISD",
  knownBy: [
    ["STATION", "DATE", "REPORT_TYPE", "TMP"],
    ["STATION", "DATE", "REPORT_TYPE", "SLP"],
  ],
  refusal: "NOAA's Integrated Surface Database (ISD), which is not read; get the same station from GHCNh",
};
