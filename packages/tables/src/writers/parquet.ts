import { UsageError } from "@wetdelay/core";
import type { SchemaElement } from "hyparquet-writer";
import type { ByteSink } from "../table.js";
import { cellValue, type Table, type TableColumn, type TableWriter } from "../table.js";

const ROWS_PER_GROUP = 100_000;

const isCount = <Row>(field: TableColumn<Row>): boolean => field.type === "number" && field.decimals === 0;

function typeOf<Row>(field: TableColumn<Row>): Omit<SchemaElement, "name"> {
  if (field.type === "text") return { type: "BYTE_ARRAY", converted_type: "UTF8" };
  if (field.type === "flag") return { type: "BOOLEAN" };
  if (field.type === "number") return { type: isCount(field) ? "INT32" : "DOUBLE" };
  return {
    type: "INT64",
    converted_type: "TIMESTAMP_MILLIS",
    logical_type: { type: "TIMESTAMP", isAdjustedToUTC: true, unit: "MILLIS" },
  };
}

/** The library is optional, as it would be a sixth of a small install. Bundlers allow for that inside a `try`. */
async function library(): Promise<typeof import("hyparquet-writer")> {
  try {
    return await import("hyparquet-writer");
  } catch {
    throw new UsageError("Parquet needs the package hyparquet-writer; install it beside @wetdelay/tables");
  }
}

/** Parquet with typed, nullable columns and UTC timestamps, written one row group at a time. */
export async function parquetWriter<Row>(table: Table<Row>, sink: ByteSink): Promise<TableWriter<Row>> {
  const { ByteWriter, ParquetWriter } = await library();
  const bytes = new ByteWriter();
  const schema: SchemaElement[] = [
    { name: "root", num_children: table.length },
    ...table.map((field): SchemaElement => ({ name: field.name, repetition_type: "OPTIONAL", ...typeOf(field) })),
  ];
  const file = new ParquetWriter({ writer: bytes, schema });
  let rows: Row[] = [];

  const drain = (): void => {
    sink.write(new Uint8Array(bytes.buffer, 0, bytes.index));
    bytes.index = 0;
  };
  const writeGroup = (): void => {
    const columnData = table.map((field) => ({
      name: field.name,
      data: rows.map((row) => {
        const value = cellValue(field, row);
        return field.type === "time" && typeof value === "number" ? new Date(value) : value;
      }),
    }));
    file.write({ columnData, rowGroupSize: ROWS_PER_GROUP });
    rows = [];
    drain();
  };
  return {
    add(row) {
      if (rows.push(row) === ROWS_PER_GROUP) writeGroup();
    },
    end() {
      if (rows.length > 0) writeGroup();
      file.finish();
      drain();
    },
  };
}
