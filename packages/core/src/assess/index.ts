export { type AssessOptions, assessStation } from "./assess.js";
export type * from "./assessment.js";
export type { Candidates } from "./candidates.js";
export { columnAtHeight } from "./column-at-height.js";
export * from "./local-fit.js";
export type { PairingOptions } from "./pairing.js";
export { type Answer, answerQuestions, answerText, QUESTIONS, type Question } from "./questions.js";
export * from "./rank.js";
