export type * from "./retrieval.js";
export * from "./run-study.js";
export type * from "./study.js";
