export * from "./group-by.js";
export * from "./range-of.js";
export * from "./search.js";
export * from "./seeded-random.js";
