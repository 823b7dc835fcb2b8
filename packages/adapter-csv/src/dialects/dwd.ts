import type { Dialect } from "./dialect.js";

/** The German weather service's `produkt_*.txt`, by the hour or ten minutes. `P` is at sea level, and `P0` is not. */
export const dwd: Dialect = {
  name: "DWD",
  knownBy: [["STATIONS_ID", "MESS_DATUM"]],
  columns: {
    STATIONS_ID: "station",
    MESS_DATUM: "time_utc",
    P: "sea_level_pressure_hpa",
    P0: "pressure_hpa",
    PP_10: "pressure_hpa",
    P_STD: "pressure_hpa",
    TT_TU: "temperature_c",
    TT_10: "temperature_c",
    TT_STD: "temperature_c",
    TT: "temperature_c",
    RF_TU: "humidity_pct",
    RF_10: "humidity_pct",
    RF_STD: "humidity_pct",
    TD: "dew_point_c",
    TD_10: "dew_point_c",
    TD_STD: "dew_point_c",
  },
  splitsWeather: true,
  // TM5_10 is the temperature at 5 cm.
  passedOver: /^(?:qn|tm|messdatumwoz)/,
  warning: (cell) =>
    /^19\d{6}/.test(cell("MESS_DATUM"))
      ? "times are read as UTC, but DWD gives some before 2000 in MEZ, an hour ahead; see the station's Metadaten_Parameter file"
      : undefined,
};
