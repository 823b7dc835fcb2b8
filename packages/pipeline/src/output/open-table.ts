import { UsageError } from "@wetdelay/core";
import {
  type ByteSink,
  PRODUCT_FORMATS,
  TABLE_FORMATS,
  type Table,
  type TableWriter,
  tableWriter,
} from "@wetdelay/tables";
import { type Call, pathsOf } from "../call.js";
import type { Files } from "../host.js";
import { filesFor } from "../intake/inputs.js";
import type { IwvOutputOptions } from "../options/options.js";
import { isProductFormat, namedFormat } from "../options/output-format.js";
import type { RowWriter } from "./rows.js";

/**
 * Opens a result table. A file appears only when `end` is called, and never in place of one of the `inputs`.
 * An earlier result, which may be replaced, is known by the `marks` at its start.
 */
export function openTable<Row>(
  table: Table<Row>,
  options: IwvOutputOptions,
  files: Files,
  inputs: readonly string[] = [],
  marks?: readonly string[],
): Promise<TableWriter<Row>> {
  return openWriter(table, options, files, inputs, marks);
}

type OpenWriter<Row> = TableWriter<Row> & Pick<RowWriter<Row>, "csvLines">;

async function openWriter<Row>(
  table: Table<Row>,
  options: IwvOutputOptions,
  files: Files,
  inputs: readonly string[],
  marks: readonly string[] = table.map(({ name }) => name),
): Promise<OpenWriter<Row>> {
  const { output = "-" } = options;
  const named = namedFormat(options);
  if (isProductFormat(named))
    throw new UsageError(
      `only iwv writes ${PRODUCT_FORMATS.join(" (.nc) and ")} (.tro); the formats of this table are ${TABLE_FORMATS.join(", ")}`,
    );
  files.guard?.(output, marks, inputs);
  const file = files.create(output);
  const format = named ?? (file.isTerminal ? "table" : "csv");
  if (format === "parquet" && file.isTerminal) throw new UsageError("Parquet is not text; give --output FILE");
  const writer = await tableWriter(format, table, file);
  const csvLines: ByteSink = {
    write(lines) {
      // A CSV writer's `end` only writes what it holds: the header, before the first lines.
      writer.end();
      file.write(lines);
    },
  };
  return {
    ...(format === "csv" && { csvLines }),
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
  marks?: readonly string[],
): Promise<OpenWriter<Row> | undefined> {
  const { output, format } = settings;
  if (output !== undefined) return openWriter(table, settings, filesFor(output, host.files), pathsOf(given), marks);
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
