import type { Dialect } from "./dialect.js";

/** AERONET's sun photometers, versions 2 and 3. */
export const aeronet: Dialect = {
  name: "AERONET",
  knownBy: [
    ["Date(dd:mm:yyyy)", "Precipitable_Water(cm)"],
    ["Date(dd-mm-yy)", "Water(cm)"],
  ],
  columns: {
    AERONET_Site: "station",
    AERONET_Site_Name: "station",
    "Date(dd:mm:yyyy)": "date dd/mm/yyyy utc",
    "Date(dd-mm-yy)": "date dd/mm/yyyy utc",
    "Time(hh:mm:ss)": "clock_utc",
    "Precipitable_Water(cm)": "iwv_cm",
    "Water(cm)": "iwv_cm",
    "Site_Elevation(m)": "height_msl_m",
  },
  passedOver: /^(?:dayofyear|julianday)/,
  isQuiet: true,
  warning: (cell) =>
    cell("N[Precipitable_Water(cm)]") === ""
      ? undefined
      : "the rows are averages of a day or more, and are compared as moments; download all points instead",
};

/** The file of total optical depths that comes in the same archive. Its pressure is a model's. */
export const aeronetTotals: Dialect = {
  name: "AERONET",
  knownBy: [["Date(dd:mm:yyyy)", "AOD_500nm-Rayleigh"]],
  refusal: "AERONET's total optical depths; its water vapour is in the file of aerosol optical depths, for --reference",
};
