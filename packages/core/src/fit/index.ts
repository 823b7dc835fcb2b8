export { type Coefficient, type Equation, equationText, termsOf } from "./equation.js";
export { FEATURE_NAMES, type FeatureName } from "./features.js";
export * from "./fit.js";
export * from "./fit-all.js";
export * from "./fit-model.js";
export { type FitOptions, fitTm } from "./fit-tm.js";
export * from "./line.js";
