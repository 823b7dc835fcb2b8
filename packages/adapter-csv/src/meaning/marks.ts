import { counted } from "@wetdelay/core";
import { cellAt, quoted, type Row } from "../layout/rows.js";
import type { Table } from "../table.js";
import { isMeasure } from "./fields.js";
import { squash } from "./heading.js";

/** The column under a heading, in any spelling. */
export function columnHeaded({ headings }: Pick<Table, "headings">, heading: string): { index: number } | undefined {
  const index = headings.findIndex((own) => squash(own) === squash(heading));
  return index < 0 ? undefined : { index };
}

/** Applies a source's marks on single values. */
interface MarkFilter {
  /** The row without its rejected values. */
  clean(row: Row): Row;
  /** Says how many there were. */
  report(): void;
}

/** The filter of a table whose source marks its values; undefined for any other. */
export function markFilter(table: Table): MarkFilter | undefined {
  const { marks, name } = table.dialect ?? {};
  if (!marks) return undefined;
  const marked = Object.values(table.columns)
    .filter(({ field }) => isMeasure(field))
    .map((column) => {
      const [first, second] = marks.suffixes.map((suffix) => columnHeaded(table, `${column.heading}${suffix}`));
      return { column, first, second, count: 0 };
    })
    .filter(({ first }) => first !== undefined);
  return {
    clean(row) {
      let { cells } = row;
      for (const entry of marked) {
        if (cellAt(row, entry.column) === "" || !marks.rejects(cellAt(row, entry.first), cellAt(row, entry.second)))
          continue;
        cells = cells.with(entry.column.index, "");
        entry.count++;
      }
      return cells === row.cells ? row : { line: row.line, cells };
    },
    report() {
      const counts = marked.flatMap(({ column, count }) =>
        count > 0 ? `${counted(count, "value")} of ${quoted(column.heading)}` : [],
      );
      if (counts.length > 0)
        table.note(
          `${name}'s values that are ${marks.meaning} are left out: ${counts.join(", ")}`,
          `marked-by-${name}`,
        );
    },
  };
}
