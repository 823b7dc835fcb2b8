export { covers } from "./coverage.js";
export * from "./field-plugin.js";
export * from "./from-file.js";
export * from "./linear-model.js";
export { PREDICTOR_NAMES } from "./missing-predictor.js";
export * from "./registry.js";
export * from "./standard-atmosphere.js";
export type * from "./tm-model.js";
export * from "./world-model.js";
