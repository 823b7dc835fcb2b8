import { type OutputOptions, openTable as openIn } from "@wetdelay/pipeline";
import type { Table, TableWriter } from "@wetdelay/tables";
import { diskFiles } from "../host/node-host.js";
import { Temporaries } from "../host/temporaries.js";

export type { OutputOptions };

/** Opens a result table of a command that is not the pipeline's. A file appears only when `end` is called. */
export function openTable<Row>(table: Table<Row>, options: OutputOptions): Promise<TableWriter<Row>> {
  return openIn(table, options, diskFiles(new Temporaries()));
}
