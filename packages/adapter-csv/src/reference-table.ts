import type { Adapter, Column } from "@wetdelay/core";
import { defineAdapter } from "@wetdelay/io";
import { headerIn, linesIn } from "./layout/head.js";
import { parseFile } from "./layout/parse-file.js";
import { describeLines } from "./layout/unknown-table.js";
import { namingOf } from "./meaning/column-option.js";

/**
 * Reads any table of water vapour with times, and a station or a place, such as a radiometer's or AERONET's. Each row
 * with a value is a column that has its site, its time and `iwvKgm2`; its other numbers are NaN.
 *
 * @example
 * for await (const record of referenceTable.read({ name, bytes }, { columns: { iwv_cm: "Water" } })) console.log(record);
 */
export const referenceTable: Adapter<Column> = defineAdapter<Column>({
  format: "reference-table",
  readsTables: true,
  describe: (head) => describeLines(linesIn(head), true),
  recognises: (head) => headerIn(head, true) !== undefined,
  async *parse(source, options) {
    for await (const item of parseFile(source, options, namingOf(options.columns, true))) {
      if (item.kind === "column" || item.kind === "problem") yield item;
    }
  },
});
