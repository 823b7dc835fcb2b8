import { extname } from "node:path";
import { UsageError } from "@wetdelay/core";
import { TABLE_FORMATS, type Table, type TableFormat, type TableWriter, tableWriter } from "@wetdelay/tables";
import { breathe } from "../breathe.js";
import { guardInputs } from "./guard-inputs.js";
import { atomicFile, standardOutput } from "./sink.js";

export interface OutputOptions {
  readonly format?: TableFormat;
  readonly output?: string;
}

/** Opens a result table. A file appears only when `end` is called, and never in place of one of the `inputs`. */
export async function openTable<Row>(
  table: Table<Row>,
  { format, output = "-" }: OutputOptions,
  inputs: readonly string[] = [],
): Promise<TableWriter<Row>> {
  if (output === "") throw new UsageError("--output needs the name of a file");
  if (/\.(gz|zip|xlsx?|ods|nc)$/i.test(output))
    throw new UsageError(`wetdelay writes no ${extname(output)} files; the formats are ${TABLE_FORMATS.join(", ")}`);
  guardInputs(
    output,
    table.map(({ name }) => name),
    inputs,
  );
  const sink = output === "-" ? standardOutput() : atomicFile(output);
  const byName = TABLE_FORMATS.find((name) => extname(output).toLowerCase() === `.${name}`);
  const chosen = format ?? byName ?? (sink.isTerminal ? "table" : "csv");
  if (chosen === "parquet" && sink.isTerminal) throw new UsageError("Parquet is not text; give --output FILE");
  const writer = await tableWriter(chosen, table, sink);
  return {
    add: writer.add,
    end() {
      writer.end();
      sink.commit();
    },
  };
}

/** Adds many rows, without shutting out Ctrl-C. */
export async function addRows<Row>(writer: Pick<TableWriter<Row>, "add">, rows: Iterable<Row>): Promise<void> {
  let count = 0;
  for (const row of rows) {
    writer.add(row);
    if (++count % 4096 === 0) await breathe();
  }
}
