export * from "./column-of.js";
export * from "./sonde.js";
export * from "./sonde-collector.js";
