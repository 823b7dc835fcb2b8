import { addCount, counted, countsText } from "@wetdelay/core";
import { number, type Table, text, time } from "@wetdelay/tables";
import { NothingToDo } from "../errors.js";
import { FileContents } from "../input/file-contents.js";
import { formatsWith } from "../input/formats.js";
import { listFiles } from "../input/list-files.js";
import { membersOf } from "../input/members.js";
import { survey } from "../input/survey.js";
import { readSettings } from "../options/settings.js";
import { tell } from "../output/messages.js";
import { openTable } from "../output/open-table.js";
import { progress } from "../output/progress.js";
import type { Run } from "../run.js";

const MAX_NAMED_STATIONS = 4;

function stationsText({ stations }: FileContents): string {
  const more = stations.size - MAX_NAMED_STATIONS;
  return `${[...stations].slice(0, MAX_NAMED_STATIONS).join(" ")}${more > 0 ? ` and ${more} more` : ""}`;
}

const TABLE: Table<FileContents> = [
  text("file", (row) => row.file),
  text("format", (row) => row.format),
  text("status", (row) => row.status),
  number("stations", 0, (row) => row.stations.size),
  number("soundings", 0, (row) => row.soundings.total),
  number("soundings_ok", 0, (row) => row.soundings.ok),
  number("delay_epochs", 0, (row) => row.delayEpochs),
  number("weather_epochs", 0, (row) => row.weatherEpochs),
  time("from", (row) => row.fromMs),
  time("to", (row) => row.toMs),
  text("station_ids", stationsText),
  text("lacks", (row) => row.lacks.join("; ")),
  text("details", (row) => row.details.join("; ")),
];

export async function inspect(run: Run): Promise<void> {
  const { options, messages } = run;
  const table = await openTable(TABLE, options, run.inputs);
  const inputs = await listFiles(run.paths, options.output ? [options.output] : [], (problem) =>
    messages.problem(problem),
  );
  const formats = formatsWith(run.plugins.flatMap(({ adapters = [] }) => adapters));
  const { directory } = await survey(inputs, formats, run);
  const statuses = new Map<string, number>();
  let files = 0;
  progress.start(
    "Reading",
    inputs.reduce((sum, { bytes }) => sum + bytes, 0),
  );
  for (const input of inputs) {
    for await (const member of membersOf(input, { formats, hasColumns: options.columns !== undefined }, (count) =>
      progress.advance(count),
    )) {
      const isProblem = member.kind === "problem";
      const contents = isProblem
        ? new FileContents(member.file, "")
        : new FileContents(member.source.name, member.adapter.format);
      for await (const item of isProblem ? [member] : member.adapter.read(member.source, readSettings(options))) {
        if (item.kind !== "problem") contents.add(item, directory);
        else {
          contents.problems.push(item);
          messages.problem(item);
        }
      }
      table.add(contents);
      addCount(statuses, contents.status);
      files++;
    }
  }
  if (files > 0) {
    table.end();
    tell(`${counted(files, "file")}: ${countsText(statuses)}`);
  }
  if (!statuses.has("ok")) throw new NothingToDo("no file could be read");
}
