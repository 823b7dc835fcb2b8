import { csvTextCell } from "@wetdelay/io";
import type { ByteSink, Table, TableColumn, TableWriter } from "../table.js";
import { CellBuffer, encodedText } from "./cell-buffer.js";

const COMMA = 44;
const LINE_FEED = 10;

/** One column. All kinds share this class, so that the engine compiles a whole row as one loop. */
class CellWriter<Row> {
  private readonly type: TableColumn<Row>["type"];
  private readonly get: (row: Row) => unknown;
  private readonly decimals: number;
  private readonly scale: number;
  /** A column's text seldom changes from row to row. */
  private last: unknown;
  private lastText = encodedText("");

  constructor(
    field: TableColumn<Row>,
    private readonly separator: number,
  ) {
    this.type = field.type;
    this.get = field.type === "number" ? field.get : field.get.bind(field);
    this.decimals = field.type === "number" ? field.decimals : 0;
    this.scale = 10 ** this.decimals;
  }

  write(row: Row, buffer: CellBuffer): void {
    const value = this.get(row);
    if (this.type === "number") buffer.fixed((value as number | undefined) ?? NaN, this.decimals, this.scale);
    else if (this.type === "time") buffer.time((value as number | undefined) ?? NaN);
    else {
      if (value !== this.last) this.lastText = encodedText(csvTextCell(String(value)));
      this.last = value;
      buffer.text(this.lastText);
    }
    buffer.endCell(this.separator);
  }
}

function rowWriter<Row>(table: Table<Row>, buffer: CellBuffer): TableWriter<Row> {
  const cells = table.map((field, index) => new CellWriter(field, index === table.length - 1 ? LINE_FEED : COMMA));
  return {
    add(row) {
      for (let index = 0; index < cells.length; index++) (cells[index] as CellWriter<Row>).write(row, buffer);
    },
    end: () => buffer.flush(),
  };
}

/** CSV in UTF-8. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvWriter<Row>(table: Table<Row>, sink: ByteSink): TableWriter<Row> {
  const buffer = new CellBuffer(sink);
  buffer.text(encodedText(`${table.map(({ name }) => name).join(",")}\n`));
  return rowWriter(table, buffer);
}

/** The lines of {@link csvWriter} without the header, for a table that is written in parts. */
export function csvRowWriter<Row>(table: Table<Row>, sink: ByteSink): TableWriter<Row> {
  return rowWriter(table, new CellBuffer(sink));
}
