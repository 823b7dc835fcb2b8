import type { Dialect } from "./dialect.js";

/** `Metadaten_Geographie_*.txt`, which comes in the archive of each DWD station. */
export const dwdStations: Dialect = {
  name: "DWD",
  knownBy: [["Stations_id", "Geogr.Breite", "Geogr.Laenge"]],
  columns: {
    Stations_id: "station",
    Stationshoehe: "height_msl_m",
    "Geogr.Breite": "lat_deg",
    "Geogr.Laenge": "lon_deg",
    Stationsname: "name",
  },
  listsHistory: true,
};
