export * from "../quality/gnss-limits.js";
export * from "./assemble-station.js";
export type * from "./gnss-station.js";
export * from "./plan-stations.js";
export { type RetrievalOptions, retrieve, retrieveInPlace } from "./retrieve.js";
export { type IwvUncertainty, iwvSharePerKelvin, iwvUncertainty, type UncertaintyInputs } from "./uncertainty.js";
export * from "./water-vapour.js";
