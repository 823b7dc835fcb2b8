import { type Adapter, InputError, isInputError, type Problem, problem, type Sounding } from "@wetdelay/core";
import { defineAdapter, headText, readLines } from "@wetdelay/io";
import { assembleAscents } from "./ascents.js";
import { dateReports } from "./dating.js";
import { identify, type Report } from "./identification.js";
import { joinTempParts } from "./join.js";
import { isJson, isRedemet, scanRedemet } from "./redemet.js";
import { type RawReport, ReportScanner } from "./scanner.js";

const REPORT_START =
  /\b(?:TT|UU|II|XX|PP)(?:AA|BB|CC|DD)\s+(?:[A-Z\d]{3,9}\s+)?(?:[\d/]{5}\s+[\d/]{5}\b|(?:[\d/]{5}\s+){0,2}NIL)/i;

const SKIPPED = { nil: "NIL report", pilot: "PILOT part (wind only)", dropsonde: "dropsonde part" };

/** The reports that hold levels. The others go to `problems`: counted in one note, or named where they are damaged. */
function sortReports(file: string, rawReports: readonly RawReport[], problems: Problem[]): Report[] {
  const reports: Report[] = [];
  const counts = new Map<string, number>();
  for (const raw of rawReports) {
    const report = identify(raw);
    if (typeof report !== "string") reports.push(report);
    else if (report !== "unreadable") counts.set(SKIPPED[report], (counts.get(SKIPPED[report]) ?? 0) + 1);
    else if (!raw.isCut) {
      const cause = `this ${raw.code} report is skipped: its day, hour or station is unreadable`;
      problems.push(problem("warning", { file, line: raw.line }, cause));
    }
  }
  const phrases = Array.from(
    counts,
    ([name, count]) => `${count} ${count > 1 ? name.replace(/part|report/, "$&s") : name}`,
  );
  if (phrases.length > 0) problems.push(problem("note", { file }, `not read: ${phrases.join(", ")}`));
  return reports;
}

/**
 * Reads WMO TEMP reports from land, ship and mobile stations (FM 35, 36 and 38). Parts A to D of an ascent become one
 * sounding. The month comes from a timestamp beside the report, `options.month` or the file's name.
 *
 * @example
 * for await (const record of temp.read({ name, bytes }, { month: "2020-11" })) {
 *   if (record.kind === "sounding") console.log(record.site.id, columnOf(record).tmK);
 * }
 */
export const temp: Adapter<Sounding> = defineAdapter<Sounding>({
  format: "temp",
  joinSoundings: joinTempParts,
  recognises(head) {
    const text = headText(head);
    return isJson(text) ? isRedemet(text) : REPORT_START.test(text);
  },
  async *parse(source, options) {
    const file = source.name;
    const scanner = new ReportScanner(file);
    let failure: InputError | undefined;
    try {
      if (isRedemet(headText(source.head))) await scanRedemet(source, scanner);
      else {
        for await (const { firstLine, lines, isUnterminated } of readLines(source)) {
          for (const [index, text] of lines.entries()) scanner.take(text, firstLine + index, isUnterminated);
        }
      }
    } catch (error) {
      if (!isInputError(error)) throw error;
      failure = error;
    }
    scanner.end(failure !== undefined);

    const { problems } = scanner;
    const reports = sortReports(file, scanner.reports, problems);
    yield* assembleAscents(file, dateReports(file, reports, options, problems));
    yield* problems;
    if (failure) throw failure;
    if (scanner.reports.length === 0) throw new InputError("the file holds no TEMP report");
    if (reports.length === 0) yield problem("warning", { file }, "no report in the file has temperatures");
  },
});
