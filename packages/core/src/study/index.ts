export * from "./run-study.js";
export type * from "./study.js";
