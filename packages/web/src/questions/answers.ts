import { groupBy } from "@wetdelay/core";
import { checkOption } from "@wetdelay/pipeline";
import type { Work } from "../jobs.js";
import type { ChosenFile } from "../selection/chosen-files.js";
import type { Answer, Statement } from "./question.js";
import { STATIONS_HEADER } from "./reading-questions.js";

/** These hold for every file, wherever they were asked. */
const UNSCOPED = ["stations", "era5Height", "standardAtmosphere"];

const isSameMatter = (a: Answer, b: Answer): boolean =>
  a.option === b.option && a.subject === b.subject && (a.file === b.file || UNSCOPED.includes(a.option));

export const aboutFiles = (statements: readonly Statement[], files: readonly string[]): Answer[] =>
  files.flatMap((file) => statements.map((statement) => ({ ...statement, file })));

export const withAnswers = (answers: readonly Answer[], added: readonly Answer[]): Answer[] => [
  ...answers.filter((old) => !added.some((each) => isSameMatter(old, each))),
  ...added,
];

/** Whether a file of a report is this chosen file, or a member or sheet of it. */
export const isFrom = (file: string, { path }: ChosenFile): boolean =>
  file === path || file.startsWith(`${path}/`) || file === path.replace(/\.(gz|z)$/i, "");

/** Whether an answer holds for a file. As on the command line, a name also stands for the paths that end with it. */
export const holdsFor = (file: string, answer: Answer): boolean =>
  answer.file === file ||
  (!UNSCOPED.includes(answer.option) &&
    answer.option !== "model" &&
    `/${file}`
      .toLowerCase()
      .replace(/\.(gz|z)$/, "")
      .endsWith(`/${answer.file}`.toLowerCase()));

/** A file's name as an option's pattern. A wildcard stands in for what would end it, and a bare word would be a value. */
function patternOf(file: string): string {
  const pattern = file.replace(/[=,*]/g, "?");
  return /^[^-].*[./]/s.test(pattern) ? pattern : `./${pattern}`;
}

const optionText = ({ option, file, value }: Answer): string =>
  UNSCOPED.includes(option) ? value : `${patternOf(file)}=${value}`;

/** Throws an error that says what to give, where the pipeline would refuse the value. */
export function checkStatement(statement: Statement): void {
  if (statement.option === "station" && statement.value === "") throw new Error("Give the station's name.");
  if (statement.value !== "") checkOption(statement.option, optionText({ ...statement, file: "any" }));
}

/** Makes one answer of all that is said of a file's columns. The option takes the headings to skip as one, with `+`. */
function withColumnsJoined(answers: readonly Answer[]): Answer[] {
  const byFile = groupBy(
    answers.filter(({ option }) => option === "columns"),
    ({ file }) => file,
  );
  const joined = Array.from(byFile, ([file, own]) => {
    const skipped = own.filter(({ value }) => value.startsWith("skip="));
    const pairs = own.filter((answer) => !skipped.includes(answer)).map(({ value }) => value);
    if (skipped.length > 0) pairs.push(`skip=${skipped.map(({ subject }) => subject).join("+")}`);
    return { file, option: "columns", value: pairs.join(","), text: "" };
  });
  return [...answers.filter(({ option }) => option !== "columns"), ...joined];
}

/** The answers as the options of a study. */
export function workOf(files: readonly ChosenFile[], answers: readonly Answer[]): Work {
  const to = (name: string): Answer[] => answers.filter(({ option }) => option === name);
  const reading: Record<string, string[]> = {};
  // A pattern also names the files whose paths end with it, and the last wins, so the longer ones go last.
  const depthOf = ({ file }: Answer): number => file.split("/").length;
  for (const answer of withColumnsJoined(answers).toSorted((a, b) => depthOf(a) - depthOf(b))) {
    const { option } = answer;
    if (["stations", "model", "standardAtmosphere"].includes(option)) continue;
    reading[option] = [...(reading[option] ?? []), optionText(answer)];
  }
  const rows = to("stations").map(({ value }) => value);
  return {
    files,
    reading,
    method: to("standardAtmosphere").length > 0 ? { standardAtmosphere: true } : {},
    models: to("model").map(({ file }) => file),
    stationsCsv: rows.length > 0 ? `${[STATIONS_HEADER, ...rows].join("\n")}\n` : undefined,
  };
}
