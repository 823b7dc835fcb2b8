import type { Problem } from "@wetdelay/core";
import type { FileReport } from "@wetdelay/tables";
import { columnsQuestion, headerQuestion } from "./column-questions.js";
import { asSentence, flagsIn, plainWords } from "./plain-words.js";
import type { Answer, Question } from "./question.js";
import { positionQuestion, READING_QUESTIONS, USE_AS_MODEL } from "./reading-questions.js";

/** Something to tell about a file, with the questions that could settle it. */
export interface Finding {
  readonly severity: Problem["severity"];
  readonly text: string;
  readonly questions: readonly Question[];
  /** Whether the study waits for an answer, as it would lose data without one. */
  readonly isNeeded: boolean;
}

function questionsOf({ cause }: Problem, { columns }: FileReport): Question[] {
  return flagsIn(cause).flatMap((flag) => {
    if (flag === "--columns") return columnsQuestion(cause, columns) ?? [];
    if (flag === "--header") return headerQuestion(cause) ?? [];
    if (flag === "--model") return cause.includes("a saved model") ? USE_AS_MODEL : [];
    return READING_QUESTIONS[flag] ?? [];
  });
}

function findingOf(problem: Problem, report: FileReport): Finding {
  const { severity, line, cause } = problem;
  const questions = questionsOf(problem, report);
  const words = plainWords(cause).replace(/^not read: (?=it seems)/, "");
  const text = asSentence(line === undefined || severity === "note" ? words : `line ${line}: ${words}`);
  const isLost = severity === "error" || report.format === "";
  return { severity, text, questions, isNeeded: isLost && questions.some(({ isOptional }) => !isOptional) };
}

/** Delays give nothing without a position, and a position needs a name. Soundings and weather can do without. */
function lackOf(report: FileReport, answers: readonly Answer[], lacksHeight: boolean): Finding[] {
  const isNeeded = report.delayEpochs > 0;
  const severity = isNeeded ? "warning" : "note";
  const lacks = (flag: string): boolean => report.lacks.some((lack) => flagsIn(lack).includes(flag));
  if (lacks("--station")) {
    const questions = [READING_QUESTIONS["--station"] ?? []].flat();
    return [{ severity, text: "It names no station.", questions, isNeeded: isNeeded && lacks("--stations") }];
  }
  const placed = answers.filter(({ option }) => option === "stations").map(({ subject }) => subject);
  const unplaced = report.stations.filter((id) => !placed.includes(id));
  if (unplaced.length === 0) return [];
  const questions = [positionQuestion(unplaced)];
  if (lacks("--stations")) {
    const use = isNeeded ? "Water vapour needs one" : "The map and most models need one";
    return [{ severity, text: `It gives no position. ${use}.`, questions, isNeeded }];
  }
  const text = "Some epochs of the study have no height.";
  return lacksHeight && isNeeded ? [{ severity: "note", text, questions, isNeeded: false }] : [];
}

/** What to tell and ask about a file. `lacksHeight` says that the study found stations with no height or position. */
export function findingsOf(report: FileReport, answers: readonly Answer[], lacksHeight = false): Finding[] {
  if (answers.some(({ option, file }) => option === "model" && file === report.file)) return [];
  return [...report.problems.map((problem) => findingOf(problem, report)), ...lackOf(report, answers, lacksHeight)];
}
