export { DuplicateFilter } from "./duplicates.js";
export * from "./limits.js";
export { SOUNDING_STATUSES } from "./rules.js";
