import { UsageError } from "@wetdelay/core";
import { TABLE_FORMATS, type Table, type TableWriter, tableWriter } from "@wetdelay/tables";
import { type Call, pathsOf } from "../call.js";
import type { Files } from "../host.js";
import { filesFor } from "../intake/inputs.js";
import type { OutputOptions } from "../options/options.js";

/** Opens a result table. A file appears only when `end` is called, and never in place of one of the `inputs`. */
export async function openTable<Row>(
  table: Table<Row>,
  { format, output = "-" }: OutputOptions,
  files: Files,
  inputs: readonly string[] = [],
): Promise<TableWriter<Row>> {
  if (output === "") throw new UsageError("--output needs the name of a file");
  const [ending = ""] = /\.[^./\\]+$/.exec(output) ?? [];
  if (/^\.(gz|zip|xlsx?|ods|nc)$/i.test(ending))
    throw new UsageError(`wetdelay writes no ${ending} files; the formats are ${TABLE_FORMATS.join(", ")}`);
  files.guard?.(
    output,
    table.map(({ name }) => name),
    inputs,
  );
  const file = files.create(output);
  const byName = TABLE_FORMATS.find((name) => ending.toLowerCase() === `.${name}`);
  const chosen = format ?? byName ?? (file.isTerminal ? "table" : "csv");
  if (chosen === "parquet" && file.isTerminal) throw new UsageError("Parquet is not text; give --output FILE");
  const writer = await tableWriter(chosen, table, file);
  return {
    add: writer.add,
    end() {
      writer.end();
      file.commit();
    },
  };
}

/** The table of `--output`, if that was given. */
export async function openOutput<Row>(
  table: Table<Row>,
  { settings, host, given }: Pick<Call, "settings" | "host" | "given">,
): Promise<TableWriter<Row> | undefined> {
  const { output, format } = settings;
  if (output !== undefined) return openTable(table, settings, filesFor(output, host.files), pathsOf(given));
  if (format !== undefined) throw new UsageError("the option format needs the option output");
  return undefined;
}

/** Writes a short table. */
export function writeRows<Row>(writer: TableWriter<Row> | undefined, rows: Iterable<Row>): void {
  for (const row of rows) writer?.add(row);
  writer?.end();
}

export function writeText(files: Files, path: string, text: string): void {
  const file = files.create(path);
  file.write(text);
  file.commit();
}
