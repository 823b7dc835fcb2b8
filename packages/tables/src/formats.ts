import type { ByteSink, Table, TableWriter } from "./table.js";
import { alignedWriter } from "./writers/aligned.js";
import { csvWriter } from "./writers/csv.js";
import { jsonWriter } from "./writers/json.js";

/** The formats that any table can be written in. `table` is aligned text, for people. */
export const TABLE_FORMATS = ["csv", "json", "table", "parquet"] as const;

/** One of {@link TABLE_FORMATS}. */
export type TableFormat = (typeof TABLE_FORMATS)[number];

/** A writer of a table in one format. Parquet's library is loaded only when it is asked for. */
export async function tableWriter<Row>(
  format: TableFormat,
  table: Table<Row>,
  sink: ByteSink,
): Promise<TableWriter<Row>> {
  if (format === "parquet") return (await import("./writers/parquet.js")).parquetWriter(table, sink);
  return { csv: csvWriter, json: jsonWriter, table: alignedWriter }[format](table, sink);
}
