import type { Problem, StationDirectory } from "@wetdelay/core";
import { type FileReport, INSPECT_TABLE } from "@wetdelay/tables";
import type { Call } from "../call.js";
import { FileContents } from "../intake/file-contents.js";
import { type Member, membersOf } from "../intake/members.js";
import { openInputs } from "../intake/open-inputs.js";
import { openOutput } from "../output/open-table.js";
import type { LongWork } from "../output/rows.js";
import { StatusCounts } from "../progress/status-counts.js";

async function reportOn(member: Member | Problem, directory: StationDirectory): Promise<FileReport> {
  if (member.kind === "problem") return new FileContents(member.file, "").add(member, directory).report();
  const { source, adapter, options } = member;
  const contents = new FileContents(source.name, adapter.format);
  for await (const item of adapter.read(source, { ...options, onColumns: contents.addColumns }))
    contents.add(item, directory);
  return contents.report();
}

export async function inspect(call: Call): Promise<LongWork<FileReport>> {
  const writer = await openOutput(INSPECT_TABLE, call);
  const opened = await openInputs(call);
  const counts = new StatusCounts("file");
  return {
    writer,
    counts,
    async *batches() {
      const onBytes = opened.startReading();
      for (const input of opened.inputs) {
        for await (const member of membersOf(input, opened, onBytes)) {
          const report = await reportOn(member, opened.survey.directory);
          report.problems.forEach(call.messages.problem);
          counts.add(report.status);
          yield [report];
        }
      }
      call.pace.finish();
    },
  };
}
