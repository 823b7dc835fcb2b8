export { netcdfSonde, netcdfSondeReader } from "./netcdf-sonde.js";
