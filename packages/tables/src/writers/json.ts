import type { ByteSink } from "../table.js";
import { cellText, cellValue, type Table, type TableWriter } from "../table.js";

const FLUSH_CHARACTERS = 1 << 16;

/** An array with one object for each row, one to a line. A missing value is null. */
export function jsonWriter<Row>(table: Table<Row>, sink: ByteSink): TableWriter<Row> {
  let pending = "[";
  let separator = "\n";
  return {
    add(row) {
      const cells = table.map((field) => [
        field.name,
        field.type === "time" ? cellText(field, row) || null : cellValue(field, row),
      ]);
      pending += separator + JSON.stringify(Object.fromEntries(cells));
      separator = ",\n";
      if (pending.length < FLUSH_CHARACTERS) return;
      sink.write(pending);
      pending = "";
    },
    end: () => sink.write(`${pending}\n]\n`),
  };
}
