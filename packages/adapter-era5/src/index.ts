export { era5, era5Reader } from "./era5.js";
export { ERA5_INCOMPLETE, type Era5JoinOptions, joinEra5Parts } from "./parts.js";
