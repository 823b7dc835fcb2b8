import { isInputError, type Problem, problem, type StationDirectory } from "@wetdelay/core";
import { type FileReport, INSPECT_TABLE } from "@wetdelay/tables";
import type { Call } from "../call.js";
import { FileContents } from "../intake/file-contents.js";
import { GPT3_GRID } from "../intake/gpt3-grid.js";
import { type Member, membersOf } from "../intake/members.js";
import { openInputs } from "../intake/open-inputs.js";
import { wholeText } from "../models/read-option-file.js";
import { openOutput } from "../output/open-table.js";
import type { LongWork } from "../output/rows.js";
import { StatusCounts } from "../progress/status-counts.js";
import type { Toolkit } from "../toolkit.js";

async function gridFault({ source }: Member, { readGpt3 }: Pick<Toolkit, "readGpt3">): Promise<Problem | undefined> {
  try {
    await readGpt3?.(await wholeText(source));
    return undefined;
  } catch (error) {
    if (!isInputError(error)) throw error;
    return problem("error", { file: source.name, line: error.line }, error.message);
  }
}

async function reportOn(member: Member | Problem, directory: StationDirectory, toolkit: Toolkit): Promise<FileReport> {
  if (member.kind === "problem") return new FileContents(member.file, "").add(member, directory).report();
  const { source, adapter, options } = member;
  const contents = new FileContents(source.name, adapter.format);
  for (const found of member.problems) contents.add(found, directory);
  if (member.format === GPT3_GRID) {
    const fault = await gridFault(member, toolkit);
    if (fault) contents.add(fault, directory);
    else contents.extents.push("a climatology of weather and Tm for the whole Earth");
  }
  const onFormat = (format: string): void => {
    contents.format = format;
  };
  for await (const item of adapter.read(source, { ...options, onColumns: contents.addColumns, onFormat }))
    contents.add(item, directory);
  return contents.report();
}

export async function inspect(call: Call): Promise<LongWork<FileReport>> {
  const writer = await openOutput(INSPECT_TABLE, call);
  const opened = await openInputs(call);
  call.messages.listsProblems = opened.survey.names.length === 1;
  for (const { warning } of opened.survey.rivals) call.messages.problem(warning);
  const counts = new StatusCounts("file");
  return {
    writer,
    counts,
    async *batches() {
      const onBytes = opened.startReading();
      for (const input of opened.inputs) {
        for await (const member of membersOf(input, opened, onBytes)) {
          const report = await reportOn(member, opened.survey.directory, call.toolkit);
          report.problems.forEach(call.messages.problem);
          counts.add(report.status);
          yield [report];
        }
      }
      call.pace.finish();
    },
  };
}
