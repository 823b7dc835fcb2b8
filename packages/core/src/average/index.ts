export * from "./averaging-period.js";
export * from "./iwv-mean.js";
export * from "./iwv-means.js";
