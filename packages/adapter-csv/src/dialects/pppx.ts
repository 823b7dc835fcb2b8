import type { Dialect } from "./dialect.js";

/** The `.pos` file of PPPx, also as a spreadsheet saves it. Times are GPS time, and are left as written. */
export const pppx: Dialect = {
  name: "PPPx",
  knownBy: [["mjd", "sod", "nsat", "zhd", "zwd", "dzwd"]],
  columns: { zhd: "zhd_m", zwd: "zwd_m", dzwd: "zwd_correction_m" },
  measuresSumOnly: true,
  filter: { sigmaHeading: "stdz", convergedBelow: 0.1 },
  stationInName: /^([a-z\d]{4}(?:\d\d[a-z]{3}(?=_)|(?=\d{3}[a-x\d]\.)))/i,
};
