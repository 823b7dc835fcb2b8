export { StationDirectory } from "./directory.js";
export { distanceKm, nearest, type Position } from "./distance.js";
export * from "./heights.js";
export * from "./period.js";
export { stationKey } from "./station-key.js";
