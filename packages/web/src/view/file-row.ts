import type { FileReport } from "@wetdelay/tables";
import { aboutFiles } from "../questions/answers.js";
import type { Finding } from "../questions/findings.js";
import type { Answer, Question } from "../questions/question.js";
import { FORMATS_TEXT } from "../selection/formats-text.js";
import { button, type Child, element, offer } from "./dom.js";
import { columnsText, contentsText, statusWords } from "./file-words.js";
import { questionForm } from "./question-form.js";

/** A file, and what is told and asked about it. */
export interface FileRow {
  readonly report: FileReport;
  readonly findings: readonly Finding[];
  readonly answers: readonly Answer[];
}

export interface AnswerActions {
  answer(answers: readonly Answer[]): void;
  withdraw(answer: Answer): void;
}

export const isAsking = ({ findings }: FileRow): boolean => findings.some(({ isNeeded }) => isNeeded);

/** `file` is the one that it is shown for. */
export function answerLine(answer: Answer, file: string, actions: AnswerActions): HTMLElement {
  const undo = button("Undo", () => actions.withdraw(answer), "quiet");
  undo.ariaLabel = `Undo: ${answer.text}`;
  return element(
    "p",
    { className: "answer" },
    answer.text,
    file === answer.file ? " " : `, as for ${answer.file} `,
    undo,
  );
}

/** `askersOf` gives all the files that ask a question. */
export function fileRow(row: FileRow, askersOf: (question: Question) => string[], actions: AnswerActions): HTMLElement {
  const { report, findings, answers } = row;
  const formOf = (question: Question): HTMLElement =>
    questionForm(question, askersOf(question).length, (statements, isForAll) =>
      actions.answer(aboutFiles(statements, isForAll ? askersOf(question) : [report.file])),
    );

  function findingView({ severity, text, questions, isNeeded }: Finding): Child {
    if (isNeeded) return element("div", { className: "asking" }, element("p", {}, text), questions.map(formOf));
    if (questions.length === 0) return element("p", { className: severity }, text);
    return offer(
      text,
      severity,
      /is read as|are read as|taken/.test(text) ? "Change…" : "Answer…",
      questions.map(formOf),
    );
  }

  const isModel = answers.some(({ option }) => option === "model");
  const [state, words] = isAsking(row)
    ? ["asks", "Needs an answer"]
    : isModel
      ? ["ok", "Read"]
      : [report.status, statusWords(report)];
  const lines = [contentsText(report), columnsText(report)].filter(Boolean);
  return element(
    "li",
    {},
    element("h3", {}, element("bdi", {}, report.file), " ", element("span", { className: `badge ${state}` }, words)),
    lines.map((line) => element("p", { className: "note" }, line)),
    answers.map((answer) => answerLine(answer, report.file, actions)),
    findings.map(findingView),
    report.format === "" &&
      findings.length > 0 &&
      findings.every(({ questions }) => questions.length === 0) &&
      offer("The study goes on without it.", "note", "What can be read…", element("p", {}, FORMATS_TEXT)),
  );
}
