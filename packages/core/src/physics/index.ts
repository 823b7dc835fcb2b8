export * from "./barometry.js";
export * from "./constants.js";
export * from "./delay.js";
export * from "./ellipsoid.js";
export * from "./gravity.js";
export * from "./humidity.js";
export * from "./plausible.js";
export * from "./refractivity.js";
